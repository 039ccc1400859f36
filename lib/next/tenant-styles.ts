import { withCatalogFonts } from '../brand/fonts/catalog'
import type { BrandValues } from '../client/brand-values'
import type { ThemeRules } from '../client/options'
import { fingerprint } from '../shared/fingerprint'
import { getOwn, mapValues } from '../shared/objects'
import { overridesCss } from '../stylesheet/css'
import { listScriptValues } from '../stylesheet/script-values'
import { listChoices, type ResolvedTenant } from '../tenant/tenant'
import type { ResolvedConfig } from '../tenant/theming'
import { toOpaqueHex } from '../tokens/color'
import { pageCss, type PageCssOptions } from '../tokens/css'
import { offeredThemes } from '../tokens/offered'
import { inPalette } from '../tokens/palettes'

/** What pages need of a tenant, the same for every visitor. */
export interface TenantStyles {
  css: string
  rules: ThemeRules
  /** Each theme's `<meta name="theme-color">`. Absent where the page's background is the app's own. */
  themeColors?: Record<string, string>
  /** With `stylesheet.accent`: the brand's, under `''`, and each palette's. */
  brandValues?: Record<string, BrandValues>
  /** A hash of the tenant, which changes whenever the tenant does. */
  fingerprint: string
}

const BROWSER_BACKGROUND = { light: '#ffffff', dark: '#121212' }

const stylesByConfig = new WeakMap<ResolvedConfig, WeakMap<ResolvedTenant, TenantStyles>>()

const fingerprints = new WeakMap<ResolvedTenant, string>()

/** For the middleware, which needs none of the CSS. */
export function getFingerprint(tenant: ResolvedTenant): string {
  if (!fingerprints.has(tenant)) fingerprints.set(tenant, fingerprint(JSON.stringify(tenant)))
  return fingerprints.get(tenant)!
}

function createRules(config: ResolvedConfig, { brand, defaultTheme }: ResolvedTenant): ThemeRules {
  const { attribute, value, stylesheet } = config
  return {
    themes: mapValues(offeredThemes(brand), ({ scheme }) => scheme),
    system: brand.system,
    defaultTheme,
    ...(attribute.length > 0 && { attribute, value }),
    ...(stylesheet?.usesDataTheme && { choiceAttribute: 'data-tincture-theme' }),
  }
}

export function listThemeColors(
  { schema, stylesheet }: ResolvedConfig,
  { brand, overrides }: ResolvedTenant,
  palette = '',
): TenantStyles['themeColors'] {
  const themes = offeredThemes(inPalette(brand, palette))
  const setsEveryBackground =
    !overrides ||
    Object.keys(themes).every((name) => overrides[palette]![name]!.tokens.includes('background'))
  if (!setsEveryBackground || stylesheet?.dark) return
  const hasBackground = schema.entries.get('background')?.token.type === 'color'
  return mapValues(themes, ({ scheme, tokens }) =>
    hasBackground ? toOpaqueHex(getOwn(tokens, 'background')!) : BROWSER_BACKGROUND[scheme],
  )
}

/** Whether the config says that the app's own CSS turns dark by a class or an attribute. */
export function hasOwnDarkRules({ attribute, stylesheet }: ResolvedConfig): boolean {
  return stylesheet ? typeof stylesheet.dark !== 'boolean' : attribute.length > 0
}

function pageCssOptions(config: ResolvedConfig): PageCssOptions {
  const values = config.attribute.includes('data-theme') ? config.value : undefined
  return { values, hasOwnDarkRules: hasOwnDarkRules(config) }
}

export function tenantCss(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  rules: ThemeRules,
  limits?: Pick<PageCssOptions, 'tenant' | 'within' | 'defaultTheme'>,
  palette = '',
): string {
  const brand = withCatalogFonts(inPalette(tenant.brand, palette), config)
  return config.stylesheet
    ? overridesCss({ brand, overrides: tenant.overrides![palette]! }, rules, config.stylesheet, limits)
    : pageCss(brand, { ...pageCssOptions(config), ...limits })
}

function listBrandValues(
  { stylesheet }: ResolvedConfig,
  { brand, overrides }: ResolvedTenant,
): TenantStyles['brandValues'] {
  const accent = stylesheet?.accent
  return (
    accent &&
    mapValues(overrides!, (changes, name) => listScriptValues(inPalette(brand, name), changes, accent))
  )
}

function createTenantStyles(config: ResolvedConfig, tenant: ResolvedTenant): TenantStyles {
  const rules = createRules(config, tenant)
  return {
    css: tenantCss(config, tenant, rules) + (tenant.brand.css ?? ''),
    rules,
    themeColors: listThemeColors(config, tenant),
    brandValues: listBrandValues(config, tenant),
    fingerprint: getFingerprint(tenant),
  }
}

/** Worked out once for as long as the tenant stays cached. */
export function getTenantStyles(config: ResolvedConfig, tenant: ResolvedTenant): TenantStyles {
  if (!stylesByConfig.has(config)) stylesByConfig.set(config, new WeakMap())
  const stylesByTenant = stylesByConfig.get(config)!
  if (!stylesByTenant.has(tenant)) stylesByTenant.set(tenant, createTenantStyles(config, tenant))
  return stylesByTenant.get(tenant)!
}

/** A tenant's CSS for the scopes that show it inside another's page. */
export function scopeCss(config: ResolvedConfig, tenant: ResolvedTenant): string {
  return tenantCss(config, tenant, getTenantStyles(config, tenant).rules, { tenant: tenant.id })
}

/** Whether a choice is unavailable only because the brand has one scheme. An app that asks for it has made no mistake. */
export function isRuledOutByScheme({ brand }: ResolvedTenant, choice: string): boolean {
  if (!brand.scheme) return false
  const theme = getOwn(brand.themes, choice)
  return theme ? theme.scheme !== brand.scheme : choice === 'system'
}

/** Every name that a visitor to this tenant may choose, `system` included. */
export function getChoices(config: ResolvedConfig, tenant: ResolvedTenant): string[] {
  return listChoices(getTenantStyles(config, tenant).rules)
}
