import { colorDistance, oklchToHex, type Oklch, toOklch } from './color-math'

// Each hue at the lightness where it looks clean: an even spread would turn yellows to olive.
const CHART_COLORS: Oklch[] = [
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
// Through hex and back, so that distances are between the colours as they are shown.
const onLight = CHART_COLORS.map((color) => toOklch(oklchToHex(color)))
const onDark = CHART_COLORS.map((color) => toOklch(oklchToHex({ ...color, l: color.l + 0.07 })))

/** In OKLab. Two series that are nearer than this are easily confused. */
const MIN_DISTANCE = 0.14

export function isDistinct(color: Oklch, taken: Oklch[]): boolean {
  return taken.every((other) => colorDistance(color, other) >= MIN_DISTANCE)
}

/** The next series colour: the first that cannot be mistaken for one already taken, else the farthest. */
export function nextChartColor(taken: Oklch[], isDark: boolean): Oklch {
  const candidates = isDark ? onDark : onLight
  const distanceFromTaken = (color: Oklch): number =>
    Math.min(...taken.map((other) => colorDistance(color, other)))
  return (
    candidates.find((color) => isDistinct(color, taken)) ??
    candidates.reduce((a, b) => (distanceFromTaken(b) > distanceFromTaken(a) ? b : a))
  )
}
