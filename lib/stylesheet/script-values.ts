import type { BrandValues } from '../client/brand-values'
import { recolorScripts } from '../recolor/deliver'
import type { AccentOptions } from '../recolor/options'
import type { ResolvedBrand } from '../tokens/css'
import type { Scheme } from '../tokens/schema'
import type { Overrides } from './overrides'

const PIXELS: Record<string, number> = { '': 1, px: 1, rem: 16, em: 16 }

function toPixels(length = ''): number | undefined {
  const [, amount, unit] = /^([\d.]+)(px|r?em|)$/.exec(length) ?? []
  return amount ? Number(amount) * PIXELS[unit!]! : undefined
}

/** What `useBrand()` and `theme.recolor` work from. */
export function listScriptValues(
  { themes, system }: ResolvedBrand,
  overrides: Overrides,
  accent: AccentOptions,
): BrandValues {
  const themeOf = (scheme: Scheme): string => (system ? system[scheme] : scheme)
  const colorsOf = (scheme: Scheme): Record<string, string> => {
    const { color } = overrides[themeOf(scheme)]!
    return color ? recolorScripts(accent, scheme, color) : {}
  }
  const light = themeOf('light')
  const ifSet = (token: string): string | undefined =>
    overrides[light]!.tokens.includes(token) ? themes[light]!.tokens[token] : undefined
  const [radius, fontFamily] = [toPixels(ifSet('radius')), ifSet('font-sans')]
  return {
    colors: { light: colorsOf('light'), dark: colorsOf('dark') },
    ...(radius !== undefined && { radius }),
    ...(fontFamily && { fontFamily }),
  }
}
