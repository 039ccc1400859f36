import { cached } from '@/theme.config'
import { Home } from '../home'

export default function Page() {
  return <Home theming={cached} base="" />
}
