import type { TenantRequest } from './config'
import { DEFAULT_TENANT_ID, readHost } from './host'
import type { ResolvedTenant } from './tenant'
import { findById, type ResolvedConfig } from './theming'

export interface TenantMatch {
  /** Absent when the request names a tenant that does not exist. */
  tenant?: ResolvedTenant
  /** Whether the host alone settles the tenant, so that a shared cache may keep the answer. */
  byHost: boolean
  /** The part of the path that named the tenant. */
  prefix: string
}

type KeepAlive = (work: Promise<unknown>) => void

async function selectOnNeutralHost(
  theming: ResolvedConfig,
  request: TenantRequest,
  keepAlive?: KeepAlive,
): Promise<TenantMatch> {
  const { cookie, path, header, query, resolve } = theming.selection
  const find = async (id: string | null | undefined): Promise<ResolvedTenant | undefined> =>
    id ? findById(theming, id, keepAlive) : undefined

  const base = path?.replace(/\/?$/, '/')
  const { pathname, searchParams } = request.url
  const segment = base && pathname.startsWith(base) ? pathname.slice(base.length).split('/')[0] : undefined
  const inPath = await find(segment)
  if (segment && !inPath && base !== '/') return { byHost: false, prefix: '' }

  const tenant =
    (await find(cookie ? request.cookies.get(cookie)?.value : undefined)) ??
    inPath ??
    (await find(header && request.headers.get(header))) ??
    (await find(query && searchParams.get(query))) ??
    (await find(await resolve?.(request)))
  return {
    tenant: tenant ?? theming.defaultTenant,
    byHost: !(cookie || header || resolve),
    prefix: inPath ? `${base}${segment}` : '',
  }
}

/** Finds a request's tenant. On a host that names one, nothing else in the request is looked at. */
export async function matchTenant(
  theming: ResolvedConfig,
  host: string,
  request: () => TenantRequest,
  keepAlive?: KeepAlive,
): Promise<TenantMatch> {
  const { tenants, defaultTenant, fallback } = theming
  if (!tenants) return { tenant: defaultTenant, byHost: true, prefix: '' }

  const meaning = readHost(host, theming)
  let located: TenantMatch = { byHost: true, prefix: '' }
  if (meaning.kind === 'neutral') located = await selectOnNeutralHost(theming, request(), keepAlive)
  else if (meaning.kind === 'domain')
    located.tenant = await tenants.get({ domain: meaning.domain }, keepAlive)
  else if (meaning.kind === 'subdomain' && meaning.id !== DEFAULT_TENANT_ID) {
    located.tenant = await tenants.get({ id: meaning.id }, keepAlive)
  }
  if (fallback && 'tenant' in fallback) located.tenant ??= await findById(theming, fallback.tenant, keepAlive)
  return located
}
