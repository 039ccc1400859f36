import { unstable_cache } from 'next/cache'
import { notFound } from 'next/navigation'
import { TenantUnavailableError } from '../../tenant/cache'
import { DEFAULT_TENANT_ID } from '../../tenant/host'
import { warn } from '../../shared/log'
import type { ResolvedTenant } from '../../tenant/tenant'
import { findById, type ResolvedConfig } from '../../tenant/theming'
import { getTenantStyles } from '../tenant-styles'
import { readSegment, type Segment, staysOutside } from '../segment'

/** All that a page may know when it is rendered for every visitor of a tenant. */
export interface SegmentContext {
  tenant: ResolvedTenant
  prefix: string
  isShared: true
}

type Found = ResolvedTenant | undefined

/** Seconds for a page whose segment is out of date. A restore can bring that revision back. */
const BRIEFLY = 1

/**
 * Loads through Next's data cache, which does two things that ours cannot: it lets a prerender wait for the source
 * under `cacheComponents`, and it caps the page's `revalidate`, and with it `s-maxage`.
 */
async function throughDataCache(
  theming: ResolvedConfig,
  key: string,
  revalidate: number,
  load: () => Promise<Found>,
): Promise<Found> {
  // The platform's revision tells two configs in one app apart.
  const keys = ['tincture', getTenantStyles(theming, theming.defaultTenant).revision, key]
  return (await unstable_cache(async () => (await load()) ?? null, keys, { revalidate })()) ?? undefined
}

function isAt(theming: ResolvedConfig, tenant: Found, { id, revision }: Segment): boolean {
  return !!tenant && (id === DEFAULT_TENANT_ID || getTenantStyles(theming, tenant).revision === revision)
}

/** The middleware may have seen a publish that this process has not, so any other revision is asked for again. */
async function loadAt(theming: ResolvedConfig, segment: Segment): Promise<Found> {
  const known = await findById(theming, segment.id)
  if (isAt(theming, known, segment)) return known
  theming.tenants?.invalidate(segment.id)
  const fresh = await findById(theming, segment.id)
  // The cache answers a failed load with its last copy, which must not be stored under this revision.
  if (fresh && fresh === known) {
    throw new TenantUnavailableError(
      `Could not load revision ${segment.revision} of the tenant ${segment.id}.`,
    )
  }
  return fresh
}

export function getCachedTenant(theming: ResolvedConfig, id: string): Promise<Found> {
  return throughDataCache(theming, `id ${id}`, theming.revalidate, () => findById(theming, id))
}

/** A path that was not rewritten falls into the root layout's param too, as `/api/x` and `/favicon.ico` do. */
async function refuseStray(theming: ResolvedConfig, text: string): Promise<never> {
  if (!staysOutside(`/${text}`)) {
    warn(
      'A page was asked for outside any tenant. If that was not a stray URL, export createThemeMiddleware(theming) ' +
        'from middleware.ts or proxy.ts, and check that its matcher covers the route.',
    )
  }
  // Or the 404 would be kept for a year.
  await getCachedTenant(theming, DEFAULT_TENANT_ID)
  notFound()
}

/** What the root segment says. It reads nothing from the request. */
export async function readSegmentContext(theming: ResolvedConfig, text: string): Promise<SegmentContext> {
  if (!theming.cached)
    throw new Error(`getTheme() was given a segment, but the config lacks rendering: 'cached'.`)
  const segment = readSegment(text)
  if (!segment) return refuseStray(theming, text)

  const load = (): Promise<Found> => loadAt(theming, segment)
  let tenant = await throughDataCache(theming, text, theming.revalidate, load)
  if (!isAt(theming, tenant, segment))
    tenant = await throughDataCache(theming, `outdated ${text}`, BRIEFLY, load)
  if (!tenant) notFound()
  const prefix = segment.inPath ? `${theming.selection.path?.replace(/\/$/, '')}/${segment.inPath}` : ''
  return { tenant, prefix, isShared: true }
}
