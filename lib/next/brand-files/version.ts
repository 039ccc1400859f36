import { fingerprint } from '../../shared/fingerprint'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { PREVIEW_PARAM } from '../previews/protocol'
import { getTenantStyles, type TenantStyles } from '../tenant-styles'
import { svgIcon } from './icons'
import { manifestJson } from './manifest'

const queries = new WeakMap<TenantStyles, string>()

/**
 * The query on links to a tenant's files. Browsers keep an icon for as long as its URL stays the same, so the version
 * covers what this release and config make of the tenant, as well as the tenant itself.
 */
export function brandFilesQuery(config: ResolvedConfig, tenant: ResolvedTenant): string {
  const styles = getTenantStyles(config, tenant)
  if (!queries.has(styles)) {
    const version = fingerprint(styles.fingerprint + styles.css + svgIcon(tenant) + manifestJson(tenant, ''))
    queries.set(styles, `?tenant=${tenant.id}&v=${version}${tenant.preview ? `&${PREVIEW_PARAM}` : ''}`)
  }
  return queries.get(styles)!
}
