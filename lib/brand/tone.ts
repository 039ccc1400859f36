import { clampChroma, converter, formatHex, type Rgb, wcagLuminance } from 'culori'
import { toRgb } from '../tokens/color'

/** A colour in OKLCH, where lightness can move while the hue stays. */
export interface Tone {
  l: number
  c: number
  h: number
}

const toOklch = converter('oklch')

export function toneOf(color: Rgb | string): Tone {
  const { l, c, h = 0 } = toOklch(typeof color === 'string' ? toRgb(color) : color)
  return { l, c, h }
}

/** The tone in sRGB, giving up chroma and never hue. */
export function hexOf({ l, c, h }: Tone): string {
  return formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, l)), c, h }, 'oklch'))
}

/** Perceived difference, as the distance in OKLab. */
export function difference(a: Tone, b: Tone): number {
  const angle = ((a.h - b.h) * Math.PI) / 180
  return Math.sqrt(Math.max(0, (a.l - b.l) ** 2 + a.c ** 2 + b.c ** 2 - 2 * a.c * b.c * Math.cos(angle)))
}

/** The WCAG 2 contrast ratio of two opaque colours. */
export function contrast(a: Rgb, b: Rgb): number {
  return ratioOf(wcagLuminance(a), wcagLuminance(b))
}

function ratioOf(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)
}

/**
 * The hex colour nearest in lightness to `tone` that reaches `ratio` on all of `others`, or the one that
 * comes closest where none does. Each candidate is judged after rounding, as it will be emitted.
 */
export function nearestReadable(tone: Tone, others: Rgb[], ratio: number): string {
  const luminances = others.map((other) => wcagLuminance(other))
  const at = (l: number): { l: number; hex: string; worst: number } => {
    const hex = hexOf({ ...tone, l, c: l <= 0 || l >= 1 ? 0 : tone.c })
    const luminance = wcagLuminance(toRgb(hex))
    return { l, hex, worst: Math.min(...luminances.map((other) => ratioOf(luminance, other))) }
  }
  const start = at(tone.l)
  if (start.worst >= ratio) return start.hex

  const ends = [at(0), at(1)]
  let reachable = ends.filter(({ worst }) => worst >= ratio)
  if (!reachable.length) {
    // Between a light and a dark surface, only a middle tone can pass.
    const sweep = Array.from({ length: 101 }, (_, step) => at(step / 100))
    const best = sweep.reduce((a, b) => (b.worst > a.worst ? b : a))
    if (best.worst < ratio) return best.hex
    reachable = [best]
  }
  return reachable
    .map((end) => {
      let [failing, passing] = [start, end]
      while (Math.abs(passing.l - failing.l) > 0.004) {
        const middle = at((failing.l + passing.l) / 2)
        if (middle.worst >= ratio) passing = middle
        else failing = middle
      }
      return passing
    })
    .reduce((a, b) => (Math.abs(b.l - tone.l) < Math.abs(a.l - tone.l) ? b : a)).hex
}
