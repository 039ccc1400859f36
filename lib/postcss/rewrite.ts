import { variableFor } from '../recolor/literal'
import { formatColor } from '../stylesheet/color-format'
import { findColors, type FoundColor } from './find-colors'

function throughVariable(written: string, { literal: { hex }, alpha, isChannels }: FoundColor): string {
  const channels = `var(${variableFor(hex)}-rgb, ${formatColor(hex, 'rgb-commas')})`
  if (isChannels) return channels
  return alpha ? `rgba(${channels}, ${alpha})` : `var(${variableFor(hex)}, ${written})`
}

/** CSS that reads each of the accent's colours from a variable, with the colour itself as the fallback. */
export function readThroughVariables(css: string, isAccent: (hex: string) => boolean): string {
  const isDone = ({ start }: FoundColor): boolean => /--recolor-\w+, ?$/.test(css.slice(0, start))
  return findColors(css)
    .filter((found) => isAccent(found.literal.hex) && !isDone(found))
    .reduceRight(
      (text, found) =>
        text.slice(0, found.start) +
        throughVariable(css.slice(found.start, found.end), found) +
        text.slice(found.end),
      css,
    )
}
