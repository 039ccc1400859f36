import { BASE_PATH } from '../../next/internals/base-path'
import { PREVIEW_PARAM, previewEndpoint } from '../../next/previews/protocol'
import { readHost } from '../../tenant/host'
import type { ResolvedTenant } from '../../tenant/tenant'
import { getResolvedConfig, type Theming } from '../../tenant/theming'

/** Where a link leads. */
export interface Address {
  /** The link, up to its token. */
  endpoint: string
  /** The page that it opens, unless that is the home page. */
  returnTo?: string
  /** Nothing in the address names the tenant. */
  coversDefault: boolean
}

/** Where a tenant's visitors most likely go, for an app that does not say. */
function guessSiteUrl(theming: Theming, tenant: ResolvedTenant, headers: Headers): URL {
  const { selection, rootDomains } = getResolvedConfig(theming)
  const here = theming.readHost(headers)
  const url = new URL(`${here.origin}${BASE_PATH}/`)
  const isOwnHost =
    (here.kind === 'subdomain' && here.id === tenant.id) ||
    (here.kind === 'domain' && tenant.domains.includes(here.domain))
  const isChosenHere =
    here.kind === 'platform' && !!(selection.resolve || selection.header || selection.query)
  const root = here.rootDomain ?? (here.kind === 'platform' ? undefined : rootDomains[0])
  if (tenant.primaryDomain) url.hostname = tenant.primaryDomain
  else if (here.kind === 'platform' && selection.path)
    url.pathname = BASE_PATH + pathPrefix(selection.path, tenant)
  else if (root && !isOwnHost && !isChosenHere) url.hostname = `${tenant.id}.${root}`
  return url
}

const pathPrefix = (path: string, { id }: ResolvedTenant): string => `${path.replace(/\/$/, '')}/${id}`

/** `siteUrl` is what the app's option of that name gave. */
export function findAddress(
  theming: Theming,
  tenant: ResolvedTenant,
  headers: Headers,
  siteUrl?: string,
): Address {
  const config = getResolvedConfig(theming)
  const site = siteUrl
    ? new URL(siteUrl, theming.readHost(headers).origin)
    : guessSiteUrl(theming, tenant, headers)
  const isPlatform = readHost(site.host, config).kind === 'platform'
  const inPath = isPlatform && config.selection.path ? pathPrefix(config.selection.path, tenant) : ''
  const prefix = `${site.pathname}/`.startsWith(`${BASE_PATH}${inPath}/`) ? inPath : ''
  const page = site.pathname.replace(/\/$/, '') + site.search
  return {
    endpoint: `${site.origin}${previewEndpoint(config, prefix)}?${PREVIEW_PARAM}=`,
    returnTo: page && page !== BASE_PATH + prefix ? site.pathname + site.search : undefined,
    coversDefault: isPlatform && !prefix,
  }
}
