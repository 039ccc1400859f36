import { getOwn } from '../shared/objects'
import { cssString } from './css-value'
import { offeredDefault, offeredThemes } from './offered'
import { optionalDeclarations } from './optional'
import { type Scheme, SCHEME_VARIABLE } from './schema'
import type { CssTokens } from './validate'

export interface ResolvedTheme {
  scheme: Scheme
  tokens: CssTokens
  /** The tokens that change under `prefers-contrast: more`. */
  moreContrast: CssTokens
}

export interface FontFace {
  family: string
  /** The path or https URL of a WOFF2 file. */
  src: string
  /** One weight, or a variable font's range such as `"100 900"`. */
  weight?: string
  style?: 'normal' | 'italic'
  /** The characters that the file is for, such as `"U+0400-045F"`. A page without any does not fetch it. */
  unicodeRange?: string
}

export interface Logo {
  light: string
  dark?: string
  /** A square image for the favicon and app icons. */
  icon?: string
  /** The width of `light` over its height. */
  aspectRatio?: number
  /** A colour to put behind the logo in the themes of a scheme. */
  plate?: Partial<Record<Scheme, string>>
}

/** A brand with every token of every theme filled in and validated. */
export interface ResolvedBrand {
  themes: Record<Scheme, ResolvedTheme> & Record<string, ResolvedTheme>
  /** The themes that the choice `system` stands for, or `false` where it is not offered. */
  system: Record<Scheme, string> | false
  /** Set for a light-only or dark-only brand. `themes` still has the others, which are not offered. */
  scheme?: Scheme
  /** Other colours that a visitor may choose. Each has all of the brand's themes. */
  palettes?: Record<string, { label?: string; themes: ResolvedBrand['themes'] }>
  logo?: Logo
  fonts?: FontFace[]
  /** Custom CSS, written anew from what was parsed, so that it is safe in a `<style>`. */
  css?: string
}

export interface BrandCssOptions {
  /** Limits the rules to elements that carry this `data-tenant`, for a brand shown inside another's page. */
  tenant?: string
  /** The `data-theme` value of each theme that does not go by its name. */
  values?: Record<string, string>
  /** The theme of a page with no `data-theme`, where that is not `system`. */
  defaultTheme?: string
}

export const DARK_OS = '@media (prefers-color-scheme:dark)'
export const MORE_CONTRAST = '@media (prefers-contrast:more)'
export const PRINT = '@media print'
/** On every element that Tincture themes, apart from the root. */
export const SCOPE_CLASS = '.tincture-scope'
/** Keeps a dark page's backgrounds on paper, where browsers would leave its light text on white. */
export const KEEP_BACKGROUNDS = '-webkit-print-color-adjust:exact;print-color-adjust:exact'
// Layered, so that an app's own rules and utilities win.
const PAINT_BODY = '@layer base{body{background:var(--background);color:var(--foreground)}}'

export function rule(selector: string, declarations: string[]): string {
  return declarations.length ? `${selector}{${declarations.join(';')}}` : ''
}

function tokenRule(selector: string, tokens: CssTokens, scheme?: Scheme): string {
  const lines = Object.entries(tokens).map(([name, value]) => `--${name}:${value}`)
  lines.push(...optionalDeclarations(tokens))
  if (scheme) lines.unshift(`color-scheme:${scheme}`, `--${SCHEME_VARIABLE}:${scheme}`)
  return rule(selector, lines)
}

export function atRule(prelude: string, rules: string): string {
  return rules && `${prelude}{${rules}}`
}

export function fontFaceCss({
  family,
  src,
  weight = '400',
  style = 'normal',
  unicodeRange,
}: FontFace): string {
  const range = unicodeRange ? `;unicode-range:${unicodeRange}` : ''
  const source = `url(${cssString(src)}) format("woff2")`
  return `@font-face{font-family:${cssString(family)};src:${source};font-weight:${weight};font-style:${style};font-display:swap${range}}`
}

/** The CSS of one theme. */
export function themeCss(theme: ResolvedTheme, selector = ':root'): string {
  return (
    tokenRule(selector, theme.tokens, theme.scheme) +
    atRule(MORE_CONTRAST, tokenRule(selector, theme.moreContrast))
  )
}

export interface PageCssOptions extends BrandCssOptions {
  /** The app has dark rules of its own, which would stay on paper if only the tokens turned light. */
  hasOwnDarkRules?: boolean
  /** For a palette: a selector of the elements that it applies to, which also makes it outrank the brand's rules. */
  within?: string
}

interface Selectors {
  /** What has the default theme without asking for it. */
  root: string
  /** What a `data-theme` counts on. Empty for any element. */
  themed: string
}

type WriteRule = (selector: string, theme: ResolvedTheme) => string

/** Every theme as the light one. It leaves a page under `.dark` whole, since rules for that class would stay. */
function printInLight(brand: ResolvedBrand, { root, themed }: Selectors): string {
  const { scheme, tokens } = brand.themes[brand.system ? brand.system.light : 'light']!
  const themes = offeredThemes(brand)
  const differing = Object.entries(tokens).filter(([name, value]) =>
    Object.values(themes).some((theme) => theme.tokens[name] !== value),
  )
  const selector = `:is(:where(${root}),${themed}[data-theme]):where(:not(.dark,.dark *))`
  return tokenRule(selector, Object.fromEntries(differing), scheme)
}

function themesCss(brand: ResolvedBrand, options: PageCssOptions, selectors: Selectors): string {
  const { system } = brand
  const themes = offeredThemes(brand)
  const { root, themed } = selectors
  const { values } = options
  const defaultTheme = offeredDefault(brand, options.defaultTheme)

  function selectorOf(choice: string): string {
    const chosen = `${themed}[data-theme=${cssString(getOwn(values, choice) ?? choice)}]`
    // :where() has no specificity, so a chosen theme wins wherever it stands in the list.
    return choice === defaultTheme ? `:where(${root}),${chosen}` : chosen
  }

  function everyTheme(write: WriteRule): string {
    const rules = Object.entries(themes).map(([name, theme]) => {
      const choices = system && name === system.light ? ['system', name] : [name]
      return write(choices.map(selectorOf).join(), theme)
    })
    if (system) rules.push(atRule(DARK_OS, write(selectorOf('system'), themes[system.dark]!)))
    return rules.join('')
  }

  // Every theme restates the same names, or one theme's override would leak into the next under `system`.
  const contrasted = new Set(Object.values(themes).flatMap((theme) => Object.keys(theme.moreContrast)))
  const withMoreContrast = ({ tokens, moreContrast }: ResolvedTheme): CssTokens =>
    Object.fromEntries([...contrasted].map((name) => [name, moreContrast[name] ?? tokens[name]!]))

  // The print script switches to the light theme, for which a dark-only brand has no other rule.
  const lightForPrint = themes.light ? '' : tokenRule(selectorOf('light'), brand.themes.light.tokens, 'light')
  const printRules = options.hasOwnDarkRules
    ? everyTheme((selector, { scheme }) => (scheme === 'dark' ? `${selector}{${KEEP_BACKGROUNDS}}` : '')) +
      lightForPrint
    : printInLight(brand, selectors)

  return (
    everyTheme((selector, theme) => tokenRule(selector, theme.tokens, theme.scheme)) +
    atRule(
      MORE_CONTRAST,
      everyTheme((selector, theme) => tokenRule(selector, withMoreContrast(theme))),
    ) +
    atRule(PRINT, printRules)
  )
}

function wholeBrandCss(brand: ResolvedBrand, options: PageCssOptions, selectors: Selectors): string {
  const paintsBody = options.tenant === undefined && !options.within && !!brand.themes.light.tokens.background
  return (
    (brand.fonts ?? []).map(fontFaceCss).join('') +
    themesCss(brand, options, selectors) +
    (paintsBody ? PAINT_BODY : '')
  )
}

/** The CSS of every theme that a brand offers, selected by `data-theme`, with `system` left to a media query. */
export function brandCss(brand: ResolvedBrand, options: BrandCssOptions = {}): string {
  const scope = options.tenant === undefined ? '' : `[data-tenant=${cssString(options.tenant)}]`
  return wholeBrandCss(brand, options, { root: scope || ':root', themed: scope })
}

/** `brandCss` for a page that other libraries share: their `data-theme` and `data-tenant` select nothing. */
export function pageCss(brand: ResolvedBrand, options: PageCssOptions = {}): string {
  if (options.within) {
    const themed = `:where(:root,${SCOPE_CLASS}:not([data-tenant]))${options.within}`
    return wholeBrandCss(brand, options, { root: `:root${options.within}`, themed })
  }
  if (options.tenant === undefined)
    return wholeBrandCss(brand, options, { root: ':root', themed: `:where(:root,${SCOPE_CLASS})` })
  const scope = `:where(${SCOPE_CLASS})[data-tenant=${cssString(options.tenant)}]`
  return wholeBrandCss(brand, options, { root: scope, themed: scope })
}
