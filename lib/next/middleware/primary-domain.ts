import { type NextRequest, NextResponse } from 'next/server'
import { hostnameOf, withoutWww } from '../../tenant/host'
import { publicHost, publicProtocol, readSealedHost } from '../../tenant/public-host'
import type { ResolvedTenant } from '../../tenant/tenant'
import { findByDomain, type ResolvedConfig } from '../../tenant/theming'
import { isInNonPageFolder } from '../page-paths'

/** False for the root domain, previews and unknown hosts, which may all show a tenant that they do not belong to. */
function belongsTo({ id, domains }: ResolvedTenant, hostname: string, rootDomains: string[]): boolean {
  return (
    domains.some((domain) => domain === hostname || domain === withoutWww(hostname)) ||
    rootDomains.some((root) => hostname === `${id}.${root}`)
  )
}

/** Sends a visitor on another of the tenant's hosts to the same page on its primary domain. */
export async function redirectToPrimaryDomain(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  { method, headers, nextUrl, url }: NextRequest,
  host: string,
): Promise<Response | undefined> {
  const { primaryDomain } = tenant
  const hostname = hostnameOf(host)
  if (hostname === primaryDomain || !belongsTo(tenant, hostname, config.rootDomains)) return
  // A form or a Server Action on a page that is already open must finish where its cookies are.
  if ((method !== 'GET' && method !== 'HEAD') || readSealedHost(headers)) return
  if (isInNonPageFolder(nextUrl.pathname)) return

  // Two causes of a loop: a proxy that replaces Host, and a cached copy that still names another primary domain.
  if (hostnameOf(publicHost(headers, true)) === primaryDomain) return
  const there = await findByDomain(config, primaryDomain).catch(() => undefined)
  if (there?.id !== tenant.id || there.primaryDomain !== primaryDomain) return

  const port = /:\d+$/.exec(host)?.[0] ?? ''
  const { pathname, search } = new URL(url)
  const location = `${publicProtocol(headers, nextUrl.protocol)}//${primaryDomain}${port}${pathname}${search}`
  // Search engines take a 308 as final. So would browsers, for ever, if they could store it.
  return NextResponse.redirect(location, { status: 308, headers: { 'cache-control': 'no-store' } })
}
