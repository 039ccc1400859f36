import type { ResolvedTenant } from 'next-tincture'

/** Where staff sign in. Each company's public portal is a subdomain of it. */
export const APP_URL = new URL(process.env.APP_URL ?? `http://localhost:${process.env.PORT ?? 3000}`)

export function portalUrl(
  { id, primaryDomain }: Pick<ResolvedTenant, 'id' | 'primaryDomain'>,
  path = '/',
): URL {
  const url = new URL(path, APP_URL)
  url.hostname = primaryDomain ?? `${id}.${url.hostname}`
  return url
}
