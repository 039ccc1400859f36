import { live } from '@/theme.config'
import { Home } from '../home'

export default function Page() {
  return <Home theming={live} base="/live" />
}
