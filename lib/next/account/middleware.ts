// The account reaches a page only through the theme and palette cookies, so no mode needs to know more of it.
import { readCookieValues, serializeCookie, toCookieFormat } from '../../client/cookie'
import { PALETTE_COOKIE } from '../../client/palette-script'
import { isEmbedPath } from '../embed/paths'
import { continuesToPage, forwardHeaders, getForwardedHeader } from '../internals/middleware-headers'
import { listChoiceCookies } from '../middleware/choice-endpoint'
import { publicHomeUrl } from '../middleware/urls'
import type { Visit } from '../middleware/visit'
import { isPagePath } from '../page-paths'
import { type Choice, FIELDS, readReceipt, toName, writeReceipt } from './merge'
import { PATIENCE_SECONDS } from './saves'
import { type Device, type SyncOptions, syncWithAccount } from './sync'

const PAGE_WAIT_SECONDS = 0.25
const IN_BACKGROUND = { loadWait: PATIENCE_SECONDS, saveWait: PATIENCE_SECONDS }

const pageWait = ({ config }: Visit): number => config.account?.timeout ?? PAGE_WAIT_SECONDS

/** Sets whichever cookies the account changes, and returns the theme's and the palette's by name. */
async function syncCookies(
  visit: Visit,
  response: Response,
  options: SyncOptions,
): Promise<[string, string][]> {
  const { config, request, host, tenant = config.defaultTenant } = visit
  const names = {
    theme: config.cookie.name,
    palette: PALETTE_COOKIE,
    receipt: `${config.cookie.name}-account`,
  }
  const read = (name: string): string =>
    readCookieValues(request.headers.get('cookie') ?? '', name).at(-1) ?? ''
  const before: Device = {
    theme: toName(read(names.theme)),
    palette: toName(read(names.palette)),
    receipt: readReceipt(read(names.receipt)),
  }
  const after = await syncWithAccount({ ...visit, tenant, account: config.account! }, before, options)

  const home = publicHomeUrl(request, host)
  const changed = FIELDS.filter((field) => after[field] !== (options.chosen?.[field] ?? before[field]))
  const cookies = changed.flatMap((field) =>
    listChoiceCookies({ ...config.cookie, name: names[field] }, after[field], request.headers, home),
  )
  const receipt = after.receipt ? writeReceipt(after.receipt) : ''
  if (receipt !== read(names.receipt))
    cookies.push(
      `${serializeCookie(toCookieFormat({ ...config.cookie, name: names.receipt }), receipt, home)}; HttpOnly`,
    )
  for (const cookie of cookies) response.headers.append('set-cookie', cookie)
  if (cookies.length > 0) response.headers.set('cache-control', 'private, no-store')
  return changed.map((field) => [names[field], after[field]])
}

/** False for the router's requests, which include a prefetch for every link. The page's script asks in their place. */
function asksForDocument({ config, request, pathname }: Visit): boolean {
  const isDocument = /^(document|i?frame)$/.test(request.headers.get('sec-fetch-dest') ?? 'document')
  return request.method === 'GET' && isDocument && isPagePath(pathname) && !isEmbedPath(config, pathname)
}

/** Gives the browser, and the page that `response` leads to, the choice on the visitor's account. */
export async function withAccountChoice(visit: Visit, response: Response): Promise<Response> {
  if (!visit.config.account || !continuesToPage(response) || !asksForDocument(visit)) return response
  const changed = await syncCookies(visit, response, { loadWait: pageWait(visit) })
  if (changed.length === 0) return response

  const headers = new Headers(visit.request.headers)
  const sent = (getForwardedHeader(response, 'cookie') ?? headers.get('cookie'))?.split(/; */) ?? []
  const kept = sent.filter((pair) => !changed.some(([name]) => pair.startsWith(`${name}=`)))
  const added = changed.filter(([, value]) => value).map((pair) => pair.join('='))
  headers.set('cookie', [...kept, ...added].join('; '))
  forwardHeaders(response, headers, ['cookie'])
  return response
}

/** Saves a choice that the endpoint has accepted. A form's visitor is waiting for a page, and a script's is not. */
export async function saveToAccount(
  visit: Visit,
  chosen: Partial<Choice>,
  response: Response,
): Promise<void> {
  if (!visit.config.account) return
  const wait = visit.request.method === 'PUT' ? PATIENCE_SECONDS : pageWait(visit)
  await syncCookies(visit, response, { chosen, loadWait: wait, saveWait: wait })
}

/** Answers `accountScript`. */
export async function answerAccountCheck(visit: Visit): Promise<Response> {
  const response = new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } })
  await syncCookies(visit, response, IN_BACKGROUND)
  return response
}
