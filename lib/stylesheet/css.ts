import type { ThemeRules } from '../client/options'
import { recolorVariables } from '../recolor/deliver'
import { getOwn } from '../shared/objects'
import {
  atRule,
  DARK_OS,
  fontFaceCss,
  KEEP_BACKGROUNDS,
  MORE_CONTRAST,
  type PageCssOptions,
  PRINT,
  rule,
  type ResolvedBrand,
  SCOPE_CLASS,
} from '../tokens/css'
import { cssString } from '../tokens/css-value'
import { optionalDeclarations } from '../tokens/optional'
import { SCHEME_VARIABLE } from '../tokens/schema'
import type { CssTokens } from '../tokens/validate'
import { formatColor, readColorVariable } from './color-format'
import type { StylesheetOptions, StylesheetSettings } from './options'
import type { Overrides } from './overrides'

interface OverridingTenant {
  brand: ResolvedBrand
  overrides: Overrides
}

/** A state of the page, and the theme that it shows. No two hold at once, so no theme leaks into another. */
interface State {
  selector: string
  media?: string
  theme: string
}

/** The tokens that the components read. */
const CONTROL_TOKENS = [
  'background',
  'foreground',
  'primary',
  'primary-foreground',
  'muted',
  'muted-foreground',
  'border',
  'input',
  'ring',
  'radius',
]
const CONTROLS = ':is(.tincture-switcher,.tincture-picker,.tincture-toggle,.tincture-logo)'
const NOT_DARK_OS = '@media not all and (prefers-color-scheme:dark)'

/** Adds the state in which none of the others holds. */
function withBaseTheme(theme: string, others: State[]): State[] {
  const selectors = [...new Set(others.map(({ selector }) => selector))]
  return [{ theme, selector: selectors.length ? `:not(${selectors.join()})` : '' }, ...others]
}

/** A tenant's colours turn dark on the same condition as the app's own, so the two never disagree. */
function listStates(rules: ThemeRules, { dark }: StylesheetSettings): State[] {
  const { system, choiceAttribute = 'data-theme', attribute: [attribute] = [] } = rules
  const light = system ? system.light : 'light'
  if (dark === true) return withBaseTheme('dark', [])
  if (dark) return withBaseTheme('light', [{ theme: 'dark', selector: dark }])

  const selectorOf = (theme: string): string => {
    const value = cssString(getOwn(rules.value, theme) ?? theme)
    return attribute === 'class' ? `[class~=${value}]` : `[${attribute ?? choiceAttribute}=${value}]`
  }
  const others: State[] = Object.keys(rules.themes)
    .filter((theme) => theme !== light)
    .map((theme) => ({ theme, selector: selectorOf(theme) }))
  // An attribute holds the resolved theme. Without one, `system` is left to a media query.
  if (system && !attribute) {
    const selector = selectorOf('system')
    others.push(
      { theme: light, selector, media: NOT_DARK_OS },
      { theme: system.dark, selector, media: DARK_OS },
    )
  }
  return withBaseTheme(light, others)
}

function declare(
  tokens: CssTokens,
  names: string[],
  { targets }: StylesheetSettings,
  background?: string,
): string[] {
  return names.flatMap((name) => {
    const [value, target] = [tokens[name], targets[name]!]
    if (value === undefined) return []
    // A font stack may end in the app's own font, whose variable must then keep its value.
    const variables = target.variables.filter((variable) => !value.split(/[^\w-]+/).includes(variable))
    return variables.map((variable) => `${variable}:${formatColor(value, target.format, background)}`)
  })
}

/** The app's accent in the tenant's colour. A variable for which the tenant sets a token is left to that token. */
function accentCss(
  { brand, overrides }: OverridingTenant,
  theme: string,
  { accent, targets }: StylesheetSettings,
  selector: string,
  isScope: boolean,
): string {
  const { tokens: names, color } = overrides[theme]!
  // A scope must undo the colour of the page around it.
  if (!accent || !(color || isScope)) return ''
  const { scheme, tokens } = brand.themes[theme]!
  const taken = names.flatMap((name) => targets[name]?.variables ?? [])
  const variables = recolorVariables(accent, scheme, color).filter(({ name }) => !taken.includes(name))
  const forControls = ['primary', 'primary-foreground'].filter((name) => color && tokens[name])
  // Text takes its values through inherited variables, so that the nearest scope's win.
  const asText = variables.filter(({ text }) => text)
  return (
    rule(selector, [
      ...variables.map(({ name, value }) => `${name}:${value}`),
      ...asText.map(({ name, text }) => `${name}-as-text:${text}`),
      ...forControls.map((name) => `--tincture-${name}:${tokens[name]}`),
    ]) +
    rule(
      `${selector} :is(${accent.text})`,
      asText.map(({ name }) => `${name}:var(${name}-as-text)`),
    )
  )
}

function stateCss(
  tenant: OverridingTenant,
  state: State,
  stylesheet: StylesheetSettings,
  target: string,
  isScope: boolean,
): string {
  const { brand, overrides } = tenant
  const { scheme, tokens, moreContrast } = brand.themes[state.theme]!
  const names = overrides[state.theme]!.tokens
  const selector = target + state.selector
  const schemeDeclarations = [
    `--${SCHEME_VARIABLE}:${scheme}`,
    ...(stylesheet.colorScheme ? [`color-scheme:${scheme}`] : []),
  ]

  // next/font is often applied to <body>, where it would hide what <html> declares.
  const fonts = names.filter((name) => name.startsWith('font-'))
  const radius = names.filter((name) => name === 'radius')
  const { container } = stylesheet
  const bodyFont = fonts.includes('font-sans') ? [`font-family:${tokens['font-sans']}`] : []
  const underOwnName = names.filter((name) => stylesheet.targets[name]?.variables.includes(`--${name}`))
  const css =
    rule(selector, [
      ...schemeDeclarations,
      ...declare(tokens, names, stylesheet, tokens.background),
      ...optionalDeclarations(Object.fromEntries(underOwnName.map((name) => [name, tokens[name]!]))),
      ...bodyFont,
    ]) +
    accentCss(tenant, state.theme, stylesheet, selector, isScope) +
    rule(`${selector}>body`, [...declare(tokens, fonts, stylesheet), ...bodyFont]) +
    rule(
      `${selector} :is(${container})`,
      container ? declare(tokens, [...fonts, ...radius], stylesheet) : [],
    ) +
    atRule(MORE_CONTRAST, rule(selector, declare(moreContrast, names, stylesheet, tokens.background))) +
    atRule(PRINT, rule(selector, scheme === 'dark' ? [KEEP_BACKGROUNDS] : []))
  return state.media ? atRule(state.media, css) : css
}

/** Tells our own components how to read the app's variables, where `var(--TOKEN)` would be wrong. */
function controlsCss({ targets }: StylesheetSettings): string {
  const aliases: string[] = []
  const hidden: string[] = []
  for (const name of CONTROL_TOKENS) {
    const { variables: [variable] = [], format = 'css' } = targets[name] ?? {}
    const value = variable && readColorVariable(variable, format)
    if (!value) hidden.push(`--${name}:initial`)
    else if (value !== `var(--${name})`) aliases.push(`--tincture-${name}:${value}`)
  }
  return rule(`${CONTROLS},${SCOPE_CLASS}`, aliases) + rule(CONTROLS, hidden)
}

/** What a tenant changes on top of the app's stylesheet, for the whole page, for its scopes or for a palette. */
export function overridesCss(
  tenant: OverridingTenant,
  rules: ThemeRules,
  stylesheet: StylesheetSettings,
  { tenant: scopeTenant, within = '' }: Pick<PageCssOptions, 'tenant' | 'within'> = {},
): string {
  // Each repeat adds specificity, so that these outrank the app's `html.dark` and the like wherever they stand.
  const target = scopeTenant
    ? `${SCOPE_CLASS}[data-tenant=${cssString(scopeTenant)}][data-tenant]`
    : `:is(:root:root:root,${SCOPE_CLASS}:not([data-tenant]))${within}`
  return (
    (tenant.brand.fonts ?? []).map(fontFaceCss).join('') +
    listStates(rules, stylesheet)
      .map((state) => stateCss(tenant, state, stylesheet, target, !!scopeTenant))
      .join('') +
    (scopeTenant || within
      ? ''
      : controlsCss(stylesheet) + keepLightScheme(stylesheet) + printLightScheme(stylesheet))
  )
}

/** Whether the choice decides the page's scheme. It does not where the app has no dark styles, or its own switch. */
export function followsChoice(stylesheet: Pick<StylesheetOptions, 'dark'> | undefined): boolean {
  return stylesheet?.dark === undefined
}

/** An app's own switch often sets `color-scheme` in a style attribute, which outlasts its class in print. */
function printLightScheme({ dark }: StylesheetSettings): string {
  return typeof dark === 'string' ? atRule(PRINT, `:root:not(${dark}){color-scheme:light!important}`) : ''
}

/** `theme.viewport` is for Next's bare error pages. It must not darken the controls of an app that never asked. */
function keepLightScheme(stylesheet: StylesheetSettings): string {
  return followsChoice(stylesheet) && !stylesheet.colorScheme
    ? '@layer base{:where(:root){color-scheme:light}}'
    : ''
}
