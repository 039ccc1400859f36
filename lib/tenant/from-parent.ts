import type { ParsedBrand } from '../brand/brand'
import { mapValues } from '../shared/objects'
import type { Schema } from '../tokens/schema'
import { type Ancestor, isExtraTheme, sectionsOfToken } from './sections'

/**
 * What a parent hands down beyond what an app's brand does: its logo, its CSS, and whatever is locked. A tenant's own colour
 * would otherwise replace the accents and tokens that were chosen to suit the parent's.
 */
export function inheritFromParent(
  parent: ParsedBrand,
  brand: ParsedBrand,
  ancestors: Ancestor[],
  schema: Schema,
): ParsedBrand {
  const locked = ancestors.flatMap((ancestor) => ancestor.locked)
  const { secondaryColor } = parent.seeds

  const themes = mapValues(brand.themes, ({ scheme, tokens }, theme) => {
    const kept = Object.entries({ ...parent.tokens, ...parent.themes[theme]?.tokens }).filter(([name]) => {
      const { sections } = sectionsOfToken(name, schema, isExtraTheme(theme) ? ['themes'] : [])
      return locked.includes(sections.at(-1)!)
    })
    return { scheme, tokens: { ...tokens, ...Object.fromEntries(kept) } }
  })
  return {
    ...brand,
    seeds: { ...brand.seeds, ...(secondaryColor && locked.includes('accents') && { secondaryColor }) },
    themes,
    logo: brand.logo ?? parent.logo,
    sheets: parent.sheets ? [...parent.sheets, ...(brand.sheets ?? [])] : brand.sheets,
  }
}
