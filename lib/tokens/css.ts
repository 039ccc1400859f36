import { cssString } from './css-value'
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
  /** The path of a WOFF2 file. */
  src: string
  /** One weight, or a variable font's range such as `"100 900"`. */
  weight?: string
  style?: 'normal' | 'italic'
}

export interface Logo {
  light: string
  dark?: string
}

/** A brand with every token of every theme filled in and validated. */
export interface ResolvedBrand {
  themes: Record<Scheme, ResolvedTheme> & Record<string, ResolvedTheme>
  /** The themes that the choice `system` stands for, or `false` where it is not offered. */
  system: Record<Scheme, string> | false
  logo?: Logo
  fonts?: FontFace[]
}

export interface BrandCssOptions {
  /** Limits the rules to elements that carry this `data-tenant`, for a brand shown inside another's page. */
  tenant?: string
  /** The `data-theme` value of each theme that does not go by its name. */
  values?: Record<string, string>
  /** The theme of a page with no `data-theme`, where that is not `system`. */
  defaultTheme?: string
}

const DARK_OS = '@media (prefers-color-scheme:dark)'
// Layered, so that an app's own rules and utilities win.
const PAINT = '@layer base{body{background:var(--background);color:var(--foreground)}}'

function rule(selector: string, tokens: CssTokens, scheme?: Scheme): string {
  const lines = Object.entries(tokens).map(([name, value]) => `--${name}:${value}`)
  if (scheme) lines.unshift(`color-scheme:${scheme}`, `--${SCHEME_VARIABLE}:${scheme}`)
  return lines.length ? `${selector}{${lines.join(';')}}` : ''
}

function atRule(prelude: string, rules: string): string {
  return rules && `${prelude}{${rules}}`
}

export function fontFaceCss({ family, src, weight = '400', style = 'normal' }: FontFace): string {
  const source = `url(${cssString(src)}) format("woff2")`
  return `@font-face{font-family:${cssString(family)};src:${source};font-weight:${weight};font-style:${style};font-display:swap}`
}

/** The CSS of one theme. */
export function themeCss(theme: ResolvedTheme, selector = ':root'): string {
  return (
    rule(selector, theme.tokens, theme.scheme) +
    atRule('@media (prefers-contrast:more)', rule(selector, theme.moreContrast))
  )
}

/** The CSS of all of a brand's themes, selected by `data-theme`, with `system` left to a media query. */
export function brandCss(brand: ResolvedBrand, options: BrandCssOptions = {}): string {
  const { themes, system } = brand
  const { tenant, values = {}, defaultTheme = system ? 'system' : 'light' } = options
  const scope = tenant === undefined ? '' : `[data-tenant=${cssString(tenant)}]`
  const selectorOf = (choice: string): string =>
    // :where() has no specificity, so a chosen theme wins wherever it stands in the list.
    (choice === defaultTheme ? `:where(${scope || ':root'}),` : '') +
    `${scope}[data-theme=${cssString(Object.hasOwn(values, choice) ? values[choice]! : choice)}]`

  const rules = (write: (selector: string, theme: ResolvedTheme) => string): string =>
    Object.entries(themes)
      .map(([name, theme]) =>
        write((system && name === system.light ? `${selectorOf('system')},` : '') + selectorOf(name), theme),
      )
      .join('') + (system ? atRule(DARK_OS, write(selectorOf('system'), themes[system.dark]!)) : '')

  const contrasted = new Set(Object.values(themes).flatMap((theme) => Object.keys(theme.moreContrast)))
  // Every theme restates the same names, or one theme's override would leak into the next under `system`.
  const withMoreContrast = ({ tokens, moreContrast }: ResolvedTheme): CssTokens =>
    Object.fromEntries([...contrasted].map((name) => [name, moreContrast[name] ?? tokens[name]!]))

  return (
    (brand.fonts ?? []).map(fontFaceCss).join('') +
    rules((selector, theme) => rule(selector, theme.tokens, theme.scheme)) +
    atRule(
      '@media (prefers-contrast:more)',
      rules((selector, theme) => rule(selector, withMoreContrast(theme))),
    ) +
    (!scope && themes.light.tokens.background ? PAINT : '')
  )
}
