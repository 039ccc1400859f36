import { cookies, headers } from 'next/headers'
import { type Located, locateTenant } from '../tenant/locate'
import { publicHost, publicProtocol } from '../tenant/public-host'
import type { Internals } from '../tenant/theming'
import { URL_HEADER } from './wire'

export interface Visit extends Located {
  host: string
  protocol: string
  /** The path and query, without `basePath`. Unknown where the middleware did not run. */
  url?: string
  /** The theme cookie, as sent. */
  cookie?: string
  nonce?: string
}

// Next replaces this when it bundles, in packages too. A layout has no other way to learn it.
export const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? ''

/** What the current request says, in a Server Component, a Server Action or a route handler. */
export async function readVisit(theming: Internals): Promise<Visit> {
  const [requestHeaders, requestCookies] = await Promise.all([headers(), cookies()])
  const host = publicHost(requestHeaders, theming.trustProxy)
  const protocol = publicProtocol(requestHeaders)
  const url = requestHeaders.get(URL_HEADER)?.match(/^\/.*/)?.[0]
  const located = await locateTenant(theming, host, () => ({
    url: new URL(`http://${URL.canParse(`http://${host}`) ? host : 'localhost'}${url ?? '/'}`),
    headers: requestHeaders,
    cookies: requestCookies,
  }))
  return {
    ...located,
    host,
    protocol,
    url,
    cookie: requestCookies.get(theming.cookie.name)?.value,
    nonce: requestHeaders.get('content-security-policy')?.match(/'nonce-([\w+/=-]+)'/)?.[1],
  }
}
