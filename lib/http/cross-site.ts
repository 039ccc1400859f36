import type { Theming } from 'next-tincture'
import { HttpError } from './respond'

function isCrossSite(theming: Theming, headers: Headers): boolean {
  const site = headers.get('sec-fetch-site')
  if (site && site !== 'same-origin' && site !== 'none') return true
  const origin = headers.get('origin')
  return origin !== null && origin.split('://')[1] !== theming.readHost(headers).host.toLowerCase()
}

/**
 * Throws if a browser made this request for another origin's page. SameSite cookies are not enough: to them, a
 * tenant's subdomain is the same site.
 */
export function refuseCrossSite(theming: Theming, { headers }: Request): void {
  if (isCrossSite(theming, headers))
    throw new HttpError('forbidden', "A sign-in works only from the studio's own pages.")
}
