import { NextRequest } from 'next/server'
import { createThemeMiddleware } from '../next/middleware/index'
import { URL_HEADER } from '../next/protocol'
import { matchTenant } from '../tenant/match'
import { publicHost } from '../tenant/public-host'
import { defineTheming, getResolvedConfig } from '../tenant/theming'

/** Next gives middleware the server's own address; only the headers have the visitor's. */
export const SERVER = 'http://localhost:3000'

const tenants = {
  a: { name: 'A', domains: ['shop.a.test'], brand: { themes: { midnight: { scheme: 'dark' } } } },
  b: { name: 'B' },
  c: { name: 'C' },
}

/** The request headers that a page gets after a middleware's response. */
export function forwarded(response) {
  const names = response.headers.get('x-middleware-override-headers')?.split(',')
  return (
    names && new Headers(names.map((name) => [name, response.headers.get(`x-middleware-request-${name}`)]))
  )
}

/** An app with tenants a, b and c under example.test, and `inner` as its other middleware. */
export function site({ basePath = '', inner = undefined, matcher = undefined, ...config } = {}) {
  const theming = defineTheming({ rootDomain: ['example.test', 'localhost'], tenants, ...config })
  const resolved = getResolvedConfig(theming)
  const middleware = createThemeMiddleware(theming, inner, { matcher })

  const send = (host, path = '/', headers = {}, init = {}) =>
    middleware(
      new NextRequest(SERVER + path, { ...init, headers: { host, ...headers }, nextConfig: { basePath } }),
    )

  /** The tenant that a layout finds in these headers. */
  async function rendered(headers) {
    const host = publicHost(headers, resolved.trustProxy)
    const { tenant } = await matchTenant(resolved, host, () => ({
      url: new URL(headers.get(URL_HEADER) ?? '/', `http://${host}`),
      headers,
      cookies: new NextRequest(SERVER, { headers }).cookies,
    }))
    return tenant?.id
  }

  /** The tenant that a visitor sees, or the status with which the middleware answered. */
  async function visit(host, path = '/', headers = {}) {
    const response = await send(host, path, headers)
    return forwarded(response) ? rendered(forwarded(response)) : response.status
  }

  return { theming, send, rendered, visit }
}
