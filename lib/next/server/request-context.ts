import { cookies, headers } from 'next/headers'
import { readCookieValues } from '../../client/cookie'
import { PALETTE_COOKIE } from '../../client/palette-script'
import { quote } from '../../shared/text'
import { type TenantMatch, matchTenant } from '../../tenant/match'
import { publicHost, publicProtocol } from '../../tenant/public-host'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { findRequestDraft, mayShowDraft } from '../previews/cookie'
import { URL_HEADER, VERSION_HEADER } from '../protocol'

export interface RequestContext extends TenantMatch {
  host: string
  protocol: string
  /** The path and query, without `basePath`. Unknown where the middleware did not run. */
  url?: string
  version?: string
  /** The theme cookie's values, as `computeState` takes them. */
  cookie?: string
  paletteCookie?: string
  nonce?: string
}

/**
 * Every value of a cookie, oldest first. Only the `Cookie` header lists several of one name, and only `current`, from
 * `cookies()`, shows what a Server Action has just set or deleted.
 */
function readChoiceCookie(header: string, name: string, current: string | undefined): string | undefined {
  const sent = readCookieValues(header, name)
  const wasDeleted = !current && !!sent.at(-1)
  return wasDeleted ? undefined : [...sent, current].join(';')
}

/** Next takes its own nonce from either policy. */
function readNonce(requestHeaders: Pick<Headers, 'get'>): string | undefined {
  const policies = ['content-security-policy', 'content-security-policy-report-only']
  return /'nonce-([\w+/=-]+)'/.exec(policies.map((name) => requestHeaders.get(name)).join())?.[1]
}

/** What the current request says, in a Server Component, a Server Action or a route handler. */
export async function readRequestContext(config: ResolvedConfig): Promise<RequestContext> {
  const [requestHeaders, requestCookies] = await Promise.all([headers(), cookies()])
  const readCookie = (name: string): string | undefined =>
    readChoiceCookie(requestHeaders.get('cookie') ?? '', name, requestCookies.get(name)?.value)
  const host = publicHost(requestHeaders, config.trustProxy)
  const protocol = publicProtocol(requestHeaders)
  const url = requestHeaders.get(URL_HEADER)?.match(/^\/.*/)?.[0]
  const match = await matchTenant(config, host, () => ({
    url: new URL(`http://${URL.canParse(`http://${host}`) ? host : 'localhost'}${url ?? '/'}`),
    headers: requestHeaders,
    cookies: requestCookies,
  }))
  // A draft goes only into a response that the middleware has marked as private.
  if (match.tenant && url && mayShowDraft(url.split('?')[0]!.slice(match.prefix.length), requestHeaders))
    match.tenant = (await findRequestDraft(config, match.tenant, requestHeaders)) ?? match.tenant
  return {
    ...match,
    host,
    protocol,
    url,
    version: requestHeaders.get(VERSION_HEADER) ?? undefined,
    cookie: readCookie(config.cookie.name),
    paletteCookie: readCookie(PALETTE_COOKIE),
    nonce: readNonce(requestHeaders),
  }
}

export function requireTenant(
  { fallback, defaultTenant }: ResolvedConfig,
  { tenant, host, url }: RequestContext,
): ResolvedTenant {
  if (tenant) return tenant
  // The page that an unknown host is sent to is shown in the default tenant's brand.
  if (fallback && !('tenant' in fallback)) return defaultTenant
  const cause = url
    ? 'It was removed while the request was being served.'
    : 'The middleware answers such requests with a 404, but did not run. Export createThemeMiddleware(theming) ' +
      'from middleware.ts or proxy.ts, and check that its matcher covers this route.'
  throw new Error(`No tenant for the host ${quote(host)}. ${cause}`)
}
