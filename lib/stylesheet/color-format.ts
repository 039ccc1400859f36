import { converter, type Rgb } from 'culori'
import { composite, toRgb } from '../tokens/color'

/** `css` is a whole colour. The rest are bare channels, which the stylesheet wraps, as in `hsl(var(--primary))`. */
export const COLOR_FORMATS = ['css', 'hsl', 'hsl-commas', 'rgb', 'rgb-commas', 'oklch'] as const
export type ColorFormat = (typeof COLOR_FORMATS)[number]

const toHsl = converter('hsl')
const toOklch = converter('oklch')

const round = (value: number, digits: number): string => String(Number(value.toFixed(digits)))

// Each has enough digits to come back as the same 8-bit colour.
const CHANNELS: Record<string, (color: Rgb) => string[]> = {
  rgb: ({ r, g, b }) => [r, g, b].map((channel) => round(channel * 255, 0)),
  hsl(color) {
    const { h = 0, s, l } = toHsl(color)
    return [round(h, 2), `${round(s * 100, 2)}%`, `${round(l * 100, 2)}%`]
  },
  oklch(color) {
    const { l, c, h = 0 } = toOklch(color)
    return [round(l, 6), round(c, 6), round(h, 4)]
  },
}

/** A colour as a variable's value. Bare channels are made opaque over `background`, as the stylesheet adds alpha. */
export function formatColor(color: string, format: ColorFormat, background = '#ffffff'): string {
  if (format === 'css') return color
  const [notation, commas] = format.split('-')
  return CHANNELS[notation!]!(composite(toRgb(color), toRgb(background))).join(commas ? ', ' : ' ')
}

/** The CSS that reads such a variable as a colour. */
export function readColorVariable(name: string, format: ColorFormat): string {
  return format === 'css' ? `var(${name})` : `${format.split('-')[0]}(var(${name}))`
}
