// Middleware never sees the page that it lets through. To see a shared one, it asks this server for it as a stranger
// would. That request passes through the middleware a second time.
import { NextRequest } from 'next/server'
import { publicProtocol } from '../../../tenant/public-host'
import { PREVIEW_USER_AGENT } from '../../internals/link-previews'
import { continuesToPage } from '../../internals/middleware-headers'
import { fetchFromSelf, wrongProcessError } from '../../internals/self-request'
import { getServerUrl } from '../../internals/server-origin'
import type { Incoming, Visit } from '../../middleware/visit'

/** On the second pass's response: no redirect in `next.config` and no guard in the app's middleware answered it. */
const PASSED_GUARDS_HEADER = 'x-tincture-reached'

/** The same visit, with nothing of the visitor's but `cookie`. */
export function toAnonymousVisit(visit: Visit, cookie: string): Visit {
  const { request, host } = visit
  const { basePath, protocol } = request.nextUrl
  const headers = {
    host,
    'x-forwarded-host': host,
    'x-forwarded-proto': publicProtocol(request.headers, protocol).slice(0, -1),
    accept: 'text/html',
    'user-agent': PREVIEW_USER_AGENT,
    ...(cookie && { cookie }),
  }
  return { ...visit, request: new NextRequest(request.url, { headers, nextConfig: { basePath } }) }
}

/** The page's or route's answer to an anonymous visit. Nothing, if a guard answered first. */
export async function fetchAnonymousPage({ request, host }: Visit): Promise<Response | undefined> {
  const { origin, pathname, search } = new URL(request.url)
  const url = new URL((getServerUrl()?.origin ?? origin) + pathname + search)
  const response = await fetchFromSelf(request, { url, host, headers: request.headers })
  if (!response.headers.has(PASSED_GUARDS_HEADER)) return void response.body?.cancel()
  response.headers.delete(PASSED_GUARDS_HEADER)
  return response
}

const isSecondPass = ({ headers }: NextRequest): boolean => headers.get('user-agent') === PREVIEW_USER_AGENT

/** Only the process that sealed a host can read it. Another would render the page of the wrong tenant. */
export function checkSecondPassIsInSameProcess({ request, host }: Incoming): void {
  if (isSecondPass(request) && request.headers.get('x-forwarded-host') !== host)
    throw wrongProcessError('sharedPaths')
}

/** Lets the first pass tell a page's answer from a guard's. */
export function reportGuardsPassed(request: NextRequest, response: Response): Response {
  if (isSecondPass(request) && continuesToPage(response)) response.headers.set(PASSED_GUARDS_HEADER, '1')
  return response
}
