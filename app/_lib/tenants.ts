export interface TenantSummary {
  id: string
  name: string
}

export const PLATFORM_ID = 'default'
export const TENANT_COOKIE = 'tenant'

/** A tenant's subdomain, on the root domain, port and protocol that this request came by. */
export function tenantUrl(id: string, request: Pick<Headers, 'get'>): URL {
  const [, hostname = '', port = ''] =
    /^(.*?)(:\d{1,5})?$/.exec(request.get('host')?.toLowerCase() ?? '') ?? []
  const roots = (process.env.ROOT_DOMAIN ?? '')
    .split(',')
    .map((root) => root.trim().toLowerCase().replace(/:\d+$/, ''))
    .filter(Boolean)
  const root = roots.find((name) => `.${hostname}`.endsWith(`.${name}`)) ?? roots[0] ?? 'localhost'
  const protocol = request.get('x-forwarded-proto')?.startsWith('https') ? 'https' : 'http'
  const url = new URL(`${protocol}://${id}.${root}`)
  // The setter ignores a port that is out of range, where the constructor would throw.
  url.port = port.slice(1)
  return url
}
