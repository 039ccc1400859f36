import type { ResolvedBrand, Tenant } from 'next-tincture'
import { resolveCached, type Design, isSameBrand, isSameDesign } from './design'

/** The tenant as visitors have it. */
export interface PublishedTenant extends Pick<Tenant, 'name' | 'domains'> {
  revision: number
  design: Design
  /** As it was stored. An earlier release may have derived its tokens differently. */
  resolvedBrand: ResolvedBrand
  /** Who published this design, and when. Later changes to the name or domains do not count. */
  author: string
  savedAt: string
}

export type ListedRevision = Tenant & { revision: number; author: string; savedAt: string; corrupt?: true }

/** How far back to look for who published the current design. */
export const RECENT_REVISIONS = 20

export const designOf = ({ brand = {}, defaultTheme }: Tenant): Design => ({ brand, defaultTheme })

/** Every token of a design. For the published brand these are the stored ones, which visitors see. */
export function resolveDesign({ brand }: Design, published: PublishedTenant): ResolvedBrand {
  return isSameBrand(brand, published.design.brand) ? published.resolvedBrand : resolveCached(brand)
}

/** `revisions` is newest first. */
export function publishedFrom(revisions: ListedRevision[], resolvedBrand: ResolvedBrand): PublishedTenant {
  const { name, domains, revision } = revisions[0]!
  const design = designOf(revisions[0]!)
  const firstOther = revisions.findIndex((one) => one.corrupt || !isSameDesign(designOf(one), design))
  const withThisDesign = firstOther > 0 ? revisions.slice(0, firstOther) : revisions
  const { author, savedAt } = withThisDesign.at(-1)!
  return { name, domains, revision, design, resolvedBrand, author, savedAt }
}
