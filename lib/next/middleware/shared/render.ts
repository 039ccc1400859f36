// Middleware never sees the page that it lets through. To see a shared one, it asks this server for it.
import { NextRequest } from 'next/server'
import { publicProtocol, SEALED_HOST_HEADER, sealHost } from '../../../tenant/public-host'
import { continuesToPage } from '../forward'
import { getServerUrl, strayRequestError } from '../rewrites'

/** Link previews get the shared page too, and Next puts metadata in `<head>` only for a name that it knows. */
const USER_AGENT = 'next-tincture (like Twitterbot)'

/** Says that the request got past `next.config` and the app's middleware. */
const REACHED_HEADER = 'x-tincture-reached'

/** These describe the connection to ourselves, or would tell Next to route the response again. */
const INTERNAL_HEADER =
  /^(connection|keep-alive|transfer-encoding|content-(encoding|length)|x-middleware-.*)$/

/** A request for the same URL that has nothing of the visitor's but `cookie`. */
export function toAnonymousRequest(request: NextRequest, host: string, cookie: string): NextRequest {
  const { basePath, protocol } = request.nextUrl
  const headers = {
    host,
    'x-forwarded-host': host,
    'x-forwarded-proto': publicProtocol(request.headers, protocol).slice(0, -1),
    accept: 'text/html',
    'user-agent': USER_AGENT,
    ...(cookie && { cookie }),
  }
  return new NextRequest(request.url, { headers, nextConfig: { basePath } })
}

const isFromSelf = ({ headers }: NextRequest): boolean => headers.get('user-agent') === USER_AGENT

/** For the middleware's second pass, so that the first can tell a page's answer from a guard's. */
export function markReached(request: NextRequest, response: Response): Response {
  if (isFromSelf(request) && continuesToPage(response)) response.headers.set(REACHED_HEADER, '1')
  return response
}

/** The page's or route's answer, as a response that middleware can return. Nothing, if a guard answered first. */
export async function fetchFromSelf(request: NextRequest, host: string): Promise<Response | undefined> {
  const { origin, pathname, search } = new URL(request.url)
  const sent = new Headers(request.headers)
  // fetch() replaces Host.
  sent.set(SEALED_HOST_HEADER, sealHost(host))
  sent.set('accept-encoding', 'identity')
  const response = await fetch((getServerUrl()?.origin ?? origin) + pathname + search, {
    headers: sent,
    redirect: 'manual',
    cache: 'no-store',
  })
  if (!response.headers.has(REACHED_HEADER)) return void response.body?.cancel()

  const headers = new Headers([...response.headers].filter(([name]) => !INTERNAL_HEADER.test(name)))
  headers.delete(REACHED_HEADER)
  const location = headers.get('location')
  // Next needs a whole URL from middleware, and makes one on its own origin relative again.
  if (location) headers.set('location', new URL(location, request.url).href)
  return new Response(response.body, { status: response.status, headers })
}

/** Only the process that sealed a host can read it. Another would render the page of the wrong tenant. */
export function refuseStrayRender(request: NextRequest, host: string): void {
  if (!isFromSelf(request) || request.headers.get('x-forwarded-host') === host) return
  throw strayRequestError('sharedPaths')
}
