import { type NextFetchEvent, NextRequest, NextResponse } from 'next/server'
import { TenantUnavailableError } from '../../tenant/cache'
import type { TenantRequest } from '../../tenant/config'
import { matchTenant } from '../../tenant/match'
import { publicHost, publicProtocol, SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import { type ResolvedConfig, getResolvedConfig, type Theming } from '../../tenant/theming'
import { handleChoiceRequest } from './choice-endpoint'
import { forwardHeaders, continuesToPage, REWRITE, rewriteTo } from './forward'
import { enterSegment, needsHeaders } from './cached'
import { unavailable, unknownTenant } from './error-pages'
import { CHOICE_PATH, URL_HEADER } from '../protocol'

type MaybeResponse = Response | null | undefined | void
type Middleware = (request: NextRequest, event: NextFetchEvent) => MaybeResponse | Promise<MaybeResponse>

const withoutSlash = (path: string): string => path.replace(/\/$/, '')

/** The visitor's own view of the app's home page. `nextUrl` has the server's address instead. */
function homeOf(request: NextRequest, host: string, prefix = ''): URL {
  const { basePath, protocol } = request.nextUrl
  return new URL(`${publicProtocol(request.headers, protocol)}//${host}${basePath}${prefix || '/'}`)
}

/** Adds the request's query to a fallback's own, which wins where both have a name. */
function carryQuery(url: URL, request: NextRequest): URL {
  const own = new Set(url.searchParams.keys())
  for (const [name, value] of request.nextUrl.searchParams)
    if (!own.has(name)) url.searchParams.append(name, value)
  return url
}

/** Where a fallback redirect leads, unless the request is already there. */
function fallbackRedirect(target: string, request: NextRequest, home: URL): Response | undefined {
  const { basePath, pathname } = request.nextUrl
  const url = new URL(target.startsWith('/') ? basePath + target : target, home)
  if (url.host === home.host && withoutSlash(url.pathname) === withoutSlash(basePath + pathname)) return
  return NextResponse.redirect(carryQuery(url, request), { headers: { 'cache-control': 'no-store' } })
}

function markRequest(request: NextRequest, host: string): string[] {
  const { headers, nextUrl } = request
  headers.set(URL_HEADER, nextUrl.pathname + nextUrl.search)
  headers.set('host', host)
  if (headers.has('next-action')) headers.set(SEALED_HOST_HEADER, sealHost(host))
  else headers.delete(SEALED_HOST_HEADER)
  return [URL_HEADER, 'host', SEALED_HOST_HEADER]
}

function withPath(request: NextRequest, path: string): NextRequest {
  const { basePath, origin, search } = request.nextUrl
  const url = path.includes('?')
    ? carryQuery(new URL(origin + basePath + path), request)
    : origin + basePath + path + search
  const { method, headers, body } = request
  const init = { method, headers, body, duplex: 'half' as const, nextConfig: { basePath } }
  return new NextRequest(url, init)
}

/** The inner middleware saw the path without the tenant's prefix, so its redirects need that back. */
function restorePrefix(response: Response, request: NextRequest, prefix: string): Response {
  const { basePath, origin } = request.nextUrl
  const location = response.headers.get('location')
  const url = location && new URL(location, request.url)
  if (!url || (url.origin !== origin && url.host !== request.headers.get('host'))) return response
  if (!`${url.pathname}/`.startsWith(`${basePath}/`)) return response
  url.pathname = basePath + prefix + url.pathname.slice(basePath.length).replace(/^\/$/, '')
  const copy = new Response(response.body, response)
  copy.headers.set('location', url.href)
  return copy
}

async function handle(
  theming: ResolvedConfig,
  request: NextRequest,
  event: NextFetchEvent,
  next?: Middleware,
): Promise<Response> {
  const { headers, cookies, nextUrl } = request
  const host = publicHost(headers, theming.trustProxy) || nextUrl.host
  if (!URL.canParse(`http://${host}`)) return unknownTenant(theming, host)
  const describe = (): TenantRequest => ({
    url: new URL(`http://${host}${nextUrl.pathname}${nextUrl.search}`),
    headers,
    cookies,
  })
  const located = await matchTenant(theming, host, describe, (work) => event?.waitUntil(work))
  const { tenant, prefix } = located

  const { fallback } = theming
  let pathname = nextUrl.pathname.slice(prefix.length) || '/'
  if (!tenant && (!fallback || 'tenant' in fallback)) return unknownTenant(theming, host)
  if (withoutSlash(pathname) === CHOICE_PATH) {
    return handleChoiceRequest(
      request,
      tenant ?? theming.defaultTenant,
      theming.cookie,
      homeOf(request, host, prefix),
    )
  }
  // The fallback page needs its own scripts, styles and images.
  const detour = tenant || pathname.startsWith('/_next/') ? undefined : fallback
  if (detour && 'rewrite' in detour) pathname = detour.rewrite
  if (detour && 'redirect' in detour) {
    const redirect = fallbackRedirect(detour.redirect, request, homeOf(request, host))
    if (redirect) return redirect
  }

  const isBare = theming.cached && !next && !needsHeaders(theming, request, host, located)
  const marked = isBare ? [] : markRequest(request, host)
  const inner = pathname === nextUrl.pathname ? request : withPath(request, pathname)
  const response = (await next?.(inner, event)) || NextResponse.next()
  if (!continuesToPage(response)) return prefix ? restorePrefix(response, request, prefix) : response

  if (inner !== request && !response.headers.has(REWRITE)) rewriteTo(response, inner.url)
  if (theming.cached) enterSegment(theming, request, response, located)
  if (!isBare) forwardHeaders(response, inner.headers, marked)
  return response
}

/**
 * The middleware, or proxy, that finds each request's tenant. `next` is any other middleware: it runs for
 * requests that go on to a page, and its rewrites, headers and cookies are kept.
 */
export function createThemeMiddleware(
  theming: Theming,
  next?: Middleware,
): (request: NextRequest, event?: NextFetchEvent) => Promise<Response> {
  const internals = getResolvedConfig(theming)
  return async (request, event) => {
    try {
      return await handle(internals, request, event!, next)
    } catch (error) {
      if (error instanceof TenantUnavailableError) return unavailable(internals)
      throw error
    }
  }
}
