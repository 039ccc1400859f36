import { toRgb } from '../tokens/color'
import type { Scheme } from '../tokens/schema'
import type { CssTokens } from '../tokens/validate'
import { BLACK, type Canvas, createCanvas, takesLightText, WHITE } from './canvas'
import { isDistinct, nextSeries } from './charts'
import { RATIO } from './pairs'
import { contrast, hexOf, nearestReadable, type Tone, toneOf } from './tone'

export interface Seeds {
  color: string
  secondaryColor?: string
  neutral?: string
}

interface Mood {
  /** Whether the page takes light text. A tenant's background decides this, whatever the scheme. */
  dark: boolean
  brand: Tone
  second: Tone
  /** A tinted grey; `tint` scales how much of the hue shows. */
  grey(l: number, tint?: number): Tone
  /** The background, moved this far toward the text. */
  raised(step: number, tint?: number): Tone
}

/** Below this chroma a colour reads as grey. */
const GREY = 0.03

const STATUS = {
  destructive: { light: { l: 0.55, c: 0.21, h: 27 }, dark: { l: 0.7, c: 0.18, h: 23 } },
  success: { light: { l: 0.52, c: 0.13, h: 152 }, dark: { l: 0.75, c: 0.16, h: 154 } },
  warning: { light: { l: 0.81, c: 0.16, h: 78 }, dark: { l: 0.83, c: 0.15, h: 82 } },
}

function paintBackground(canvas: Canvas, scheme: Scheme, seeds: Seeds): Mood {
  const brand = toneOf(canvas.tokens.primary ?? seeds.color)
  // Yellow turns dark greys olive, so it tints them less.
  const mostTint = brand.h > 85 && brand.h < 135 ? 0.006 : 0.014
  let tint = seeds.neutral ? toneOf(seeds.neutral) : { ...brand, c: Math.min(brand.c * 0.09, mostTint) }
  if (canvas.tokens.background && !seeds.neutral) tint = toneOf(canvas.tokens.background)
  const grey = (l: number, share = 1): Tone => ({ l, c: Math.min(tint.c, 0.04) * share, h: tint.h })

  const isOwn = 'background' in canvas.tokens
  canvas.surface('background', scheme === 'dark' ? grey(0.16, 0.8) : grey(0.993, 0.2))
  const page = toneOf(canvas.seen('background'))
  const dark = takesLightText(canvas.seen('background'))
  return {
    dark,
    brand,
    second: seeds.secondaryColor ? toneOf(seeds.secondaryColor) : brand,
    grey,
    raised(step, share = 1) {
      // Steps up from pure black are too small to see.
      const l = dark ? Math.max(page.l, 0.13) + step : page.l - step
      return isOwn ? { ...page, l } : grey(l, share)
    },
  }
}

function paintNeutrals(canvas: Canvas, { dark, grey, raised }: Mood): void {
  const ink = dark ? WHITE : BLACK
  canvas.surface('card', dark ? raised(0.045) : raised(-0.02, 0), ink)
  canvas.surface('popover', dark ? raised(0.07) : toneOf(canvas.seen('card')), ink)
  canvas.surface('muted', dark ? raised(0.105) : raised(0.03, 0.5), ink)
  canvas.surface('sidebar', dark ? raised(0.03) : raised(0.014, 0.4), ink)

  canvas.ink('foreground', grey(dark ? 0.97 : 0.2, dark ? 0.4 : 1.2))
  const text = toneOf(canvas.seen('foreground'))
  for (const name of ['card', 'popover', 'sidebar']) canvas.ink(`${name}-foreground`, text)
  canvas.ink('muted-foreground', grey(dark ? 0.73 : 0.5, 1.4))
  canvas.ink('input', grey(dark ? 0.5 : 0.67, 1.2))
  canvas.put('border', () => hexOf(dark ? raised(0.145) : raised(0.08, 0.8)))
  canvas.put('sidebar-border', () => canvas.tokens.border!)
}

/** White on a fill if that reads, else a deep shade of the fill's own hue. */
function paintLabel(canvas: Canvas, fill: string): void {
  const color = canvas.seen(fill)
  const { c, h } = toneOf(color)
  const light = contrast(color, WHITE) >= canvas.ratio || takesLightText(color)
  canvas.ink(`${fill}-foreground`, light ? { l: 1, c: 0, h } : { l: 0.19, c: Math.min(c, 0.035), h })
}

/** The brand colour itself wherever it shows against the page, else the same hue at a lightness that does. */
function primaryFor(canvas: Canvas, { dark, brand }: Mood, color: string): string {
  const page = canvas.seen('background')
  const standsOut = contrast(toRgb(color), page)
  if (dark) {
    if (standsOut >= 6) return color
    if (brand.c < GREY) return hexOf({ ...brand, l: 0.92 })
    // Dark shades hold little chroma; lifted as they are, they would look grey.
    const c = Math.min(brand.c * Math.sqrt(Math.max(1, 0.5 / brand.l)), 0.2)
    return nearestReadable({ ...brand, c, l: Math.max(brand.l, 0.69) }, [page], RATIO.text)
  }
  if (standsOut >= 1.15 || brand.c >= 0.06) return color
  return hexOf({ ...brand, l: brand.c < GREY ? 0.22 : 0.84 })
}

function paintBrand(canvas: Canvas, mood: Mood, seeds: Seeds): void {
  const { dark, brand, second, raised } = mood
  if (!canvas.tokens.primary) {
    const primary = primaryFor(canvas, mood, seeds.color)
    const label = canvas.tokens['primary-foreground']
    const fill = toRgb(primary)
    const ink = label ? toRgb(label) : contrast(fill, WHITE) >= RATIO.text ? WHITE : BLACK
    if (contrast(fill, ink) >= canvas.ratio) canvas.put('primary', () => primary)
    else canvas.surface('primary', toneOf(primary), ink)
  }
  paintLabel(canvas, 'primary')

  const wash = (name: string, { c, h }: Tone, step: number, most: number): void => {
    const tone = { l: raised(dark ? step + 0.085 : step).l, c: Math.min(c * 0.3, most), h }
    canvas.surface(name, tone, dark ? WHITE : BLACK)
    canvas.ink(`${name}-foreground`, { l: dark ? 0.93 : 0.33, c: Math.min(c * 0.5, dark ? 0.04 : 0.09), h })
  }
  wash('secondary', second, 0.05, seeds.secondaryColor ? 0.05 : 0.018)
  wash('accent', brand, 0.042, dark ? 0.045 : 0.03)
  wash('sidebar-accent', brand, 0.042, dark ? 0.045 : 0.03)

  const primary = toneOf(canvas.seen('primary'))
  canvas.ink('link', primary, ['muted', 'accent'])
  canvas.ink('ring', primary)
  canvas.put('sidebar-ring', () => canvas.tokens.ring!)
  if (canvas.tokens['sidebar-primary-foreground']) canvas.surface('sidebar-primary', primary)
  canvas.put('sidebar-primary', () => canvas.tokens.primary!)
  paintLabel(canvas, 'sidebar-primary')
}

function paintStatus(canvas: Canvas, { dark }: Mood): void {
  for (const [name, tones] of Object.entries(STATUS)) {
    const tone = tones[dark ? 'dark' : 'light']
    // Red and green also serve as text on the page. Amber that dark would be brown.
    const onPage = name === 'warning' ? [] : [canvas.seen('background'), canvas.seen('card')]
    const ideal = toneOf(nearestReadable(tone, onPage, canvas.ratio))
    canvas.surface(name, ideal, takesLightText(toRgb(hexOf(ideal))) ? WHITE : BLACK)
    paintLabel(canvas, name)
  }
}

function paintCharts(canvas: Canvas, { dark, brand, second }: Mood): void {
  const names = [1, 2, 3, 4, 5].map((series) => `chart-${series}`)
  const visible = (tone: Tone): Tone => toneOf(nearestReadable(tone, [canvas.seen('card')], 1.8))
  const favourites = [toneOf(canvas.seen('primary')), ...(second === brand ? [] : [second])].map(visible)
  for (const name of names) {
    const taken = names.filter((other) => canvas.tokens[other]).map((other) => toneOf(canvas.seen(other)))
    canvas.put(name, () =>
      hexOf(favourites.find((tone) => isDistinct(tone, taken)) ?? nextSeries(taken, dark)),
    )
  }
}

function paint(scheme: Scheme, seeds: Seeds, given: CssTokens, ratio: number): CssTokens {
  const canvas = createCanvas(given, ratio)
  const mood = paintBackground(canvas, scheme, seeds)
  paintNeutrals(canvas, mood)
  paintBrand(canvas, mood, seeds)
  paintStatus(canvas, mood)
  paintCharts(canvas, mood)
  return canvas.tokens
}

/** Every colour of the default schema for one theme, at normal and at raised contrast, around the given tokens. */
export function derivePalette(scheme: Scheme, seeds: Seeds, given: CssTokens): [CssTokens, CssTokens] {
  const normal = paint(scheme, seeds, given, RATIO.text)
  const unaffected = Object.entries(normal).filter(([name]) => /^chart-|ring$|^input$/.test(name))
  const more = paint(scheme, seeds, { ...Object.fromEntries(unaffected), ...given }, RATIO.moreText)
  return [normal, more]
}
