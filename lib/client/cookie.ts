import type { CookieFormat, CookieOptions } from './options'

const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' }

/** Every value that a `Cookie` header has for a name, oldest first. A parent domain's cookie may share the name. */
export function readCookieValues(header: string, name: string): string[] {
  return `; ${header}`
    .split(`; ${name}=`)
    .slice(1)
    .map((rest) => rest.split(';')[0]!)
}

/** Browsers refuse a cookie for frames that is not `Secure`. */
export function isForFrames({ sameSite, partitioned }: CookieOptions): boolean {
  return sameSite === 'none' || !!partitioned
}

/** Spells out the options that few apps use, so that the provider needs no code for them. */
export function toCookieFormat(options: CookieOptions): CookieFormat {
  const { sameSite, partitioned, ...format } = options
  if (!sameSite && !partitioned) return format
  const attributes = [`SameSite=${SAME_SITE[sameSite ?? 'lax']}`]
  if (isForFrames(options)) attributes.push('Secure')
  if (partitioned) attributes.push('Partitioned')
  return { ...format, attributes: attributes.join('; ') }
}

/** A `Set-Cookie` value, the same from the server and from the page. No value deletes the cookie. */
export function serializeCookie(
  { name, domain, maxAge, attributes = 'SameSite=Lax' }: CookieFormat,
  value: string | undefined,
  { hostname, protocol }: { hostname: string; protocol: string },
): string {
  // A browser drops a cookie whose domain does not cover the host, as on a tenant's custom domain.
  const scope = domain && `.${hostname}`.endsWith(`.${domain}`) ? `; Domain=${domain}` : ''
  const secure = protocol === 'https:' && !attributes.includes('; Secure') ? '; Secure' : ''
  return `${name}=${value ?? ''}; Path=/; Max-Age=${value ? maxAge : 0}; ${attributes}${scope}${secure}`
}
