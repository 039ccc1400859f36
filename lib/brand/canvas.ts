import type { Rgb } from 'culori'
import { composite, toRgb } from '../tokens/color'
import type { CssTokens } from '../tokens/validate'
import { PAIRS, RATIO } from './pairs'
import { contrast, nearestReadable, type Tone } from './tone'

export const WHITE = toRgb('#ffffff')
export const BLACK = toRgb('#000000')

export function takesLightText(color: Rgb): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK)
}

export interface Canvas {
  tokens: CssTokens
  /** The ratio that text must reach. */
  ratio: number
  /** A token as it appears over the background. */
  seen(name: string): Rgb
  /** Gives a token its value, unless the tenant set one. */
  put(name: string, value: () => string): void
  /** A colour to write on: near `tone`, with room for `ink` and for any text colour the tenant set on it. */
  surface(name: string, tone: Tone, ink?: Rgb): void
  /** A colour to draw with: near `tone`, and readable on the surfaces it is paired with and on `alsoOn`. */
  ink(name: string, tone: Tone, alsoOn?: string[]): void
}

/**
 * The text colours that the tenant set on a surface. Only its own foreground may turn a dark surface light, or the
 * reverse: an unreadable link is for the contrast report, and must not take the rest of the theme with it.
 */
function inksToSuit(surface: string, tone: Tone, given: CssTokens): Rgb[] {
  const ownName = surface === 'background' ? 'foreground' : `${surface}-foreground`
  const own = given[ownName] ? [toRgb(given[ownName])] : []
  const others = PAIRS.filter(
    ({ background, foreground, kind }) => background === surface && kind === 'text' && foreground !== ownName,
  )
    .flatMap((pair) => given[pair.foreground] ?? [])
    .map(toRgb)
  if (!others.length) return own
  const extreme = takesLightText(toRgb(nearestReadable(tone, own, RATIO.text))) ? BLACK : WHITE
  return [...own, ...others.filter((ink) => contrast(ink, extreme) >= RATIO.text)]
}

/** A theme being painted. It starts from the tenant's own tokens and never changes them. */
export function createCanvas(given: CssTokens, ratio: number): Canvas {
  const tokens = { ...given }
  const seenColors = new Map<string, Rgb>()

  function seen(name: string): Rgb {
    let color = seenColors.get(name)
    if (!color) {
      color = composite(toRgb(tokens[name]!), name === 'background' ? WHITE : seen('background'))
      seenColors.set(name, color)
    }
    return color
  }

  function put(name: string, value: () => string): void {
    tokens[name] ??= value()
  }

  return {
    tokens,
    ratio,
    seen,
    put,
    surface: (name, tone, ink) =>
      put(name, () => {
        const inks = inksToSuit(name, tone, given)
        // Text that the tenant set cannot gain contrast, so the surface stays put rather than chase 7:1.
        if (inks.length) return nearestReadable(tone, inks, RATIO.text)
        return nearestReadable(tone, ink ? [ink] : [], ratio)
      }),
    ink: (name, tone, alsoOn = []) =>
      put(name, () => {
        const pairs = PAIRS.filter((pair) => pair.foreground === name)
        const required = pairs.map((pair) => seen(pair.background))
        const needed = pairs[0]?.kind === 'edge' ? RATIO.edge : ratio
        // A wished-for surface counts only where it pulls the same way as the required ones.
        const side = takesLightText(required[0] ?? seen('background'))
        const wished = alsoOn.map(seen).filter((color) => contrast(color, side ? WHITE : BLACK) >= needed)
        return nearestReadable(tone, [...required, ...wished], needed)
      }),
  }
}
