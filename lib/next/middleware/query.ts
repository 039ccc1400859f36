// Next writes the URL of the request that renders a page into the HTML that it caches, and a rewrite does not change
// that URL. So a request with a query is sent to this server again without it. The query travels in a header, where
// the middleware can still read it.
import { type NextRequest, NextResponse } from 'next/server'
import { readSealedHost, SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import type { ResolvedConfig } from '../../tenant/theming'
import { staysOutside } from '../segment'
import { canRewrite, getServerUrl, strayRequestError } from './rewrites'
import { withPath } from './urls'

const QUERY_HEADER = 'x-tincture-query'
/** The router's own parameter. It says nothing about the visitor, and Next carries it through a rewrite. */
const ROUTER_PARAMETER = '_rsc'

/** Whether the page at this path must be rendered without the visitor's query. */
export function hidesQuery({ rendering, dynamicPaths }: ResolvedConfig, path: string): boolean {
  if (rendering !== 'cached' || !dynamicPaths) return false
  const pathname = path.split('?')[0]!
  return !staysOutside(pathname) && !dynamicPaths.some((pattern) => pattern.test(pathname))
}

/** Has Next proxy the request to itself without its query. Nothing, if it has none or the server is out of reach. */
export function resendWithoutQuery(request: NextRequest, host: string): Response | undefined {
  const { search, searchParams } = request.nextUrl
  if ([...searchParams.keys()].every((name) => name === ROUTER_PARAMETER)) return
  const server = getServerUrl()
  if (server?.protocol !== 'http:' || !canRewrite(request)) return

  const headers = new Headers(request.headers)
  headers.set('host', host)
  headers.set(SEALED_HOST_HEADER, sealHost(host))
  headers.set(QUERY_HEADER, search)
  // Next proxies only to an origin other than its own. "ws:" makes it one, and is sent as plain HTTP all the same.
  const url = `ws://${server.host}${new URL(request.url).pathname}`
  return NextResponse.rewrite(url, { request: { headers } })
}

/** The request as the visitor sent it, if it came through `resendWithoutQuery`. */
export function restoreQuery(request: NextRequest): NextRequest {
  const search = request.headers.get(QUERY_HEADER)
  if (!search) return request
  if (!readSealedHost(request.headers)) throw strayRequestError('dynamicPaths')
  request.headers.delete(QUERY_HEADER)
  return withPath(request, `${request.nextUrl.pathname}?${search.slice(1)}`)
}
