import { unstable_cache } from 'next/cache'
import { notFound } from 'next/navigation'
import { warn } from '../../../shared/log'
import { TenantUnavailableError } from '../../../tenant/cache'
import { DEFAULT_TENANT_ID } from '../../../tenant/host'
import type { ResolvedTenant } from '../../../tenant/tenant'
import { findById, type ResolvedConfig } from '../../../tenant/theming'
import { isPagePath } from '../../page-paths'
import { oncePerRender } from '../../server/once-per-render'
import { getTenantStyles } from '../../tenant-styles'
import type { PagesMode, RenderContext } from '../mode'
import { perRequestPages } from '../per-request/pages'
import { tenantTag } from './cache-tag'
import { checkNextVersion } from './check-next'
import { readSegment, type Segment, writeSegment } from './segment'

/** How long to cache a page whose segment names an old fingerprint. Not for long, as a restore can bring it back. */
const OUTDATED_PAGE_SECONDS = 1

/**
 * Loads through Next's data cache, which does two things that ours cannot: it lets a prerender wait for the source
 * under `cacheComponents`, and it caps the page's `revalidate`, and with it `s-maxage`.
 */
async function throughDataCache(
  config: ResolvedConfig,
  id: string,
  key: string,
  revalidate: number,
  load: () => Promise<ResolvedTenant | undefined>,
): Promise<ResolvedTenant | undefined> {
  // The default tenant's fingerprint tells two configs in one app apart.
  const keys = ['tincture', getTenantStyles(config, config.defaultTenant).fingerprint, key]
  const read = async (parents: string[] = []): Promise<ResolvedTenant | undefined> =>
    (await unstable_cache(async () => (await load()) ?? null, [...keys, ...parents], {
      revalidate,
      tags: [id, ...parents].map(tenantTag),
    })()) ?? undefined
  const tenant = await read()
  // Tags are fixed before a read, so a child is read again under its ancestors' too. Their publishes then expire it.
  return tenant?.dependsOn ? read(tenant.dependsOn) : tenant
}

function hasFingerprint(
  config: ResolvedConfig,
  tenant: ResolvedTenant | undefined,
  { id, fingerprint }: Segment,
): boolean {
  return !!tenant && (id === DEFAULT_TENANT_ID || getTenantStyles(config, tenant).fingerprint === fingerprint)
}

/** The middleware may have seen a publish that this process has not, so any other fingerprint is asked for again. */
async function loadMatching(config: ResolvedConfig, segment: Segment): Promise<ResolvedTenant | undefined> {
  const known = await findById(config, segment.id)
  if (hasFingerprint(config, known, segment)) return known
  config.tenants?.invalidate(segment.id)
  const fresh = await findById(config, segment.id)
  // The cache answers a failed load with its last copy, which must not be stored under this fingerprint.
  if (fresh && fresh === known) {
    throw new TenantUnavailableError(`Could not load the newest version of the tenant ${segment.id}.`)
  }
  return fresh
}

function getCachedTenant(config: ResolvedConfig, id: string): Promise<ResolvedTenant | undefined> {
  return throughDataCache(config, id, `id ${id}`, config.revalidate, () => findById(config, id))
}

/** A path that was not rewritten falls into the root layout's param too, as `/api/x` and `/favicon.ico` do. */
async function refuseUnrewrittenPath(config: ResolvedConfig, text: string): Promise<never> {
  if (isPagePath(`/${text}`)) {
    warn(
      'A page was asked for outside any tenant. If that was not a stray URL, export createThemeMiddleware(theming) ' +
        'from middleware.ts or proxy.ts, and check that its matcher covers the route.',
    )
  }
  // This read gives the 404 a lifetime. Without one, Next would cache it for a year.
  await getCachedTenant(config, DEFAULT_TENANT_ID)
  notFound()
}

/** What the root segment says. It reads nothing from the request. */
async function readSegmentContext(config: ResolvedConfig, text: string): Promise<RenderContext> {
  const segment = readSegment(text)
  if (!segment) return refuseUnrewrittenPath(config, text)

  const load = (): Promise<ResolvedTenant | undefined> => loadMatching(config, segment)
  const key = writeSegment(segment)
  let tenant = await throughDataCache(config, segment.id, key, config.revalidate, load)
  if (!hasFingerprint(config, tenant, segment))
    tenant = await throughDataCache(config, segment.id, `outdated ${key}`, OUTDATED_PAGE_SECONDS, load)
  if (!tenant) notFound()
  const prefix = segment.inPath ? `${config.selection.path?.replace(/\/$/, '')}/${segment.inPath}` : ''
  return { tenant, prefix, version: segment.fingerprint, isPrerendered: true, hasMiddleware: true }
}

export const cachedPages: PagesMode = {
  start: checkNextVersion,
  readSegmentContext: oncePerRender(readSegmentContext),
  // A Server Action, a route handler and the 404 page have a request, and no segment.
  readContext: async (config) => ({ ...(await perRequestPages.readContext(config)), hasMiddleware: true }),
  readScope: async (config, id) => ({ tenant: await getCachedTenant(config, id) }),
}
