import { difference, hexOf, type Tone, toneOf } from './tone'

// Each hue at the lightness where it looks clean: an even spread would turn yellows to olive.
const SERIES: Tone[] = [
  { l: 0.56, c: 0.19, h: 258 },
  { l: 0.76, c: 0.16, h: 72 },
  { l: 0.66, c: 0.12, h: 185 },
  { l: 0.52, c: 0.2, h: 305 },
  { l: 0.63, c: 0.2, h: 15 },
  { l: 0.7, c: 0.17, h: 135 },
  { l: 0.73, c: 0.16, h: 345 },
  { l: 0.75, c: 0.12, h: 230 },
  { l: 0.44, c: 0.08, h: 215 },
]
const onLight = SERIES.map((tone) => toneOf(hexOf(tone)))
const onDark = SERIES.map((tone) => toneOf(hexOf({ ...tone, l: tone.l + 0.07 })))

export const DISTINCT = 0.14

export function isDistinct(tone: Tone, taken: Tone[]): boolean {
  return taken.every((other) => difference(tone, other) >= DISTINCT)
}

/** The next series colour: the first that cannot be mistaken for one already taken, else the farthest. */
export function nextSeries(taken: Tone[], dark: boolean): Tone {
  const candidates = dark ? onDark : onLight
  const gap = (tone: Tone): number => Math.min(...taken.map((other) => difference(tone, other)))
  return (
    candidates.find((tone) => isDistinct(tone, taken)) ??
    candidates.reduce((a, b) => (gap(b) > gap(a) ? b : a))
  )
}
