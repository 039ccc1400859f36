import type { NextRequest } from 'next/server'
import { readHost } from '../../tenant/host'
import type { TenantMatch } from '../../tenant/match'
import type { ResolvedConfig } from '../../tenant/theming'
import { readMetadataImagePath, staysOutside, writeSegment } from '../segment'
import { getTenantStyles } from '../tenant-styles'
import { REWRITE, rewriteTo } from './forward'
import { isOwnOrigin, withoutFinalSlash, withPath } from './urls'

/** Whether a request needs the headers that the middleware adds. A plain GET on a tenant's own host does not. */
export function needsHeaders(
  { selection }: ResolvedConfig,
  { method, headers, nextUrl }: NextRequest,
  host: string,
  { byHost, prefix }: TenantMatch,
): boolean {
  const isChosenByHostHeader = byHost && host === headers.get('host') && !prefix && !selection.query
  // A request from the server to itself may be part of a loop, whose passes are counted in a header.
  const mayBeFromSelf = nextUrl.hostname === 'localhost' && host === nextUrl.host
  return method !== 'GET' || !isChosenByHostHeader || mayBeFromSelf
}

/**
 * Turns a request for a metadata image by its internal path into one for its public path. Any revision will do,
 * since social sites keep old links. The image may be shown only if the request then finds `tenantId`.
 */
export function toPublicImageRequest(
  config: ResolvedConfig,
  request: NextRequest,
  host: string,
): { request: NextRequest; tenantId: string } | undefined {
  const image = readMetadataImagePath(request.nextUrl.pathname)
  if (!image) return
  const { id, inPath } = image.segment
  const { path, cookie } = config.selection
  const prefix = path && inPath ? `${withoutFinalSlash(path)}/${inPath}` : ''
  const publicRequest = withPath(request, prefix + image.rest)
  // A `metadataBase` that all tenants share is the root domain, where any visitor may choose one by this cookie.
  if (cookie && readHost(host, config).kind === 'neutral') publicRequest.cookies.set(cookie, id)
  return { request: publicRequest, tenantId: id }
}

/** Where the request is bound, without `basePath`. Nothing, if the app's middleware sent it out of the app. */
function findDestination(
  request: NextRequest,
  response: Response,
): Pick<URL, 'pathname' | 'search'> | undefined {
  const { nextUrl } = request
  const rewrite = response.headers.get(REWRITE)
  if (!rewrite) return nextUrl
  const { origin, pathname, search } = new URL(rewrite, nextUrl.origin)
  if (!isOwnOrigin(request, origin) || !`${pathname}/`.startsWith(`${nextUrl.basePath}/`)) return
  return { pathname: pathname.slice(nextUrl.basePath.length), search }
}

/** Sends a page's request into its tenant's root segment. */
export function rewriteIntoSegment(
  config: ResolvedConfig,
  request: NextRequest,
  response: Response,
  { tenant = config.defaultTenant, byHost, prefix }: TenantMatch,
  keepsQuery: boolean,
): void {
  const destination = findDestination(request, response)
  if (!destination || staysOutside(destination.pathname)) return

  const { origin, basePath } = request.nextUrl
  const { pathname } = destination
  const search = keepsQuery ? destination.search : ''
  const { revision } = getTenantStyles(config, tenant)
  const segment = writeSegment({ id: tenant.id, revision, inPath: prefix.split('/').at(-1) })
  rewriteTo(response, `${origin}${basePath}/${segment}${pathname === '/' ? '' : pathname}${search}`)
  // A CDN must not keep a page that a cookie chose, or that sets one. Next's own cache ignores this header.
  if (!byHost || response.headers.has('set-cookie'))
    response.headers.set('cache-control', 'private, no-store')
}
