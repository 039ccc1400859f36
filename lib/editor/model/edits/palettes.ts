import type { Palette } from '../../../brand/brand'
import { isPaletteName } from '../../../brand/read-colors'
import { fingerprint } from '../../../shared/fingerprint'
import { mapValues } from '../../../shared/objects'
import { toPlainLetters, toSlug } from '../../../shared/slug'
import type { BrandRules } from '../../../tenant/tenant'
import { palettesOf } from '../changes/design-tree'
import { type Design, withBrand } from '../design'

function withPalettes(design: Design, palettes: Record<string, Palette>, { base }: BrandRules): Design {
  // Only an empty list keeps the app's own palettes from coming back.
  const isUnset = !Object.keys(palettes).length && !base?.brand.palettes
  return withBrand(design, { palettes: isUnset ? undefined : palettes })
}

/**
 * The cookie's value for a label, such as `foret-noire` for "Forêt noire". It is not one of `taken`. Where it cannot
 * spell the label it ends in the label's hash, so that palettes added in two tabs do not get one name.
 */
export function nameForLabel(label: string, taken: string[]): string {
  const slug = toSlug(label, 20)
  const spellsLabel =
    isPaletteName(slug) &&
    slug ===
      toPlainLetters(label)
        .trim()
        .replace(/[\s-]+/g, '-')
  const stem = spellsLabel
    ? slug
    : `${isPaletteName(slug) ? slug : 'palette'}-${fingerprint(label).slice(1, 7)}`
  let name = stem
  for (let number = 2; taken.includes(name); number++) name = `${stem}-${number}`
  return name
}

/** Adds the palette if it is new. */
export function setPalette(design: Design, name: string, palette: Palette, rules: BrandRules): Design {
  return withPalettes(design, { ...palettesOf(design.brand, rules.base), [name]: palette }, rules)
}

/** Derives the whole palette from one colour, in place of any tokens that it set. */
export function recolorPalette(design: Design, name: string, color: string, rules: BrandRules): Design {
  const { tokens, themes, ...rest } = palettesOf(design.brand, rules.base)[name] ?? {}
  return setPalette(design, name, { ...rest, color }, rules)
}

export function removePalette(design: Design, name: string, rules: BrandRules): Design {
  const { [name]: removed, ...kept } = palettesOf(design.brand, rules.base)
  return withPalettes(design, kept, rules)
}

/** A palette may set tokens only for themes that the brand has. */
export function withoutMissingThemes(design: Design, hasTheme: (name: string) => boolean): Design {
  const { palettes } = design.brand
  if (!palettes) return design
  const repaired = mapValues(palettes, (palette) => {
    const kept = Object.entries(palette.themes ?? {}).filter(([name]) => hasTheme(name))
    return {
      ...palette,
      themes: kept.length
        ? Object.fromEntries(kept.map(([name, { tokens }]) => [name, { tokens }]))
        : undefined,
    }
  })
  return withBrand(design, { palettes: repaired })
}
