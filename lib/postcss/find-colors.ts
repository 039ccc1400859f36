import { type Literal, readLiteral } from '../recolor/literal'

export interface FoundColor {
  start: number
  end: number
  literal: Literal
  /** As written, where the colour has one. It may be a `var()`, as in Tailwind 3's utilities. */
  alpha?: string
  /** Bare channels, as in Bootstrap's `--bs-primary-rgb: 13, 110, 253`. */
  isChannels?: boolean
}

/** Strings and URLs come first, so that what is inside them is passed over. */
const COLOR =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|(#[\da-f]{3,8}\b)|\b(rgb|hsl|oklch|oklab|lab|lch|hwb)a?\(\s*((?:[\d.+-]+[a-z%]*[\s,]+){2}[\d.+-]+[a-z%]*)\s*(?:[,/]\s*((?:[^()]|\((?:[^()]|\([^()]*\))*\))+?)\s*)?\)/gi

/** The colours that are written out in a CSS value. Names such as `blue` are left out, since no brand's is one. */
export function findColors(value: string): FoundColor[] {
  const channels = /^\d+, *\d+, *\d+$/.test(value) && readLiteral(value)
  if (channels) return [{ start: 0, end: value.length, literal: channels, isChannels: true }]
  return [...value.matchAll(COLOR)].flatMap(
    ({ 0: whole, 1: hex, 2: notation, 3: given, 4: alpha, index }) => {
      const literal = (hex || notation) && readLiteral(hex ?? `${notation}(${given})`)
      if (!literal) return []
      const hexAlpha = literal.alpha < 1 ? String(literal.alpha) : undefined
      return { start: index, end: index + whole.length, literal, alpha: alpha ?? hexAlpha }
    },
  )
}
