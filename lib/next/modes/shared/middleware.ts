// A shared page is a per-request page that a cache in front of the app keeps for all visitors with the same choice.
// Its Cache-Control stays private. Only a header of our own says that it may be kept, so a cache that was not set up
// to key on the choice never keeps one, whatever a client sends through it.
import { messageOf } from '../../../shared/errors'
import { warn } from '../../../shared/log'
import { publicProtocol } from '../../../tenant/public-host'
import type { ResolvedTenant } from '../../../tenant/tenant'
import { withAccountChoice } from '../../account/middleware'
import { continuesToPage } from '../../internals/middleware-headers'
import { warnIfNextIsUntested } from '../../internals/next-version'
import { answerWithoutPage } from '../../middleware/answer'
import { continueToPage } from '../../middleware/to-page'
import { findTenant, type Visit } from '../../middleware/visit'
import { isPagePath } from '../../page-paths'
import { getTenantStyles } from '../../tenant-styles'
import type { MiddlewareMode } from '../mode'
import {
  checkSecondPassIsInSameProcess,
  fetchAnonymousPage,
  reportGuardsPassed,
  toAnonymousVisit,
} from './anonymous'
import { CHOICE_HEADER, readCacheChoice } from './choice'
import { createEtag, isStillFresh } from './etag'
import { joinRender, type Render } from './join'
import { findPersonalHeader, findPersonalMarkup } from './personal'

/** `store`, or `unknown-choice` for a cookie value that the tenant does not offer, of which nothing should be kept. */
const VERDICT_HEADER = 'x-tincture-cache'
const STORE_HEADERS = { [VERDICT_HEADER]: 'store', 'cache-control': 'private, no-store' }

type SharedVisit = Visit & { tenant: ResolvedTenant }

/** Whether the cache in front asks for a page that the config shares, and that the host and path alone settle. */
function asksForSharedPage(visit: Visit): visit is SharedVisit {
  const { config, request, tenant, byHost, pathname } = visit
  if (request.method !== 'GET' || !tenant || !byHost || !request.headers.has(CHOICE_HEADER)) return false
  return config.sharedPaths.some((pattern) => pattern.test(pathname)) && isPagePath(pathname)
}

function warnOfUnshared({ request }: Visit, reason: string): undefined {
  warn(`${request.nextUrl.pathname} is in sharedPaths, but is not shared, since ${reason}.`)
}

/** Whether the app's middleware lets a stranger through, and gives them nothing of their own. */
async function isOpenToStrangers(visit: Visit, cookie: string): Promise<boolean> {
  const response = await continueToPage(toAnonymousVisit(visit, cookie))
  if (!continuesToPage(response)) return false
  const obstacle = findPersonalHeader(response.headers)
  if (obstacle) warnOfUnshared(visit, obstacle)
  return !obstacle && !/private|no-store/.test(response.headers.get('cache-control') ?? '')
}

/** The page as a stranger gets it, marked to be kept once all of it has been seen. Nothing, if it is personal. */
async function renderForEveryone(visit: SharedVisit, cookie: string): Promise<Response | undefined> {
  const { config, request, tenant } = visit
  if (!(await isOpenToStrangers(visit, cookie))) return

  const { fingerprint } = getTenantStyles(config, tenant)
  const kept = request.headers.get('if-none-match')
  if (kept && isStillFresh(kept, fingerprint, config.revalidate))
    return new Response(null, { status: 304, headers: { ...STORE_HEADERS, etag: kept } })

  const key = [
    visit.host,
    publicProtocol(request.headers, request.nextUrl.protocol),
    request.url,
    cookie,
    fingerprint,
  ].join(' ')
  return joinRender(visit.config, key, () => render(visit, cookie, fingerprint))
}

async function render(visit: SharedVisit, cookie: string, fingerprint: string): Promise<Render> {
  const { tenant } = visit
  const etag = createEtag(fingerprint)
  const response = await fetchAnonymousPage(toAnonymousVisit(visit, cookie))
  if (response?.status === 500) {
    void response.body?.cancel()
    return { response: warnOfUnshared(visit, "it failed without the visitor's headers") }
  }
  if (response?.status !== 200 || !response.headers.get('content-type')?.startsWith('text/html'))
    return { response }

  const html = await response.text()
  const { headers } = response
  const obstacle = findPersonalHeader(headers) ?? findPersonalMarkup(html, tenant.id)
  if (obstacle) warnOfUnshared(visit, obstacle)
  // Pages may have a tenant cache of their own, which hears of a publish later than the middleware's.
  const isShared = !obstacle && html.includes(` data-tincture="${fingerprint}"`)
  if (isShared)
    for (const [name, value] of Object.entries({ ...STORE_HEADERS, etag })) headers.set(name, value)
  const copy = (): Response => new Response(html, { headers })
  return { response: copy(), copy: isShared ? copy : undefined }
}

async function serveSharedPage(visit: SharedVisit): Promise<Response> {
  const choice = readCacheChoice(visit.config, visit.tenant, visit.request.headers)
  if (!choice) return continueToPage(visit)
  if (!choice.isOffered) {
    const response = await continueToPage(visit)
    if (continuesToPage(response)) response.headers.set(VERDICT_HEADER, 'unknown-choice')
    return response
  }
  // The app's middleware may throw for want of a header, as one that negotiates a language does.
  const page = await renderForEveryone(visit, choice.cookie).catch((error: unknown) =>
    warnOfUnshared(visit, `it could not be rendered for a stranger (${messageOf(error)})`),
  )
  return page ?? continueToPage(visit)
}

export const sharedMiddleware: MiddlewareMode = {
  start: () => warnIfNextIsUntested('sharedPaths'),
  async serve(incoming) {
    checkSecondPassIsInSameProcess(incoming)
    const visit = await findTenant(incoming)
    const answer = await answerWithoutPage(visit)
    if (answer) return answer
    if (asksForSharedPage(visit)) return serveSharedPage(visit)
    return withAccountChoice(visit, reportGuardsPassed(visit.request, await continueToPage(visit)))
  },
}
