import { createThemeMiddleware } from 'next-tincture/middleware'
import { withCsp } from './app/csp'
import { isStudioPath, theming } from './theme.config'

export default createThemeMiddleware(theming, (request) =>
  // The studio's swatches and preview take their colours from style attributes.
  withCsp(request, { allowStyleAttributes: isStudioPath(request.nextUrl.pathname) }),
)

export const config = {
  runtime: 'nodejs',
  // It skips only paths that a route answers. The 404 page for any other needs to know the tenant.
  matcher: '/((?!_next/static/|_next/image$|api/|(?:assets|brand)/[^/]+$).*)',
}
