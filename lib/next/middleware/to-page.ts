import { type NextRequest, NextResponse } from 'next/server'
import { SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import { avoidLoopbackProxy } from '../internals/loopback'
import { continuesToPage, forwardHeaders, getRewrite, setRewrite } from '../internals/middleware-headers'
import { mayShowDraft } from '../previews/cookie'
import { markAsPreview } from '../previews/protocol'
import { URL_HEADER, VERSION_HEADER } from '../protocol'
import { getFingerprint } from '../tenant-styles'
import { countRewrite, keepRewriteOnServer, REWRITE_COUNT_HEADER } from './rewrites'
import { restorePrefix, withPath } from './urls'
import { getPagePath, type Visit } from './visit'

/** The request as the app sees it: for the page's own path, and with the headers that tell the layout its URL and host. */
export function toPageRequest(visit: Visit): NextRequest {
  const { request, host, tenant } = visit
  const { headers, nextUrl } = request
  headers.set(URL_HEADER, nextUrl.pathname + nextUrl.search)
  headers.set(VERSION_HEADER, tenant ? getFingerprint(tenant) : '')
  headers.set('host', host)
  if (headers.has('next-action')) headers.set(SEALED_HOST_HEADER, sealHost(host))
  else headers.delete(SEALED_HOST_HEADER)
  const path = getPagePath(visit)
  return path === nextUrl.pathname ? request : withPath(request, path)
}

/** The answer of the app's middleware, or a response that leads to the page. */
export async function runAppMiddleware(visit: Visit, pageRequest: NextRequest): Promise<Response> {
  const { config, request, event, prefix, appMiddleware } = visit
  const response = (await appMiddleware?.(pageRequest, event)) || NextResponse.next()
  if (!continuesToPage(response)) return prefix ? restorePrefix(response, request, prefix) : response
  keepRewriteOnServer(config, request, response)
  if (pageRequest !== request && !getRewrite(response)) setRewrite(response, pageRequest.url)
  return response
}

/** Has the page get the headers of `toPageRequest`, and any that the app's middleware set on that request. */
export function forwardPageHeaders(pageRequest: NextRequest, response: Response): void {
  if (getRewrite(response)) countRewrite(pageRequest)
  forwardHeaders(response, pageRequest.headers, [
    URL_HEADER,
    VERSION_HEADER,
    'host',
    SEALED_HOST_HEADER,
    REWRITE_COUNT_HEADER,
  ])
}

/** Runs the app's middleware, and unless that answers, sends the request on to be rendered for this visitor. */
export async function continueToPage(visit: Visit): Promise<Response> {
  const pageRequest = toPageRequest(visit)
  const response = await runAppMiddleware(visit, pageRequest)
  if (!continuesToPage(response)) return response
  avoidLoopbackProxy(pageRequest, response, { host: visit.host, isRequired: pageRequest !== visit.request })
  forwardPageHeaders(pageRequest, response)
  // Even if no draft was found here, since the layout looks for itself.
  return mayShowDraft(visit.pathname, pageRequest.headers) ? markAsPreview(response) : response
}
