import { readCookieValues } from '../../client/cookie'
import { PALETTE_COOKIE } from '../../client/palette-script'
import { fingerprint } from '../../shared/fingerprint'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { cssString } from '../../tokens/css-value'
import { VARIES_BY_QUERY } from '../protocol'
import { getTenantStyles, listThemeColors, tenantCss, type TenantStyles } from '../tenant-styles'

export interface PaletteStyles extends Pick<TenantStyles, 'themeColors'> {
  /** It goes after the brand's CSS, and does nothing until `data-palette` names the palette. */
  css: string
}

/** Where the brand handler serves palettes. */
export const PALETTE_FILE = 'palette.css'

const stylesByName = new WeakMap<TenantStyles, Map<string, PaletteStyles>>()

export const listPalettes = ({ brand }: ResolvedTenant): string[] => Object.keys(brand.palettes ?? {})

/** The last of a cookie's values that is one of the tenant's palettes. */
export function findPalette(tenant: ResolvedTenant, values: string[] = []): string | undefined {
  const names = listPalettes(tenant)
  return values.findLast((name) => names.includes(name))
}

function createPaletteStyles(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  name: string,
  root: string,
): PaletteStyles {
  const { rules } = getTenantStyles(config, tenant)
  return {
    css: tenantCss(config, tenant, rules, { within: `:is(${root},${root} *)` }, name),
    themeColors: listThemeColors(config, tenant, name),
  }
}

/** Worked out when a palette is first asked for, and kept for as long as the tenant stays cached. */
export function getPaletteStyles(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  name: string,
): PaletteStyles {
  const tenantStyles = getTenantStyles(config, tenant)
  const styles = stylesByName.get(tenantStyles) ?? new Map<string, PaletteStyles>()
  stylesByName.set(tenantStyles, styles)
  if (!styles.has(name))
    styles.set(name, createPaletteStyles(config, tenant, name, `[data-palette=${cssString(name)}]`))
  return styles.get(name)!
}

function versionOf(config: ResolvedConfig, tenant: ResolvedTenant): string {
  const styles = getTenantStyles(config, tenant)
  return fingerprint(styles.fingerprint + styles.css)
}

/** The query of a palette's CSS, up to the palette's name. */
export function paletteQuery(config: ResolvedConfig, tenant: ResolvedTenant): string {
  return `?tenant=${tenant.id}&v=${versionOf(config, tenant)}&palette=`
}

function cssResponse(css: string, cacheControl: string): Response {
  return new Response(css, {
    headers: { 'content-type': 'text/css; charset=utf-8', 'cache-control': cacheControl, ...VARIES_BY_QUERY },
  })
}

/**
 * Answers a request with `paletteQuery`. With no name it is from a prerendered page without JavaScript, which cannot set
 * `data-palette`, so it gets the cookie's palette for the whole page.
 */
export function servePaletteCss(config: ResolvedConfig, tenant: ResolvedTenant, request: Request): Response {
  const query = new URL(request.url).searchParams
  const name = query.get('palette')
  if (!name) {
    const saved = findPalette(tenant, readCookieValues(request.headers.get('cookie') ?? '', PALETTE_COOKIE))
    return cssResponse(
      saved ? createPaletteStyles(config, tenant, saved, ':root').css : '',
      'private, no-store',
    )
  }
  if (!findPalette(tenant, [name]))
    return new Response('No such palette.', { status: 404, headers: { 'cache-control': 'no-store' } })
  // A page from before a publish gets the new colours, which must not be kept under the old version's URL.
  const isCurrent = !tenant.preview && query.get('v') === versionOf(config, tenant)
  const { css } = getPaletteStyles(config, tenant, name)
  return cssResponse(css, isCurrent ? 'public, max-age=31536000, immutable' : 'no-store')
}
