import type { ParsedBrand } from '../brand/brand'
import { asksForPalette, isPaletteToken } from '../brand/inherit'
import { mapValues } from '../shared/objects'
import type { ResolvedBrand } from '../tokens/css'

/** The tokens that a brand changes in each theme: those that it sets, and those that must change to suit them. */
export function listOverrides(given: ParsedBrand, resolved: ResolvedBrand): Record<string, string[]> {
  return mapValues(resolved.themes, ({ tokens }, theme) => {
    const set = { ...given.tokens, ...given.themes[theme]!.tokens }
    const hasPalette = asksForPalette(given, theme)
    const isLabelOfSetFill = (name: string): boolean => Object.hasOwn(set, name.replace(/-foreground$/, ''))
    return Object.keys(tokens).filter(
      (name) => Object.hasOwn(set, name) || (isPaletteToken(name) && (hasPalette || isLabelOfSetFill(name))),
    )
  })
}
