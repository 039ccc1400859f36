/** The colour function that each variable is used in, as in `hsl(var(--primary))`. */
export type NotationByVariable = Map<string, string>

const USE = /\b(hsl|rgb|hwb|oklch|oklab|lch|lab)a?\(\s*var\(\s*--(?:fallback-)?([\w-]+)/gi
const CHANNEL = /^([+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?(%|deg|turn|g?rad)?|none)$/i

export function recordNotations(value: string, usage: NotationByVariable): void {
  if (!value.includes('var(')) return
  for (const [, notation, name] of value.matchAll(USE)) usage.set(name!, notation!.toLowerCase())
}

/** The notation that the units and ranges allow, if only one does. */
function notationByShape(channels: string[]): string | undefined {
  const [first, second, third] = channels.map((channel) => channel.endsWith('%'))
  const [lightness, chroma] = channels.map(parseFloat) as [number, number]
  if (second && third) return first ? 'rgb' : 'hsl'
  if (!second && !third && chroma <= 0.5 && (first || lightness <= 1)) return 'oklch'
}

/**
 * Bare channels such as `222 47% 11%` as a colour. Their use decides the notation, then their shape.
 * `isGuess` means that neither did, so they are taken as the file's usual notation, or as RGB.
 */
export function wrapChannels(
  value: string,
  usedIn: string | undefined,
  usualNotation: string | undefined,
): { color: string; isGuess: boolean } | undefined {
  const parts = value.split(/[\s,/]+/)
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => CHANNEL.test(part))) return
  const [channels, alpha] = [parts.slice(0, 3), parts[3]]
  if (alpha && !/[,/]/.test(value)) return
  const known = usedIn ?? notationByShape(channels)
  const isRgb = channels.every((channel) => Number(channel) >= 0 && Number(channel) <= 255)
  const notation = known ?? usualNotation ?? (isRgb ? 'rgb' : undefined)
  if (!notation) return
  return { color: `${notation}(${channels.join(' ')}${alpha ? ` / ${alpha}` : ''})`, isGuess: !known }
}

/** The notation of a file that uses only one. */
export function soleNotation(usage: NotationByVariable): string | undefined {
  const [notation, another] = new Set(usage.values())
  return another ? undefined : notation
}
