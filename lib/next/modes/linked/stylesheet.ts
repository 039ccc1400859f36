import { tenantRule } from '../../../client/tenant-script'
import type { ClientTheme } from '../../../react/context'
import { fingerprint } from '../../../shared/fingerprint'
import type { ResolvedTenant } from '../../../tenant/tenant'
import type { ResolvedConfig } from '../../../tenant/theming'
import { type LogoOptions, measureLogo } from '../../brand-files/logo'
import { prePaintOptions } from '../../head/describe'
import { BASE_PATH } from '../../internals/base-path'
import { listPaletteChoices } from '../../palettes/page'
import { getPaletteStyles, listPalettes } from '../../palettes/styles'
import { PREVIEW_FILES } from '../../previews/protocol'
import { listForcedRoutes } from '../../server/theme'
import { getChoices, getTenantStyles, tenantCss } from '../../tenant-styles'
import { logoCss } from './logo-css'

export const STYLESHEET_FILE = 'theme.css'

export interface Stylesheet {
  css: string
  /** A hash of the tenant's look. An open page reloads when it is told of another. */
  version: string
}

export function stylesheetUrl({ brandPath }: ResolvedConfig, tenant?: ResolvedTenant): string {
  return `${BASE_PATH}${brandPath}/${tenant?.preview ? PREVIEW_FILES.stylesheet : STYLESHEET_FILE}`
}

/** All that a per-request layout would put in its page. Every palette is here, so that none needs a second request. */
export async function writeStylesheet(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  options: LogoOptions,
): Promise<Stylesheet> {
  const { id, name, brand, defaultTheme } = tenant
  const { rules, themeColors, brandValues } = getTenantStyles(config, tenant)
  const names = listPalettes(tenant)
  const palettes = names.map((palette) => [palette, getPaletteStyles(config, tenant, palette)] as const)
  const css =
    tenantCss(config, tenant, rules, { defaultTheme }) +
    palettes.map(([, styles]) => styles.css).join('') +
    logoCss(name, await measureLogo(brand.logo, options)) +
    (brand.css ?? '')

  const client: ClientTheme = {
    ...rules,
    tenant: id,
    name,
    brandValues,
    themeColors: Object.fromEntries([
      ['', themeColors],
      ...palettes.map(([palette, styles]) => [palette, styles.themeColors]),
    ]),
    palettes: brand.palettes && listPaletteChoices(brand),
  }
  const forcedRoutes = listForcedRoutes(config, getChoices(config, tenant))
  const scriptOptions = prePaintOptions(config, { tenant, forcedRoutes })
  const dataset = {
    tenant: id,
    ...(names.length > 0 && { palettes: JSON.stringify({ names, themeColor: !!themeColors }) }),
  }
  const version = fingerprint(JSON.stringify(client) + scriptOptions + css)
  const check = config.tenants && { url: stylesheetUrl(config, tenant), version }
  return { css: tenantRule({ ...client, check }, scriptOptions, dataset) + css, version }
}
