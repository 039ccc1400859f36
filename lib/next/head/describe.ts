import { scriptOptions } from '../../client/script'
import type { ClientTheme } from '../../react/context'
import { escapeRegExp } from '../../shared/escape'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { accountScript } from '../account/script'
import { brandFilesQuery } from '../brand-files/version'
import { BASE_PATH } from '../internals/base-path'
import type { PagePalettes } from '../palettes/page'
import { barHtml } from '../previews/bar'
import { previewEndpoint } from '../previews/protocol'
import { getTenantStyles, hasOwnDarkRules } from '../tenant-styles'
import { printOptions } from './print-script'

/** A regular expression's source for paths without `basePath`, and the theme that they are forced to. */
export type ForcedRoute = [pattern: string, theme: string]

/** All that the tags in `<head>` say. A tag whose field is absent is left out. */
export interface ThemeTagsProps {
  client: ClientTheme
  css: string
  /** The tenant's, by which a shared page shows what it was made from. */
  fingerprint: string
  prePaintOptions?: string
  printOptions?: string
  /** Whether the palette script must run before the first paint, and the CSS for a browser that runs no scripts. */
  palettes?: { isBlocking: boolean; noScriptUrl?: string }
  themeColors?: Record<string, string>
  forcedRoutes?: ForcedRoute[]
  migrateStorageKey?: string
  brandFiles?: { path: string; query: string }
  /** The account's or an embed's, with its attributes. */
  script?: { code: string } & Record<`data-${string}`, string>
  /** On a page with a draft, the HTML of the bar that says so. */
  previewBar?: string
}

interface Page {
  tenant: ResolvedTenant
  client: ClientTheme
  forcedRoutes: ForcedRoute[]
  /** The theme that the root layout forces on every page under it. */
  layoutTheme?: string
  /** The part of the path that named the tenant. */
  prefix?: string
  palettes?: PagePalettes
}

/** Whether a blocking script sets the attributes of `<html>` before React starts. */
export function needsScript({ script, migrateStorageKey }: ResolvedConfig, { cached }: ClientTheme): boolean {
  return script || !!migrateStorageKey || !!cached
}

/** Makes each pattern match from the start of a path that begins with `basePath`. */
export function anchorRoutes(routes: ForcedRoute[], basePath = ''): ForcedRoute[] {
  return routes.map(([pattern, theme]) => [`^${escapeRegExp(basePath)}${pattern}`, theme])
}

export function prePaintOptions(
  config: ResolvedConfig,
  { tenant, forcedRoutes, layoutTheme }: Omit<Page, 'client'>,
): string {
  return scriptOptions(
    { ...getTenantStyles(config, tenant).rules, forcedTheme: layoutTheme },
    {
      cookieName: config.cookie.name,
      storageKey: config.migrateStorageKey,
      // The script reads `location`, which has the base path. `usePathname()` leaves it out.
      forcedRoutes: anchorRoutes(forcedRoutes, BASE_PATH),
    },
  )
}

export function describeHead(config: ResolvedConfig, page: Page): ThemeTagsProps {
  const { tenant, client, forcedRoutes, palettes } = page
  const { migrateStorageKey, brandPath } = config
  const styles = getTenantStyles(config, tenant)
  return {
    client,
    css: styles.css + (palettes?.css ?? ''),
    fingerprint: styles.fingerprint,
    prePaintOptions: needsScript(config, client) ? prePaintOptions(config, page) : undefined,
    printOptions: hasOwnDarkRules(config) ? printOptions(config, styles.rules) : undefined,
    // Prerendered HTML does not have the visitor's palette.
    palettes: palettes && {
      isBlocking: !!client.cached,
      noScriptUrl: client.cached ? palettes.options.url : undefined,
    },
    themeColors: (palettes ?? styles).themeColors,
    forcedRoutes: forcedRoutes.length > 0 ? anchorRoutes(forcedRoutes) : undefined,
    migrateStorageKey,
    script:
      config.account && client.endpoint
        ? { code: accountScript, 'data-endpoint': client.endpoint }
        : undefined,
    previewBar: tenant.preview && barHtml(tenant.preview, previewEndpoint(config, page.prefix)),
    brandFiles:
      brandPath === undefined
        ? undefined
        : { path: BASE_PATH + brandPath, query: brandFilesQuery(config, tenant) },
  }
}
