import { createThemeMiddleware } from 'next-tincture/middleware'
import { withCsp } from './app/csp'
import { isDecodable } from './lib/shared/escape'
import { TenantUnavailableError } from './lib/tenant/cache'
import { isStudioPath, store, theming } from './theme.config'

/** A page that fails can answer only 500, and an outage is a 503. */
async function requireDatabase(): Promise<void> {
  await store.check().catch((cause: unknown) => {
    throw new TenantUnavailableError('The studio has no database.', { cause })
  })
}

export default createThemeMiddleware(theming, async (request) => {
  const { pathname } = request.nextUrl
  // Next answers 500 when a route's parameter is not valid UTF-8, so the matcher skips no path with a "%".
  if (!isDecodable(pathname)) return new Response('There is nothing at this address.', { status: 404 })
  if (isStudioPath(pathname) && pathname !== '/studio/sign-in') await requireDatabase()
  // The studio's swatches and preview take their colours from style attributes.
  return withCsp(request, { allowStyleAttributes: isStudioPath(pathname) })
})

export const config = {
  runtime: 'nodejs',
  // It skips only paths that a route answers. The 404 page for any other needs to know the tenant.
  // Uploads go to /api, so Next does not buffer them.
  matcher: '/((?!_next/static/|_next/image$|api/[^%]*$|(?:assets|brand)/[^/%]+$).*)',
}
