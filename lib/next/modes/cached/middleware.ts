// Cached mode rewrites `acme.example.com/pricing` to `/~acme~FINGERPRINT/pricing`, which Next caches as any static page.
import type { NextRequest } from 'next/server'
import { readHost } from '../../../tenant/host'
import { withAccountChoice } from '../../account/middleware'
import { avoidLoopbackProxy } from '../../internals/loopback'
import { continuesToPage, getRewrite, setRewrite } from '../../internals/middleware-headers'
import { answerWithoutPage } from '../../middleware/answer'
import { forwardPageHeaders, runAppMiddleware, toPageRequest } from '../../middleware/to-page'
import { isServerOrigin } from '../../middleware/urls'
import { findTenant, type Visit } from '../../middleware/visit'
import { isPagePath } from '../../page-paths'
import { CHOICE_PATH, PAGE_HEADER } from '../../protocol'
import { getFingerprint } from '../../tenant-styles'
import type { MiddlewareMode } from '../mode'
import { checkNextVersion } from './check-next'
import { applyConfigRewrites, type Destination, warnOfFallbackRewrites } from './config-rewrites'
import { toPublicImageRequest } from './metadata-images'
import { hasVisitorQuery, hidesQuery, resendWithoutQuery, restoreQuery } from './query'
import { writeSegment, writeSingleUseSegment } from './segment'

const NOT_FOUND = { status: 404, headers: { 'cache-control': 'no-store' } }

/** Private, since it answers a header that no CDN keys on. */
const NO_NEED_TO_ASK = { status: 204, headers: { 'cache-control': 'private, max-age=86400' } }

/** On a tenant's own host, an open page learns of a publish from its segment, so its question is better kept by the browser. */
function asksInVain({ config, request, host, pathname }: Visit): boolean {
  return (
    pathname === CHOICE_PATH && request.headers.has(PAGE_HEADER) && readHost(host, config).kind !== 'platform'
  )
}

/** Forwarding headers is most of our cost on a cached page. A plain GET on a tenant's own host needs none. */
function needsPageHeaders({ config, request, host, byHost, prefix, appMiddleware }: Visit): boolean {
  const { method, headers, nextUrl } = request
  const isChosenByHostHeader = byHost && host === headers.get('host') && !prefix && !config.selection.query
  // A request from the server to itself may be part of a loop, whose passes are counted in a header.
  const mayBeFromSelf = nextUrl.hostname === 'localhost' && host === nextUrl.host
  return !!appMiddleware || method !== 'GET' || !isChosenByHostHeader || mayBeFromSelf
}

/** Where the request is bound, without `basePath`. Nothing, if the app's middleware sent it out of the app. */
function findDestination(request: NextRequest, response: Response): Destination | undefined {
  const { nextUrl } = request
  const rewrite = getRewrite(response)
  if (!rewrite) return nextUrl
  const { origin, pathname, search } = new URL(rewrite, nextUrl.origin)
  if (!isServerOrigin(request, origin) || !`${pathname}/`.startsWith(`${nextUrl.basePath}/`)) return
  return { pathname: pathname.slice(nextUrl.basePath.length), search }
}

function rewriteIntoSegment(visit: Visit, response: Response, isSingleUse: boolean): void {
  const { config, request, tenant = config.defaultTenant, byHost, prefix } = visit
  const asked = findDestination(request, response)
  const destination = asked && isPagePath(asked.pathname) && applyConfigRewrites(request, asked)
  if (!destination || !isPagePath(destination.pathname)) return

  const fingerprint = getFingerprint(tenant)
  const write = isSingleUse ? writeSingleUseSegment : writeSegment
  const segment = write({ id: tenant.id, fingerprint, inPath: prefix.split('/').at(-1) })
  const path = destination.pathname === '/' ? '' : destination.pathname
  const search = hidesQuery(visit) ? '' : destination.search
  setRewrite(response, `${request.nextUrl.origin}${request.nextUrl.basePath}/${segment}${path}${search}`)
  // A CDN must not keep a page that a cookie chose, or that sets one. Next's own cache ignores this header.
  if (isSingleUse || !byHost || response.headers.has('set-cookie'))
    response.headers.set('cache-control', 'private, no-store')
}

/** `continueToPage`, with the segment added. */
async function continueToCachedPage(visit: Visit, isSingleUse: boolean): Promise<Response> {
  // Asked first, since `toPageRequest` overwrites Host.
  const needsHeaders = needsPageHeaders(visit)
  const pageRequest = toPageRequest(visit)
  const response = await runAppMiddleware(visit, pageRequest)
  if (!continuesToPage(response)) return response
  rewriteIntoSegment(visit, response, isSingleUse)
  avoidLoopbackProxy(pageRequest, response, { host: visit.host, isRequired: true })
  if (needsHeaders) forwardPageHeaders(pageRequest, response)
  return response
}

export const cachedMiddleware: MiddlewareMode = {
  start() {
    checkNextVersion()
    warnOfFallbackRewrites()
  },
  async serve(incoming) {
    const request = restoreQuery(incoming)
    const image = toPublicImageRequest({ ...incoming, request })
    const visit = await findTenant({ ...incoming, request: image?.request ?? request })
    if (image && image.tenantId !== visit.tenant?.id) return new Response('No such image.', NOT_FOUND)
    if (asksInVain(visit)) return new Response(null, NO_NEED_TO_ASK)
    const answer = await answerWithoutPage(visit)
    if (answer) return answer

    const wouldStoreQuery = hidesQuery(visit) && hasVisitorQuery(incoming.request)
    const resent = wouldStoreQuery && (await resendWithoutQuery(incoming))
    return resent || withAccountChoice(visit, await continueToCachedPage(visit, wouldStoreQuery))
  },
}
