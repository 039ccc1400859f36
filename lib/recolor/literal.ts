import { formatHex, type Rgb } from 'culori'
import { formatColor } from '../stylesheet/color-format'
import { wrapChannels } from '../tokens/channels'
import { toRgb } from '../tokens/color'
import { Refusal } from '../tokens/css-value'

/** A colour as an app writes it. */
export interface Literal {
  /** Without its alpha. */
  hex: string
  alpha: number
  /** Another colour in the same notation, with the same alpha. */
  write(hex: string): string
}

const CHANNEL_NOTATIONS = ['hsl', 'rgb', 'oklch'] as const

function readRgb(text: string): Rgb | undefined {
  try {
    return toRgb(text)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
}

/** Reads a whole colour, or bare channels such as `222 47% 11%` and `13, 110, 253`. */
export function readLiteral(text: string): Literal | undefined {
  const channels = wrapChannels(text.trim(), undefined, undefined)
  const rgb = readRgb(channels?.color ?? text.trim())
  if (!rgb) return
  const { alpha = 1 } = rgb
  const notation = CHANNEL_NOTATIONS.find((name) => channels?.color.startsWith(name))
  const hasCommas = text.includes(',') && notation !== 'oklch'

  function write(hex: string): string {
    if (!notation) return alpha < 1 ? `rgba(${formatColor(hex, 'rgb-commas')}, ${alpha})` : hex
    const written = formatColor(hex, hasCommas ? `${notation as 'hsl' | 'rgb'}-commas` : notation)
    return alpha < 1 ? `${written}${hasCommas ? ',' : ' /'} ${alpha}` : written
  }
  return { hex: formatHex(rgb), alpha, write }
}

/** The variable through which compiled CSS reads a colour. With `-rgb` added, it holds the channels. */
export const variableFor = (hex: string): string => `--recolor-${hex.slice(1)}`
