// Next writes the URL of the request that renders a page into the HTML that it caches, and a rewrite does not change
// that URL. So a request with a query is sent to this server again without it. The query travels in a header, where
// the middleware can still read it.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/app-render.tsx
import type { NextRequest } from 'next/server'
import { warnOnce } from '../../../shared/log'
import { readSealedHost } from '../../../tenant/public-host'
import { checkCanRewrite } from '../../internals/loopback'
import { fetchFromSelf, proxyToSelf, wrongProcessError } from '../../internals/self-request'
import { getServerUrl } from '../../internals/server-origin'
import { withPath } from '../../middleware/urls'
import { getPagePath, type Incoming, type Visit } from '../../middleware/visit'
import { isPagePath, looksLikeSegment } from '../../page-paths'

const QUERY_HEADER = 'x-tincture-query'
/** The router's own parameter. It says nothing about the visitor, and Next carries it through a rewrite. */
const ROUTER_PARAMETER = '_rsc'

/** Whether `dynamicPaths` says that this page must be rendered without the visitor's query. */
export function hidesQuery(visit: Visit): boolean {
  const { dynamicPaths } = visit.config
  if (!dynamicPaths) return false
  const pathname = getPagePath(visit).split('?')[0]!
  return isPagePath(pathname) && !dynamicPaths.some((pattern) => pattern.test(pathname))
}

export function hasVisitorQuery({ nextUrl }: NextRequest): boolean {
  return [...nextUrl.searchParams.keys()].some((name) => name !== ROUTER_PARAMETER)
}

/** This server's answer to the same request without its query. Nothing, if the server is out of reach. */
export async function resendWithoutQuery({ request, host }: Incoming): Promise<Response | undefined> {
  const server = getServerUrl()
  if (server?.protocol !== 'http:') {
    warnOnce(
      'Pages asked for with a query are not cached, since this server does not say where it can reach itself over ' +
        'HTTP. For dynamicPaths to cache them, use next start or the standalone server.',
    )
    return
  }
  checkCanRewrite(request)
  const headers = new Headers(request.headers)
  headers.set(QUERY_HEADER, request.nextUrl.search)
  const resent = { url: new URL(server.origin + new URL(request.url).pathname), host, headers }
  // A Server Action may refresh a stale page, so it loses its query too, but it may outlast the proxy's 30 seconds.
  // A path that names a segment is never handed to Next as a rewrite, in case Next should serve it as it stands.
  const suitsProxy = ['GET', 'HEAD'].includes(request.method) && !looksLikeSegment(request.nextUrl.pathname)
  return suitsProxy ? proxyToSelf(resent) : fetchFromSelf(request, resent)
}

/** The request as the visitor sent it, if it came through `resendWithoutQuery`. */
export function restoreQuery({ config, request }: Incoming): NextRequest {
  const search = config.dynamicPaths && request.headers.get(QUERY_HEADER)
  if (!search) return request
  if (!readSealedHost(request.headers)) throw wrongProcessError('dynamicPaths')
  request.headers.delete(QUERY_HEADER)
  return withPath(request, `${request.nextUrl.pathname}?${search.slice(1)}`)
}
