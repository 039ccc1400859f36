import { color as readColorNode, type ColorData, SyntaxFlag } from '@csstools/css-color-parser'
import type { ComponentValue } from '@csstools/css-parser-algorithms'
import { clampRgb, type Color, converter, formatHex, parseHex, type Rgb } from 'culori'
import { parseCssValue, Refusal } from './css-value'

const convertToRgb = converter('rgb')
const SIX_DIGIT_HEX = /^#[\da-f]{6}$/i

const RGB_SPACES = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  'display-p3': 'p3',
  'a98-rgb': 'a98',
  'prophoto-rgb': 'prophoto',
  rec2020: 'rec2020',
} as const

// culori's own parser is laxer than browsers are, so csstools judges the syntax and culori does the maths.
function toCulori({ colorNotation, channels }: ColorData): Color {
  const [x, y, z] = channels.map((channel) => channel || 0) as [number, number, number]
  const notation = `${colorNotation}` as const
  switch (notation) {
    case 'hex':
    case 'rgb':
      return clampRgb<Rgb>({ mode: 'rgb', r: x, g: y, b: z })
    case 'hsl':
      return { mode: 'hsl', h: x, s: y / 100, l: z / 100 }
    case 'hwb':
      return { mode: 'hwb', h: x, w: y / 100, b: z / 100 }
    case 'lab':
    case 'oklab':
      return { mode: notation, l: x, a: y, b: z }
    case 'lch':
    case 'oklch':
      return { mode: notation, l: x, c: y, h: z }
    case 'xyz-d50':
      return { mode: 'xyz50', x, y, z }
    case 'xyz-d65':
      return { mode: 'xyz65', x, y, z }
    case 'display-p3-linear':
      // Display P3 shares sRGB's transfer curve.
      return { ...convertToRgb({ mode: 'lrgb', r: x, g: y, b: z }), mode: 'p3' }
    default:
      return { mode: RGB_SPACES[notation], r: x, g: y, b: z }
  }
}

export function colorOfNode(node: ComponentValue): Color | undefined {
  const data = readColorNode(node)
  if (!data || typeof data.alpha !== 'number' || data.syntaxFlags.has(SyntaxFlag.Experimental)) return
  return { ...toCulori(data), alpha: Math.min(1, Math.max(0, data.alpha || 0)) }
}

/** Reads any CSS colour that has a fixed value, or throws a `Refusal`. */
export function parseColor(input: string): { text: string; color: Color } {
  if (SIX_DIGIT_HEX.test(input)) return { text: input, color: parseHex(input)! }
  const { text, nodes } = parseCssValue(input)
  const color = nodes.length === 1 ? colorOfNode(nodes[0]!) : undefined
  if (color) return { text, color }
  if (/var\(|currentcolor|light-dark\(/i.test(text)) {
    throw new Refusal('has no fixed value, so its contrast cannot be known; write the colour itself')
  }
  if (/^([\da-f]{3}){1,2}$/i.test(text)) throw new Refusal(`is not a colour; write "#${text}"`)
  throw new Refusal('is not a CSS colour, such as "#e11d48" or "oklch(0.6 0.2 20)"')
}

/** The colour as an sRGB screen shows it: clipped, with its alpha. */
export function toRgb(color: Color | string): Rgb {
  return clampRgb(convertToRgb(typeof color === 'string' ? parseColor(color).color : color))
}

export function composite(top: Rgb, under: Rgb): Rgb {
  const alpha = top.alpha ?? 1
  if (alpha === 1) return top
  const mix = (channel: 'r' | 'g' | 'b'): number => top[channel] * alpha + under[channel] * (1 - alpha)
  return { mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b') }
}

/** Six-digit hex, for the places that understand nothing newer. */
export function toOpaqueHex(color: string, under = '#ffffff'): string {
  return formatHex(composite(toRgb(color), toRgb(under)))
}
