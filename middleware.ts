import { createThemeMiddleware } from 'next-tincture/middleware'
import { withCsp } from './app/_lib/csp'
import { theming } from './theme.config'

export default createThemeMiddleware(theming, withCsp)

export const config = {
  runtime: 'nodejs',
  matcher: '/((?!_next/static/|_next/image|api/|assets/|brand/).*)',
}
