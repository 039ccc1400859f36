import { NextRequest, NextResponse } from 'next/server'
import { publicProtocol } from '../../tenant/public-host'

/** Under `skipProxyUrlNormalize`, `url` and `nextUrl` can name this server in two ways. */
export function isServerOrigin(request: NextRequest, origin: string): boolean {
  return origin === request.nextUrl.origin || origin === new URL(request.url).origin
}

export const withoutFinalSlash = (path: string): string => path.replace(/\/$/, '')

/** The app's home page at the address that the visitor typed. `nextUrl` has the server's address instead. */
export function publicHomeUrl(request: NextRequest, host: string, prefix = ''): URL {
  const { basePath, protocol } = request.nextUrl
  return new URL(`${publicProtocol(request.headers, protocol)}//${host}${basePath}${prefix || '/'}`)
}

/** Adds the request's query to the URL's, which wins where both have a name. */
function carryQuery(url: URL, request: NextRequest): URL {
  const taken = new Set(url.searchParams.keys())
  for (const [name, value] of request.nextUrl.searchParams)
    if (!taken.has(name)) url.searchParams.append(name, value)
  return url
}

/** A redirect to the fallback, unless the request is already there. */
export function redirectToFallback(target: string, request: NextRequest, home: URL): Response | undefined {
  const { basePath, pathname } = request.nextUrl
  const url = new URL(target.startsWith('/') ? basePath + target : target, home)
  const isSamePath = withoutFinalSlash(url.pathname) === withoutFinalSlash(basePath + pathname)
  if (url.host === home.host && isSamePath) return
  return NextResponse.redirect(carryQuery(url, request), { headers: { 'cache-control': 'no-store' } })
}

/** The same request for another path, which may have a query of its own. */
export function withPath(request: NextRequest, path: string): NextRequest {
  const { basePath, search } = request.nextUrl
  const { origin } = new URL(request.url)
  const url = path.includes('?')
    ? carryQuery(new URL(origin + basePath + path), request)
    : origin + basePath + path + search
  const { method, headers, body } = request
  const init = { method, headers, body, duplex: 'half' as const, nextConfig: { basePath } }
  return new NextRequest(url, init)
}

/** The app's middleware saw the path without the tenant's prefix, so its redirects need that back. */
export function restorePrefix(response: Response, request: NextRequest, prefix: string): Response {
  const { basePath } = request.nextUrl
  const location = response.headers.get('location')
  const url = location && new URL(location, request.url)
  if (!url || (!isServerOrigin(request, url.origin) && url.host !== request.headers.get('host')))
    return response
  if (!`${url.pathname}/`.startsWith(`${basePath}/`)) return response
  url.pathname = basePath + prefix + url.pathname.slice(basePath.length).replace(/^\/$/, '')
  const copy = new Response(response.body, response)
  copy.headers.set('location', url.href)
  return copy
}
