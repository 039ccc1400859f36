import type { NextRequest } from 'next/server'
import type { TenantMatch } from '../../tenant/match'
import type { ResolvedConfig } from '../../tenant/theming'
import { REWRITE, rewriteTo } from './forward'
import { getTenantStyles } from '../tenant-styles'
import { staysOutside, writeSegment } from '../segment'

/** Whether the server could need more than the request's own headers to find the tenant, or to redirect an action. */
export function needsHeaders(
  { selection }: ResolvedConfig,
  { method, headers }: NextRequest,
  host: string,
  { byHost, prefix }: TenantMatch,
): boolean {
  return method !== 'GET' || host !== headers.get('host') || !byHost || !!prefix || !!selection.query
}

/** Where the request is bound, without `basePath`. Nothing, if the app's middleware sent it out of the app. */
function findDestination(
  { nextUrl }: NextRequest,
  response: Response,
): Pick<URL, 'pathname' | 'search'> | undefined {
  const rewrite = response.headers.get(REWRITE)
  if (!rewrite) return nextUrl
  const { origin, pathname, search } = new URL(rewrite, nextUrl.origin)
  if (origin !== nextUrl.origin || !`${pathname}/`.startsWith(`${nextUrl.basePath}/`)) return
  return { pathname: pathname.slice(nextUrl.basePath.length), search }
}

/** Sends a page's request into its tenant's root segment. */
export function rewriteIntoSegment(
  config: ResolvedConfig,
  request: NextRequest,
  response: Response,
  { tenant = config.defaultTenant, byHost, prefix }: TenantMatch,
): void {
  const destination = findDestination(request, response)
  if (!destination || staysOutside(destination.pathname)) return

  const { origin, basePath } = request.nextUrl
  const { pathname, search } = destination
  const { revision } = getTenantStyles(config, tenant)
  const segment = writeSegment({ id: tenant.id, revision, inPath: prefix.split('/').at(-1) })
  rewriteTo(response, `${origin}${basePath}/${segment}${pathname === '/' ? '' : pathname}${search}`)
  // Next still serves its own copy. A CDN must not, where a cookie chose the tenant or is being set.
  if (!byHost || response.headers.has('set-cookie'))
    response.headers.set('cache-control', 'private, no-store')
}
