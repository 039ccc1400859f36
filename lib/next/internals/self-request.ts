// Two ways for the middleware to send a request to its own server, which Next offers no API for. Both replace Host,
// so the visitor's travels sealed. Only the sending process can read that, and the modes refuse a request that reaches
// another.
import { type NextRequest, NextResponse } from 'next/server'
import { SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import { ServerSetupError } from '../setup-error'
import { isMiddlewareHeader } from './middleware-headers'

const CONNECTION_HEADER = /^(connection|keep-alive|transfer-encoding|content-length|expect|upgrade)$/

export interface SelfRequest {
  /** On this server. */
  url: URL
  /** The host that the visitor typed. */
  host: string
  headers: Headers
}

/** `option` is the one that has the server send requests to itself. */
export function wrongProcessError(option: string): ServerSetupError {
  return new ServerSetupError(
    `A request that one process sent to itself reached another. With ${option}, give each process its own port.`,
  )
}

/**
 * Has Next's proxy do it, which keeps the router's headers that middleware is not shown, and gives up after 30 seconds.
 *
 * Relies on: Next proxying any rewrite whose origin is not its own. "ws:" makes it another, and is sent as plain HTTP.
 * https://github.com/vercel/next.js/blob/canary/packages/next/src/server/lib/router-utils/resolve-routes.ts
 * https://github.com/vercel/next.js/blob/canary/packages/next/src/server/lib/router-utils/proxy-request.ts
 * If that changes: the rewrite names no tenant's segment, so the answer is an error or a 404, and never a page.
 */
export function proxyToSelf({ url, host, headers }: SelfRequest): Response {
  headers.set('host', host)
  headers.set(SEALED_HOST_HEADER, sealHost(host))
  return NextResponse.rewrite(`ws://${url.host}${url.pathname}${url.search}`, { request: { headers } })
}

/** Fetches the answer, as a response that middleware can read or return. `request` gives the method and the body. */
export async function fetchFromSelf(
  request: NextRequest,
  { url, host, headers }: SelfRequest,
): Promise<Response> {
  const sent = new Headers([...headers].filter(([name]) => !CONNECTION_HEADER.test(name)))
  sent.set(SEALED_HOST_HEADER, sealHost(host))
  sent.set('accept-encoding', 'identity')
  // Next compares this with a Server Action's Origin.
  if (!sent.has('x-forwarded-host')) sent.set('x-forwarded-host', host)
  const response = await fetch(url, {
    method: request.method,
    headers: sent,
    body: request.body && (await request.arrayBuffer()),
    redirect: 'manual',
    cache: 'no-store',
  })

  // Next's own headers would have it route the response again.
  const isForVisitor = (name: string): boolean =>
    !CONNECTION_HEADER.test(name) && name !== 'content-encoding' && !isMiddlewareHeader(name)
  const received = new Headers([...response.headers].filter(([name]) => isForVisitor(name)))
  const location = received.get('location')
  // Next needs a whole URL from middleware, and makes one on its own origin relative again.
  if (location) received.set('location', new URL(location, request.url).href)
  return new Response(response.body, { status: response.status, headers: received })
}
