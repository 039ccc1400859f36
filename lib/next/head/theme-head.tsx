import type { ReactNode } from 'react'
import { scriptOptions, themeScript } from '../../client/script'
import { InlineScript, type ScriptProps } from '../../react/inline-script'
import { InlineStyle } from '../../react/inline-style'
import { escapeRegExp } from '../../shared/escape'
import { headDataOf, type Theme } from '../server/get-theme'
import { ThemeColorMeta } from './theme-color-meta'
import { MigrateChoice } from './migrate-choice'
import { BASE_PATH } from '../server/request-context'
import { RouteTheme } from './route-theme'

export interface ThemeHeadProps {
  theme: Pick<Theme, 'tenant' | 'client' | 'nonce'>
  /** Defaults to the nonce in the request's Content-Security-Policy. */
  nonce?: string
  /** More attributes for the pre-paint script, where there is one. */
  scriptProps?: ScriptProps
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

/** The tenant's CSS, and the tags that theme the browser around the page. */
export function ThemeHead({ theme, nonce = theme.nonce, scriptProps }: ThemeHeadProps): ReactNode {
  const { theming, look, forcedRoutes, isPinned } = headDataOf(theme)
  const { client, tenant } = theme
  const { cookie, migrateStorageKey, brandPath } = theming
  const anchored = (base: string): [string, string][] =>
    forcedRoutes.map(([pattern, name]) => [`^${escapeRegExp(base)}${pattern}`, name])
  const options = (): string =>
    scriptOptions(isPinned ? client : look.rules, {
      cookieName: cookie.name,
      storageKey: migrateStorageKey,
      forcedRoutes: anchored(BASE_PATH),
    })

  return (
    <>
      <InlineStyle css={look.css} nonce={nonce} />
      {(theming.script || client.cached || migrateStorageKey) && (
        <InlineScript {...scriptProps} nonce={nonce} code={themeScript} data-options={options()} />
      )}
      <ThemeColorMeta client={client} colors={look.chrome} />
      {forcedRoutes.length > 0 && <RouteTheme client={client} routes={anchored('')} />}
      {migrateStorageKey && <MigrateChoice client={client} storageKey={migrateStorageKey} />}
      {brandPath !== undefined && (
        <BrandLinks path={BASE_PATH + brandPath} query={`?tenant=${tenant.id}&v=${look.revision}`} />
      )}
    </>
  )
}
