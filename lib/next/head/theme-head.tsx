import type { ReactNode } from 'react'
import { paletteScript } from '../../client/palette-script'
import { scriptOptions, themeScript } from '../../client/script'
import type { ScriptProps } from '../../react/inline-script'
import { InlineStyle } from '../../react/inline-style'
import { escapeRegExp } from '../../shared/escape'
import { brandFilesQuery } from '../brand-files/version'
import { BASE_PATH } from '../server/request-context'
import { type ForcedRoute, getHeadData, type HeadData, needsScript, type Theme } from '../server/theme'
import { hasOwnDarkRules } from '../tenant-styles'
import { DevelopmentScript, OnDemand } from './on-demand'
import { printOptions, printScript } from './print-script'
import { ThemeColorMeta } from './theme-color-meta'

export interface ThemeHeadProps {
  theme: Pick<Theme, 'tenant' | 'client' | 'nonce'>
  /** Defaults to the nonce in the request's Content-Security-Policy. */
  nonce?: string
  /** More attributes for the pre-paint script, where there is one. */
  scriptProps?: ScriptProps
}

/** The only way to keep an inline script from holding up the page. */
const NOT_BLOCKING = { type: 'module', async: true }

function Script({ code, ...attributes }: ScriptProps & { code: string }): ReactNode {
  if (process.env.NODE_ENV !== 'production') return <DevelopmentScript {...attributes} code={code} />
  return <script {...attributes} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />
}

function BrandLinks({ path, query }: { path: string; query: string }): ReactNode {
  return (
    <>
      <link rel="manifest" href={`${path}/manifest.webmanifest${query}`} />
      <link rel="icon" type="image/png" sizes="48x48" href={`${path}/icon-48.png${query}`} />
      <link rel="icon" type="image/svg+xml" sizes="any" href={`${path}/icon.svg${query}`} />
      <link rel="apple-touch-icon" href={`${path}/icon-180.png${query}`} />
    </>
  )
}

/** Makes each pattern match from the start of a path that begins with `basePath`. */
function anchorRoutes(routes: ForcedRoute[], basePath = ''): ForcedRoute[] {
  return routes.map(([pattern, theme]) => [`^${escapeRegExp(basePath)}${pattern}`, theme])
}

function prePaintOptions({ config, styles, forcedRoutes, layoutTheme }: HeadData): string {
  return scriptOptions(
    { ...styles.rules, forcedTheme: layoutTheme },
    {
      cookieName: config.cookie.name,
      storageKey: config.migrateStorageKey,
      // The script reads `location`, which has the base path. `usePathname()` leaves it out.
      forcedRoutes: anchorRoutes(forcedRoutes, BASE_PATH),
    },
  )
}

/** The tenant's CSS, and the tags that theme the browser around the page. */
export function ThemeHead({ theme, nonce = theme.nonce, scriptProps }: ThemeHeadProps): ReactNode {
  const head = getHeadData(theme)
  const { config, styles, forcedRoutes, palettes } = head
  const { themeColors } = palettes ?? styles
  const { migrateStorageKey, brandPath } = config
  const { client, tenant } = theme
  return (
    <>
      <InlineStyle
        css={styles.css + (palettes?.css ?? '')}
        nonce={nonce}
        // By this mark, the editor's preview knows which CSS to replace with the draft's, and the middleware knows
        // which revision of the tenant a shared page shows.
        data-tincture={config.sharedPaths.length > 0 ? styles.revision : ''}
      />
      {needsScript(config, client) && (
        <Script {...scriptProps} nonce={nonce} code={themeScript} data-options={prePaintOptions(head)} />
      )}
      {palettes && (
        <Script {...(!client.cached && NOT_BLOCKING)} {...scriptProps} nonce={nonce} code={paletteScript} />
      )}
      {client.cached && palettes?.options.url && (
        <noscript>
          <link rel="stylesheet" href={palettes.options.url} />
        </noscript>
      )}
      {hasOwnDarkRules(config) && (
        <Script nonce={nonce} code={printScript} data-print={printOptions(config, styles.rules)} />
      )}
      {themeColors && <ThemeColorMeta client={client} colors={themeColors} />}
      {forcedRoutes.length > 0 && <OnDemand client={client} routes={anchorRoutes(forcedRoutes)} />}
      {migrateStorageKey && <OnDemand client={client} storageKey={migrateStorageKey} />}
      {brandPath !== undefined && (
        <BrandLinks path={BASE_PATH + brandPath} query={brandFilesQuery(config, tenant)} />
      )}
    </>
  )
}
