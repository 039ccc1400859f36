// Contrast depends on luminance alone. So a colour takes the tenant's hue and keeps its own luminance, except near the
// accent, where it moves towards the tenant's for as long as all that may be beside it stays legible.
import { wcagLuminance } from 'culori'
import {
  colorDistance,
  GREY_CHROMA,
  type Oklch,
  oklchToHex,
  saturationOf,
  toOklch,
} from '../brand/color-math'
import { MIN_CONTRAST } from '../brand/pairs'
import { composite, toOpaqueHex, toRgb } from '../tokens/color'
import type { Scheme } from '../tokens/schema'

/** An app's accent in one scheme. */
export interface Accent {
  scheme: Scheme
  color: string
  /** The faintest text that is written on it. The default is white, or near-black on a pale accent. */
  label?: string
  /** Whether its uses as text are recoloured apart, which leaves a fill only its label to suit. */
  hasTextApart?: boolean
}

/** Gives opaque hex. */
export type Recolor = (color: string, use?: 'fill' | 'text') => string

interface Range {
  min: number
  max: number
}

/** The luminances of the surfaces that text may stand on: from a scale's 200 up, and from its 700 down. */
const SURFACE = { darkestLight: 0.6, lightestDark: 0.05, darkPage: 0.012 }
/** Black would leave no room for a darker hover shade, and white would be lost on the page. */
const FILL = { min: 0.005, max: 0.8 }
/** Colours this near are one colour in two notations. */
const SAME_COLOR = 0.01
const VIVID_CHROMA = 0.12

const legibleUnder = (luminance: number): number => (luminance + 0.05) / MIN_CONTRAST.text - 0.05
const legibleOver = (luminance: number): number => (luminance + 0.05) * MIN_CONTRAST.text - 0.05
const luminanceOf = (color: string): number => wcagLuminance(toRgb(color))
const clamp = (value: number, { min, max }: Range): number => Math.min(max, Math.max(min, value))

/** Every range includes the luminance that the colour had, so a pair that was weak may stay as it was. */
const including = (value: number, { min, max }: Range): Range => ({
  min: Math.min(min, value),
  max: Math.max(max, value),
})

const TEXT: Range = { min: legibleOver(SURFACE.lightestDark), max: legibleUnder(SURFACE.darkestLight) }

/** The hex colour of this hue and chroma whose luminance is nearest to the one asked for, on one side of it. */
function withLuminance(color: Oklch, luminance: number, side: 'darker' | 'lighter'): string {
  const darker = { l: 0, hex: '#000000' }
  const lighter = { l: 1, hex: '#ffffff' }
  while (lighter.l - darker.l > 0.0005) {
    const l = (darker.l + lighter.l) / 2
    const hex = oklchToHex({ ...color, l })
    const found = luminanceOf(hex)
    if (found === luminance) return hex
    Object.assign(found < luminance ? darker : lighter, { l, hex })
  }
  return { darker, lighter }[side].hex
}

/** The luminances between which the accent may move as a fill. */
function fillRange({ scheme, color, label, hasTextApart }: Accent, tenant: Oklch): Range {
  const own = luminanceOf(color)
  const text = toRgb(label ?? (own < 0.4 ? '#ffffff' : '#18181b'))
  // A translucent label takes some of its fill's colour.
  const labels = [color, withLuminance(tenant, own, 'darker')].map((fill) =>
    wcagLuminance(composite(text, toRgb(fill))),
  )
  const range =
    labels[0]! > own
      ? { min: 0, max: legibleUnder(Math.min(...labels)) }
      : { min: legibleOver(Math.max(...labels)), max: FILL.max }
  if (scheme === 'light' && !hasTextApart) range.max = Math.min(range.max, TEXT.max)
  if (scheme === 'dark')
    range.min = Math.max(range.min, hasTextApart ? legibleOver(SURFACE.darkPage) : TEXT.min)
  return including(own, range)
}

/** Maps `value` from between `fixed` and `from` to between `fixed` and `to`. */
const stretch = (value: number, fixed: number, from: number, to: number): number =>
  fixed + ((value - fixed) * (to - fixed)) / (from - fixed)

/** The function that gives, for each of an app's accent colours, the one to show for a tenant. */
export function createRecolor(accent: Accent, tenantColor: string): Recolor {
  const tenantHex = toOpaqueHex(tenantColor)
  const [source, tenant] = [toOklch(accent.color), toOklch(tenantHex)]
  const [own, wanted] = [luminanceOf(accent.color), luminanceOf(tenantHex)]
  const isGrey = source.c < GREY_CHROMA
  const range = fillRange(accent, tenant)
  // A grey accent has no scale. Any other needs room below it for its hover shade.
  const room = isGrey || !range.min ? 0 : (own - range.min) / 4
  const fill = clamp(wanted, including(own, { min: Math.max(FILL.min, range.min + room), max: range.max }))
  const text = clamp(wanted, including(own, TEXT))

  /** The accent pushes the steps that it moves towards. The others stay, so no two come nearer in contrast. */
  function stepLuminance(luminance: number): number {
    if (fill < own && luminance < own && luminance > range.min)
      return stretch(luminance, range.min, own, fill)
    if (fill > own && luminance > own && luminance < range.max)
      return stretch(luminance, range.max, own, fill)
    return luminance
  }

  // A dark colour holds little chroma, and would look grey if only its lightness were raised.
  const chroma = tenant.c * Math.sqrt(Math.max(1, Math.min(Math.cbrt(fill), 0.6) / Math.max(tenant.l, 0.1)))

  // Hues differ in how much chroma they can hold, so a full green gets tints as rich as a full blue's.
  const richness = Math.min(1, saturationOf(tenant) / saturationOf(source), tenant.c / VIVID_CHROMA)
  const stepChroma = ({ c }: Oklch): number =>
    isGrey ? chroma : Math.max((chroma * c) / source.c, Math.min(chroma, c * richness))

  function recolor(color: string, use: 'fill' | 'text'): string {
    const step = toOklch(color)
    const isAccent = colorDistance(step, source) < SAME_COLOR
    const before = luminanceOf(color)
    const luminance = use === 'text' ? (isAccent ? text : before) : isAccent ? fill : stepLuminance(before)
    if (isAccent && luminance === wanted) return tenantHex
    // Rounding to hex goes the way that helps the colour's usual partner: white, or else a dark page.
    const isInk = luminance < (accent.scheme === 'light' && range.min === 0 ? 0.5 : 0.19)
    return withLuminance({ ...tenant, c: stepChroma(step) }, luminance, isInk ? 'darker' : 'lighter')
  }

  // Many variables hold the same shade.
  const known: Record<string, string> = {}
  return (color, use = 'fill') => (known[`${use} ${color}`] ??= recolor(color, use))
}
