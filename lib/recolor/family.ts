// Which of an app's colours go with its accent.
import { colorDistance, GREY_CHROMA, type Oklch, saturationOf, toOklch } from '../brand/color-math'

/** Words that name a state, a grey or another company. What they name keeps its colour, whatever its hue. */
const OTHER_MEANING =
  /(?<![a-z])(info|success|warning|danger|error|destructive|valid|invalid|gr[ae]y|slate|zinc|neutral|stone|facebook|twitter|linkedin|google|discord|instagram|youtube|microsoft|paypal|stripe|slack|telegram|whatsapp|spotify|dropbox|visa|mastercard|flag)(?![a-z])/

/** The states by daisyUI 4's names. */
const SHORT_STATE = /^--(fallback-)?(in|su|wa|er)c?$/

/** The colours of marks that often stand in an app with no name beside them. */
const MARKS = [
  ...['#1877f2', '#0866ff', '#3b5998', '#4267b2', '#0a66c2', '#0077b5', '#4875b4', '#1da1f2', '#1d9bf0'],
  ...['#00aced', '#55acee', '#4285f4', '#34a853', '#fbbc05', '#ea4335', '#eb4335', '#5865f2', '#7289da'],
]

/** Takes a selector, a variable, a key or a file's name, in any case. */
export const hasOtherMeaning = (name: string): boolean =>
  SHORT_STATE.test(name) ||
  [name, name.replace(/([a-z])([A-Z])/g, '$1-$2')].some((words) => OTHER_MEANING.test(words.toLowerCase()))

export const isMark = (hex: string): boolean => MARKS.includes(hex)

const hueGap = (a: Oklch, b: Oklch): number => 180 - Math.abs(Math.abs(a.h - b.h) - 180)

/** A pale tint has little chroma, but most of what a screen allows. A slate grey has as much, and far less of that. */
export function isColorful(hex: string): boolean {
  const color = toOklch(hex)
  if (color.c < 0.012 || color.c > 0.07) return color.c > 0.07
  return saturationOf(color) > 0.55 || (color.l > 0.93 && color.c > 0.015)
}

/** Whether a colour is the accent, or a tint or shade of it, by the look of it alone. */
export function isShadeOf(accent: string, hex: string): boolean {
  const [a, b] = [toOklch(accent), toOklch(hex)]
  if (colorDistance(a, b) < 0.005) return true
  return a.c >= GREY_CHROMA && hueGap(a, b) <= 20 && isColorful(hex)
}

/** Wider, since the ends of a named scale drift in hue and are nearly grey. */
export function mayBeShadeOf(accent: string, hex: string): boolean {
  const [a, b] = [toOklch(accent), toOklch(hex)]
  return isShadeOf(accent, hex) || (a.c >= GREY_CHROMA && hueGap(a, b) <= 60 && b.c > 0.005)
}
