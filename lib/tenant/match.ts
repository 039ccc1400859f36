import { warn } from '../shared/log'
import type { TenantRequest } from './config'
import { DEFAULT_TENANT_ID, readHost } from './host'
import type { ResolvedTenant } from './tenant'
import { findByDomain, findById, type ResolvedConfig } from './theming'

export interface TenantMatch {
  /** Absent when the request names a tenant that does not exist. */
  tenant?: ResolvedTenant
  /** Whether the host alone settles the tenant, so that a shared cache may keep the answer. */
  byHost: boolean
  /** The part of the path that named the tenant. */
  prefix: string
}

type KeepAlive = (work: Promise<unknown>) => void

async function selectOnPlatformHost(
  config: ResolvedConfig,
  request: TenantRequest,
  keepAlive?: KeepAlive,
): Promise<TenantMatch> {
  const { cookie, path, header, query, resolve } = config.selection
  const find = async (id: string | null | undefined): Promise<ResolvedTenant | undefined> =>
    id ? findById(config, id, keepAlive) : undefined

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
    tenant: tenant ?? config.defaultTenant,
    byHost: !(cookie || header || resolve),
    prefix: inPath ? `${base}${segment}` : '',
  }
}

/** Finds a request's tenant. On a host that names one, nothing else in the request is looked at. */
export async function matchTenant(
  config: ResolvedConfig,
  host: string,
  request: () => TenantRequest,
  keepAlive?: KeepAlive,
): Promise<TenantMatch> {
  const { tenants, defaultTenant, fallback } = config
  if (!tenants) return { tenant: defaultTenant, byHost: true, prefix: '' }

  const meaning = readHost(host, config)
  let match: TenantMatch = { byHost: true, prefix: '' }
  if (meaning.kind === 'platform') match = await selectOnPlatformHost(config, request(), keepAlive)
  else if (meaning.kind === 'domain') match.tenant = await findByDomain(config, meaning.domain, keepAlive)
  else if (meaning.kind === 'subdomain' && meaning.id !== DEFAULT_TENANT_ID) {
    match.tenant = await tenants.get({ id: meaning.id }, keepAlive)
  }
  if (match.tenant || !fallback || !('tenant' in fallback)) return match

  // The fallback would hide the mistake: every signed-in customer would just see the wrong brand.
  if (meaning.kind === 'domain' && config.selection.resolve)
    warn(
      `selectTenant.resolve is not asked on ${meaning.domain}, which is not a root domain. Add it to ROOT_DOMAIN.`,
    )
  return { ...match, tenant: await findById(config, fallback.tenant, keepAlive) }
}
