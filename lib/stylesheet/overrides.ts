import type { ParsedBrand } from '../brand/brand'
import { applyPalette, asksForPalette, isPaletteToken } from '../brand/inherit'
import { getOwn, mapValues } from '../shared/objects'
import type { ResolvedBrand } from '../tokens/css'
import type { CssTokens } from '../tokens/validate'
import type { StylesheetSettings } from './options'

/** What a brand changes in one theme of an app that has its own stylesheet. */
export interface ThemeOverrides {
  /** Those that it sets, and those that must change to suit them. */
  tokens: string[]
  /** The colour that takes the place of the app's accent. */
  color?: string
}

/** By theme. */
export type Overrides = Record<string, ThemeOverrides>

/** Under `stylesheet.accent`, these are recoloured with the rest of the accent, and not derived. */
const ACCENT_TOKEN = /^(sidebar-)?primary(-foreground)?$/

const tokensSetIn = (brand: ParsedBrand, theme: string): CssTokens => ({
  ...brand.tokens,
  ...brand.themes[theme]?.tokens,
})

function themeOverrides(
  brand: ParsedBrand,
  theme: string,
  names: string[],
  { accent }: StylesheetSettings,
): ThemeOverrides {
  const set = tokensSetIn(brand, theme)
  const { color: seed, ...otherSeeds } = brand.seeds
  const primary = [theme, 'light', 'dark'].map((from) => tokensSetIn(brand, from).primary).find(Boolean)
  const hasPalette = !!set.background || Object.keys(accent ? otherSeeds : brand.seeds).length > 0

  function isChanged(name: string): boolean {
    const fill = name.replace(/-foreground$/, '')
    if (Object.hasOwn(set, name)) return true
    if (!isPaletteToken(name)) return false
    if (Object.hasOwn(set, fill)) return true
    if (accent && ACCENT_TOKEN.test(name)) return false
    return hasPalette || (fill === 'primary' && asksForPalette(brand, theme))
  }
  const color = set.primary ?? seed ?? primary
  return { tokens: names.filter(isChanged), ...(accent && color && { color }) }
}

/** A palette's rules go on top of the brand's, so it restates what that changes. */
function paletteOverrides(
  brand: ThemeOverrides,
  palette: ThemeOverrides,
  [before, after]: [CssTokens, CssTokens],
  { accent }: StylesheetSettings,
): ThemeOverrides {
  const differing = Object.keys(after).filter((name) => after[name] !== before[name])
  const colors = differing.some(isPaletteToken) ? Object.keys(after).filter(isPaletteToken) : []
  const own = accent ? palette.tokens : [...differing, ...colors]
  return { ...palette, tokens: [...new Set([...brand.tokens, ...own])] }
}

/** What a brand changes, under `''`, and what each of its palettes does. */
export function listOverrides(
  given: ParsedBrand,
  { themes, palettes = {} }: ResolvedBrand,
  stylesheet: StylesheetSettings,
): Record<string, Overrides> {
  const list = (brand: ParsedBrand, resolved: ResolvedBrand['themes']): Overrides =>
    mapValues(resolved, ({ tokens }, theme) => themeOverrides(brand, theme, Object.keys(tokens), stylesheet))
  const own = list(given, themes)
  const byPalette = mapValues(palettes, (palette, name) =>
    mapValues(list(applyPalette(given, getOwn(given.palettes, name)!), palette.themes), (overrides, theme) =>
      paletteOverrides(
        own[theme]!,
        overrides,
        [themes[theme]!.tokens, palette.themes[theme]!.tokens],
        stylesheet,
      ),
    ),
  )
  return { '': own, ...byPalette }
}
