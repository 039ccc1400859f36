import type { CookieOptions } from './options'

/** A `Set-Cookie` value, the same from the server and from the page. No value deletes the cookie. */
export function serializeCookie(
  { name, domain, maxAge }: CookieOptions,
  value: string | undefined,
  { hostname, protocol }: { hostname: string; protocol: string },
): string {
  // A browser drops a cookie whose domain does not cover the host, as on a tenant's custom domain.
  const scope = domain && `.${hostname}`.endsWith(`.${domain}`) ? `; Domain=${domain}` : ''
  const secure = protocol === 'https:' ? '; Secure' : ''
  return `${name}=${value ?? ''}; Path=/; Max-Age=${value ? maxAge : 0}; SameSite=Lax${scope}${secure}`
}
