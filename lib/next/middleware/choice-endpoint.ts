import { readCookieValues, serializeCookie, toCookieFormat } from '../../client/cookie'
import type { CookieOptions } from '../../client/options'
import { PALETTE_COOKIE } from '../../client/palette-script'

const MAX_BODY_BYTES = 16_384

function refuse(status: number, message: string): Response {
  return new Response(message, { status, headers: { 'cache-control': 'no-store', allow: 'POST, PUT' } })
}

function isCrossSite(headers: Headers, site: URL, { sameSite }: CookieOptions): boolean {
  const fetchSite = headers.get('sec-fetch-site')
  if (fetchSite) return fetchSite !== 'same-origin'
  // Plain HTTP and old browsers have only Origin. It is "null" from a no-referrer page's own form, but also from
  // another site's sandboxed frame, which could set a SameSite=None cookie unseen.
  const origin = headers.get('origin')
  if (origin === 'null') return sameSite === 'none'
  // Ports are not compared: proxies add and strip them in Host, and every port shares the cookie anyway.
  return !!origin && !(URL.canParse(origin) && new URL(origin).hostname === site.hostname)
}

/** The cookies to delete before the choice is set, so that none of them outranks it. */
function listShadowingCookies(cookie: CookieOptions, headers: Headers): CookieOptions[] {
  const hasNamesake = readCookieValues(headers.get('cookie') ?? '', cookie.name).length > 1
  return [
    // These two date from before the option was set.
    ...(cookie.domain ? [{ ...cookie, domain: undefined }] : []),
    ...(cookie.partitioned && hasNamesake ? [{ ...cookie, partitioned: false }] : []),
    // The newest cookie of a name counts, and overwriting one keeps its age.
    ...(hasNamesake ? [cookie] : []),
  ]
}

/** The `Set-Cookie` values that store a choice, or delete it if it is empty. */
export function listChoiceCookies(
  cookie: CookieOptions,
  choice: string,
  headers: Headers,
  home: URL,
): string[] {
  return [
    ...listShadowingCookies(cookie, headers).map((other) => serializeCookie(toCookieFormat(other), '', home)),
    serializeCookie(toCookieFormat(cookie), choice, home),
  ]
}

async function readForm(request: Request): Promise<URLSearchParams | undefined> {
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let text = ''
  let bytes = 0
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.byteLength
    if (bytes > MAX_BODY_BYTES) return
    text += decoder.decode(chunk.value, { stream: true })
  }
  return new URLSearchParams(text)
}

/** The first candidate that is on this site, else its home page. */
export function pageToReturnTo(candidates: (string | null)[], home: URL): URL {
  const urls = candidates.flatMap((given) => (given && URL.canParse(given, home) ? new URL(given, home) : []))
  // Next makes a same-origin Location relative, where "//host" would leave the site.
  return urls.find((url) => url.origin === home.origin && /^\/(?!\/)/.test(url.pathname)) ?? home
}

/** Stores a theme or a palette in its cookie. A form sends POST and is redirected to its page. The provider sends PUT. */
export async function handleChoiceRequest(
  request: Request,
  offered: { theme: string[]; palette: string[] },
  themeCookie: CookieOptions,
  home: URL,
  onChoice: (chosen: { theme?: string; palette?: string }, response: Response) => Promise<void>,
): Promise<Response> {
  if (request.method !== 'POST' && request.method !== 'PUT')
    return refuse(405, 'Send the theme with POST or PUT.')
  if (isCrossSite(request.headers, home, themeCookie)) return refuse(403, 'Only this site may set its theme.')
  const form = await readForm(request)
  if (!form) return refuse(413, `The form is larger than ${MAX_BODY_BYTES} bytes.`)

  const field = form.has('palette') && !form.has('theme') ? 'palette' : 'theme'
  const choices = offered[field]
  const cookie = field === 'palette' ? { ...themeCookie, name: PALETTE_COOKIE } : themeCookie
  // A clicked button comes after the radios, and outranks them.
  const choice = form.getAll(field).at(-1)
  if (choice === undefined || (choice && !choices.includes(choice))) {
    return refuse(400, `Send "${field}" as one of ${choices.join(', ')}, or empty to clear it.`)
  }
  const headers = new Headers({ 'cache-control': 'no-store' })
  for (const value of listChoiceCookies(cookie, choice, request.headers, home))
    headers.append('set-cookie', value)
  const isForm = request.method === 'POST'
  if (isForm)
    headers.set('location', pageToReturnTo([form.get('returnTo'), request.headers.get('referer')], home).href)
  const response = new Response(null, { status: isForm ? 303 : 204, headers })
  await onChoice({ [field]: choice }, response)
  return response
}
