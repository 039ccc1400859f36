import { clampChroma, converter, formatHex, type Rgb, wcagLuminance } from 'culori'
import { toRgb } from '../tokens/color'

/** A colour in OKLCH, where lightness can move while the hue stays. */
export interface Oklch {
  l: number
  c: number
  h: number
}

export const WHITE = toRgb('#ffffff')
export const BLACK = toRgb('#000000')

/** Below this chroma a colour reads as grey. */
export const GREY_CHROMA = 0.03

const convertToOklch = converter('oklch')

export function toOklch(color: Rgb | string): Oklch {
  const { l, c, h = 0 } = convertToOklch(typeof color === 'string' ? toRgb(color) : color)
  return { l, c, h }
}

/** A colour outside sRGB loses chroma until it fits, and keeps its hue. */
export function oklchToHex({ l, c, h }: Oklch): string {
  return formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, l)), c, h }, 'oklch'))
}

/** Its chroma as a share of the most that sRGB has at its lightness and hue. */
export function saturationOf(color: Oklch): number {
  return color.c / Math.max(clampChroma({ mode: 'oklch', ...color, c: 0.4 }, 'oklch').c, 0.001)
}

/** Perceived difference, as the distance in OKLab. */
export function colorDistance(a: Oklch, b: Oklch): number {
  const angle = ((a.h - b.h) * Math.PI) / 180
  return Math.sqrt(Math.max(0, (a.l - b.l) ** 2 + a.c ** 2 + b.c ** 2 - 2 * a.c * b.c * Math.cos(angle)))
}

/** The WCAG 2 contrast ratio of two opaque colours. */
export function contrastRatio(a: Rgb, b: Rgb): number {
  return luminanceRatio(wcagLuminance(a), wcagLuminance(b))
}

function luminanceRatio(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)
}

export function needsLightText(background: Rgb): boolean {
  return contrastRatio(background, WHITE) > contrastRatio(background, BLACK)
}

interface Shade {
  l: number
  hex: string
  /** Its lowest contrast with any of the colours that it must be readable against. */
  contrast: number
}

/** About one step of an 8-bit channel. */
const LIGHTNESS_PRECISION = 0.004

/**
 * The hex colour nearest in lightness to `color` that reaches `ratio` against all of `others`, or the one that
 * comes closest where none does. Each candidate is measured after rounding to hex, as it will be shown.
 */
export function nearestReadable(color: Oklch, others: Rgb[], ratio: number): string {
  const luminances = others.map((other) => wcagLuminance(other))
  const passes = (shade: Shade): boolean => shade.contrast >= ratio

  function shadeAt(l: number): Shade {
    const isBlackOrWhite = l <= 0 || l >= 1
    const hex = oklchToHex({ ...color, l, c: isBlackOrWhite ? 0 : color.c })
    const luminance = wcagLuminance(toRgb(hex))
    return { l, hex, contrast: Math.min(...luminances.map((other) => luminanceRatio(luminance, other))) }
  }

  function bisect(failing: Shade, passing: Shade): Shade {
    if (Math.abs(passing.l - failing.l) <= LIGHTNESS_PRECISION) return passing
    const middle = shadeAt((failing.l + passing.l) / 2)
    return passes(middle) ? bisect(failing, middle) : bisect(middle, passing)
  }

  const original = shadeAt(color.l)
  if (passes(original)) return original.hex

  let passing = [shadeAt(0), shadeAt(1)].filter(passes)
  if (!passing.length) {
    // Against both a light and a dark colour, only a middle lightness can pass.
    const shades = Array.from({ length: 101 }, (_, percent) => shadeAt(percent / 100))
    const best = shades.reduce((a, b) => (b.contrast > a.contrast ? b : a))
    if (!passes(best)) return best.hex
    passing = [best]
  }
  const shift = (shade: Shade): number => Math.abs(shade.l - color.l)
  return passing.map((shade) => bisect(original, shade)).reduce((a, b) => (shift(b) < shift(a) ? b : a)).hex
}
