import { createThemeMiddleware } from 'next-tincture/middleware'
import { theming } from './theme.config'

export default createThemeMiddleware(theming, ({ headers }) => {
  // A subdomain outranks the session, and would show that company's brand to anyone.
  if (theming.readHost(headers).kind === 'subdomain') return new Response('Not found', { status: 404 })
})

export const config = { matcher: ['/', '/((?!_next/static/|_next/image$).*)'] }
