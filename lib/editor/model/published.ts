import type { ResolvedBrand, Tenant } from 'next-tincture'
import { derive, type Design, isSameBrand, isSameDesign } from './design'

/** The tenant as visitors have it. */
export interface Published extends Pick<Tenant, 'name' | 'domains'> {
  revision: number
  design: Design
  /** As stored, which an earlier palette may have derived. */
  look: ResolvedBrand
  /** Who published this design and when, whatever was renamed since. */
  author: string
  savedAt: string
}

export type ListedRevision = Tenant & { revision: number; author: string; savedAt: string; corrupt?: true }

/** How far back to look for who published the current design. */
export const RECENT_REVISIONS = 20

export const designOf = ({ brand = {}, defaultTheme }: Tenant): Design => ({ brand, defaultTheme })

export function lookOf({ brand }: Design, published: Published): ResolvedBrand {
  return isSameBrand(brand, published.design.brand) ? published.look : derive(brand)
}

/** `revisions` is newest first. */
export function publishedFrom(revisions: ListedRevision[], look: ResolvedBrand): Published {
  const { name, domains, revision } = revisions[0]!
  const design = designOf(revisions[0]!)
  const other = revisions.findIndex((one) => one.corrupt || !isSameDesign(designOf(one), design))
  const { author, savedAt } = revisions.at(other > 0 ? other - 1 : -1)!
  return { name, domains, revision, design, look, author, savedAt }
}
