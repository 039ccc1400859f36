import { BrandEditor } from 'next-tincture/editor'
import 'next-tincture/editor.css'

export default function Settings() {
  return <BrandEditor endpoint="/api/brand" />
}
