import { createLru } from '../../shared/lru'
import type { Scheme } from '../../tokens/schema'
import type { CssTokens } from '../../tokens/validate'
import { deriveChartColors } from './charts'
import { BLACK, needsLightText, type Oklch, oklchToHex, toOklch, WHITE } from '../color-math'
import { MIN_CONTRAST } from '../pairs'
import { createPaletteBuilder, type PaletteBuilder } from './builder'
import { derivePrimary } from './primary'
import { deriveStatusColors } from './status'

/** The colours that a palette is derived from. */
export interface Seeds {
  color: string
  secondaryColor?: string
  neutral?: string
}

type PaletteOptions = Seeds & { vivid?: boolean }

/** What every later step needs to know, once the page's background is settled. */
interface BaseColors {
  /** Whether the page needs light text. A tenant's own background decides this, whatever the scheme. */
  isDark: boolean
  brand: Oklch
  secondary: Oklch
  /** A grey with a hint of the brand's hue. `tintScale` multiplies its chroma. */
  grey(lightness: number, tintScale?: number): Oklch
  /** The page's background with its lightness moved toward the text's by `step`. */
  surface(step: number, tintScale?: number): Oklch
}

/** The hue and chroma of the greys. */
function greyTint(brand: Oklch, neutral: string | undefined): Oklch {
  if (neutral) return toOklch(neutral)
  // Yellow turns dark greys olive, so it tints them less.
  const isYellow = brand.h > 85 && brand.h < 135
  return { ...brand, c: Math.min(brand.c * 0.09, isYellow ? 0.006 : 0.014) }
}

function deriveBackground(palette: PaletteBuilder, scheme: Scheme, seeds: Seeds): BaseColors {
  const givenBackground = palette.tokens.background
  const brand = toOklch(palette.tokens.primary ?? seeds.color)
  const tint = greyTint(brand, seeds.neutral ?? givenBackground)
  const grey = (l: number, tintScale = 1): Oklch => ({ l, c: Math.min(tint.c, 0.04) * tintScale, h: tint.h })

  palette.setBackground('background', scheme === 'dark' ? grey(0.16, 0.8) : grey(0.993, 0.2))
  const page = toOklch(palette.opaque('background'))
  const isDark = needsLightText(palette.opaque('background'))
  return {
    isDark,
    brand,
    secondary: seeds.secondaryColor ? toOklch(seeds.secondaryColor) : brand,
    grey,
    surface(step, tintScale = 1) {
      // Steps up from pure black are too small to see.
      const l = isDark ? Math.max(page.l, 0.13) + step : page.l - step
      return givenBackground ? { ...page, l } : grey(l, tintScale)
    },
  }
}

function deriveNeutrals(palette: PaletteBuilder, { isDark, grey, surface }: BaseColors): void {
  const text = isDark ? WHITE : BLACK
  palette.setBackground('card', isDark ? surface(0.045) : surface(-0.02, 0), text)
  palette.setBackground('popover', isDark ? surface(0.07) : toOklch(palette.opaque('card')), text)
  palette.setBackground('muted', isDark ? surface(0.105) : surface(0.03, 0.5), text)
  palette.setBackground('sidebar', isDark ? surface(0.03) : surface(0.014, 0.4), text)

  palette.setForeground('foreground', isDark ? grey(0.97, 0.4) : grey(0.2, 1.2))
  const foreground = toOklch(palette.opaque('foreground'))
  for (const name of ['card', 'popover', 'sidebar']) palette.setForeground(`${name}-foreground`, foreground)
  palette.setForeground('muted-foreground', grey(isDark ? 0.73 : 0.5, 1.4))
  palette.setForeground('input', grey(isDark ? 0.5 : 0.67, 1.2))
  palette.setDefault('border', () => oklchToHex(isDark ? surface(0.145) : surface(0.08, 0.8)))
  palette.setDefault('sidebar-border', () => palette.tokens.border!)
}

/** Backgrounds with a little of a brand colour in them, and their text. */
function deriveTintedSurfaces(palette: PaletteBuilder, base: BaseColors, seeds: Seeds): void {
  const { isDark, brand, secondary, surface } = base

  function derive(name: string, { c, h }: Oklch, step: number, maxChroma: number): void {
    const { l } = surface(isDark ? step + 0.085 : step)
    palette.setBackground(name, { l, c: Math.min(c * 0.3, maxChroma), h }, isDark ? WHITE : BLACK)
    const text = { l: isDark ? 0.93 : 0.33, c: Math.min(c * 0.5, isDark ? 0.04 : 0.09), h }
    palette.setForeground(`${name}-foreground`, text)
  }
  derive('secondary', secondary, 0.05, seeds.secondaryColor ? 0.05 : 0.018)
  for (const name of ['accent', 'sidebar-accent']) derive(name, brand, 0.042, isDark ? 0.045 : 0.03)
}

/** The link, the focus ring and the sidebar's button, which all follow `primary`. */
function deriveFromPrimary(palette: PaletteBuilder): void {
  const primary = toOklch(palette.opaque('primary'))
  palette.setForeground('link', primary, ['muted', 'accent'])
  palette.setForeground('ring', primary)
  palette.setForeground('sidebar-ring', toOklch(palette.opaque('ring')))
  if (palette.tokens['sidebar-primary-foreground']) palette.setBackground('sidebar-primary', primary)
  else palette.setDefault('sidebar-primary', () => palette.tokens.primary!)
  palette.setLabel('sidebar-primary')
}

/** The order matters: each step reads the colours of those before it. */
function deriveColors(
  scheme: Scheme,
  seeds: PaletteOptions,
  given: CssTokens,
  textContrast: number,
): CssTokens {
  const palette = createPaletteBuilder(given, textContrast)
  const base = deriveBackground(palette, scheme, seeds)
  deriveNeutrals(palette, base)
  derivePrimary(palette, seeds.color, seeds.vivid)
  deriveTintedSurfaces(palette, base, seeds)
  deriveFromPrimary(palette)
  deriveStatusColors(palette, base.isDark)
  deriveChartColors(palette, base.isDark, seeds.secondaryColor ? base.secondary : undefined)
  return palette.tokens
}

type Derived = readonly [normal: Readonly<CssTokens>, moreContrast: Readonly<CssTokens>]

/** Room for a few of the largest brands, at about 5 KB a theme. */
const recent = createLru<Derived>(1000)

/** Every colour of the default schema for one theme, at normal and at raised contrast, around the given tokens. */
export function derivePalette(scheme: Scheme, seeds: PaletteOptions, given: CssTokens): Derived {
  const key = JSON.stringify([scheme, seeds, given])
  const known = recent.get(key)
  if (known) return known
  const normal = deriveColors(scheme, seeds, given, MIN_CONTRAST.text)
  // Raised contrast is for text, so charts, rings and input borders keep their colours.
  const nonText = Object.entries(normal).filter(([name]) => /^chart-|ring$|^input$/.test(name))
  const fixed = { ...Object.fromEntries(nonText), ...given }
  const derived: Derived = [normal, deriveColors(scheme, seeds, fixed, MIN_CONTRAST.enhancedText)]
  recent.set(key, derived)
  return derived
}
