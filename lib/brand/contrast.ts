import { formatHex, type Rgb } from 'culori'
import { composite, toRgb } from '../tokens/color'
import type { ResolvedBrand } from '../tokens/css'
import type { CssTokens } from '../tokens/validate'
import { WHITE } from './canvas'
import { type Pair, PAIRS, RATIO } from './pairs'
import { contrast, nearestReadable, toneOf } from './tone'

export interface ContrastResult {
  theme: string
  /** The two tokens' names. */
  foreground: string
  background: string
  /** Rounded down to two places, so that a failing ratio never reads as a passing one. */
  ratio: number
  required: number
  passes: boolean
  /** For a failing pair: the nearest foreground that passes. */
  suggestion?: string
}

function surfaceOf(tokens: CssTokens, name: string): Rgb {
  const page = composite(toRgb(tokens.background ?? '#ffffff'), WHITE)
  return name === 'background' ? page : composite(toRgb(tokens[name]!), page)
}

function judge(
  theme: string,
  tokens: CssTokens,
  pair: Pair,
  pairs: Pair[],
  required: number,
): ContrastResult {
  const { foreground, background } = pair
  const surface = surfaceOf(tokens, background)
  const ink = composite(toRgb(tokens[foreground]!), surface)
  const exact = contrast(ink, surface)
  const result = {
    theme,
    foreground,
    background,
    ratio: Math.floor(exact * 100) / 100,
    required,
    passes: exact >= required,
  }
  if (result.passes) return result

  // One colour that serves every surface the token is used on, if there is one; else one for this surface.
  const surfaces = pairs
    .filter((other) => other.foreground === foreground)
    .map((other) => surfaceOf(tokens, other.background))
  const suggestion = [surfaces, [surface]]
    .map((under) => ({ under, hex: nearestReadable(toneOf(formatHex(ink)), under, required) }))
    .find(({ under, hex }) => under.every((one) => contrast(toRgb(hex), one) >= required))?.hex
  return { ...result, suggestion }
}

/** WCAG 2 contrast for every pair of every theme; with `more`, as shown under `prefers-contrast: more`. */
export function checkContrast(brand: ResolvedBrand, { more = false } = {}): ContrastResult[] {
  return Object.entries(brand.themes).flatMap(([name, theme]) => {
    const tokens = more ? { ...theme.tokens, ...theme.moreContrast } : theme.tokens
    const pairs = PAIRS.filter(({ foreground, background }) => tokens[foreground] && tokens[background])
    const text = more ? RATIO.moreText : RATIO.text
    return pairs.map((pair) => judge(name, tokens, pair, pairs, pair.kind === 'edge' ? RATIO.edge : text))
  })
}
