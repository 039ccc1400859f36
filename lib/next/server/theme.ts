import { createRecolorValue, type RecolorValue } from '../../client/brand-values'
import { toCookieFormat } from '../../client/cookie'
import type { ThemeRules } from '../../client/options'
import { computeAttributes, computeState, type ThemeState } from '../../client/state'
import type { ClientTheme } from '../../react/context'
import { getOwn } from '../../shared/objects'
import { quote } from '../../shared/text'
import { followsChoice } from '../../stylesheet/css'
import { listChoices, type ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { themeForScheme } from '../../tokens/offered'
import { inPalette } from '../../tokens/palettes'
import { type Schema, type ThemeTokens, typedTokens } from '../../tokens/schema'
import { toSrgbTokens } from '../../tokens/srgb'
import { describeHead, type ForcedRoute, needsScript, type ThemeTagsProps } from '../head/describe'
import { rememberTheme } from '../head/picked-theme'
import { BASE_PATH } from '../internals/base-path'
import type { HtmlAttributes, RenderContext } from '../modes/mode'
import { getPagePalettes, type PagePalettes } from '../palettes/page'
import { CHOICE_PATH } from '../protocol'
import { getChoices, getTenantStyles, isRuledOutByScheme } from '../tenant-styles'

export interface Theme<Tokens extends Schema = Schema, Name extends string = string> {
  tenant: ResolvedTenant
  /** The visitor's choice, or the tenant's default. */
  theme: Name
  /** The theme on screen, unless it is `system`, which only the browser can resolve. */
  resolvedTheme?: Name
  forcedTheme?: Name
  themes: Name[]
  /** The visitor's palette, where the brand has some. A prerendered page does not know it. */
  palette?: string
  /** The values of the theme on screen; under `system`, of its light half. */
  readonly tokens: ThemeTokens<Tokens>
  /** With `srgb`, colours are hex or `rgba()`, for what knows nothing newer, such as `ImageResponse` and email. */
  tokensOf(theme: Name, options?: { srgb?: boolean }): ThemeTokens<Tokens>
  /** The tenant's colour for one of the app's, in the scheme on screen; under `system`, in light. */
  recolor: RecolorValue
  /** The nonce in the request's Content-Security-Policy, if it has one. */
  nonce?: string
  /** Spread on `<html>`. */
  html: HtmlAttributes
  /** Your own classes for `<html>`, with the theme's added if it has one. */
  withClass(className?: string): string | undefined
  /** Spread on `<ThemeProvider>`. */
  client: ClientTheme
  /** @internal What `<ThemeHead>` renders. */
  readonly head: ThemeTagsProps
  /** Return it from `generateViewport`. It is all that reaches the bare page that Next sends for an error. */
  viewport: { colorScheme?: 'light' | 'dark' | 'light dark' }
}

export function listForcedRoutes(
  { forcedThemes }: ResolvedConfig,
  choices: string[],
  prefix?: string,
): ForcedRoute[] {
  const optionalPrefix = prefix ? `(?:${prefix})?` : ''
  return forcedThemes
    .filter(([, theme]) => choices.includes(theme))
    .map(([pattern, theme]) => [optionalPrefix + pattern, theme])
}

function findForcedTheme(routes: ForcedRoute[], url: string | undefined): string | undefined {
  const pathname = url?.split('?')[0]
  return routes.find(([pattern]) => pathname?.match(`^${pattern}`))?.[1]
}

function createClientProps(
  config: ResolvedConfig,
  context: RenderContext,
  rules: ThemeRules,
  { savedTheme }: ThemeState,
): ClientTheme {
  const { tenant, url, prefix = '', isPrerendered, hasMiddleware, version } = context
  const { logo } = tenant.brand
  const { query } = config.selection
  return {
    ...rules,
    tenant: tenant.id,
    name: tenant.name,
    // An image in a data URL is too long to send with every page.
    ...(logo && !JSON.stringify(logo).includes('"data:') && { logo }),
    cookie: toCookieFormat(config.cookie),
    ...(savedTheme && { saved: savedTheme }),
    ...(hasMiddleware && { endpoint: BASE_PATH + prefix + CHOICE_PATH }),
    ...(url && { returnTo: BASE_PATH + url }),
    ...(isPrerendered && { cached: true }),
    ...(version &&
      config.tenants && { check: { url: BASE_PATH + CHOICE_PATH, version, ...(query && { query }) } }),
  }
}

export function toHtmlAttributes(rules: ThemeRules, state: ThemeState): HtmlAttributes {
  const { class: className, ...attributes } = computeAttributes(rules, state)
  return { ...attributes, ...(className && { className }) }
}

function createHtmlProps(config: ResolvedConfig, client: ClientTheme, state: ThemeState): HtmlAttributes {
  return {
    'data-tenant': client.tenant!,
    ...toHtmlAttributes(client, state),
    ...(needsScript(config, client) && { suppressHydrationWarning: true }),
  }
}

/** The palette script may change `data-palette` before React starts. */
function createPaletteAttributes({ chosen, options }: PagePalettes): HtmlAttributes {
  const attributes = { 'data-palettes': JSON.stringify(options), ...(chosen && { 'data-palette': chosen }) }
  return { ...attributes, suppressHydrationWarning: true }
}

function readTokens(
  { schema }: ResolvedConfig,
  { id, brand }: ResolvedTenant,
  name: string,
  srgb = false,
): ThemeTokens<Schema> {
  const theme =
    name === 'system' && (brand.system || brand.scheme)
      ? themeForScheme(brand, 'light')
      : getOwn(brand.themes, name)
  if (!theme)
    throw new Error(`${id} has no theme ${quote(name)}. It offers ${listChoices(brand).join(', ')}.`)
  return typedTokens(schema, srgb ? toSrgbTokens(schema, theme.tokens) : theme.tokens)
}

/** Decides which theme a page shows, and gathers what the layout spreads on its elements. */
export function createTheme(config: ResolvedConfig, context: RenderContext, forced?: string): Theme {
  const { tenant } = context
  const layoutTheme = forced && !isRuledOutByScheme(tenant, forced) ? forced : undefined
  const styles = getTenantStyles(config, tenant)
  const choices = getChoices(config, tenant)
  if (layoutTheme && !choices.includes(layoutTheme))
    throw new Error(`Cannot force ${quote(layoutTheme)}: ${tenant.id} offers ${choices.join(', ')}.`)

  const forcedRoutes = layoutTheme ? [] : listForcedRoutes(config, choices, context.prefix)
  const forcedTheme = layoutTheme ?? findForcedTheme(forcedRoutes, context.url)
  const rules = { ...styles.rules, ...(forcedTheme && { forcedTheme }) }
  const state = computeState(rules, context.cookie)

  const client = createClientProps(config, context, rules, state)
  const html = createHtmlProps(config, client, state)
  const palettes = getPagePalettes(config, tenant, client, context.paletteCookie)
  if (palettes) {
    Object.assign(client, { palettes: palettes.choices, palette: palettes.chosen })
    Object.assign(html, createPaletteAttributes(palettes))
  }
  const { brandValues } = styles
  if (brandValues) client.brandValues = brandValues
  const shown = { ...tenant, brand: inPalette(tenant.brand, palettes?.chosen) }
  const theme: Theme = {
    tenant,
    theme: state.theme,
    resolvedTheme: state.resolvedTheme,
    forcedTheme,
    themes: choices,
    palette: palettes?.chosen,
    get tokens() {
      return readTokens(config, shown, state.resolvedTheme ?? 'system')
    },
    tokensOf: (name, options) => readTokens(config, shown, name, options?.srgb),
    recolor: createRecolorValue(brandValues?.[palettes?.chosen ?? ''], state.scheme),
    nonce: context.nonce,
    html,
    withClass: (className) => [className, html.className].filter(Boolean).join(' ') || undefined,
    client,
    get head() {
      return describeHead(config, {
        tenant,
        client,
        forcedRoutes,
        layoutTheme,
        palettes,
        prefix: context.prefix,
      })
    },
    viewport: followsChoice(config.stylesheet) ? { colorScheme: state.scheme ?? 'light dark' } : {},
  }
  rememberTheme(theme)
  return theme
}
