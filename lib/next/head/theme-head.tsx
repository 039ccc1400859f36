import type { ReactNode } from 'react'
import { paletteScript } from '../../client/palette-script'
import { themeScript } from '../../client/script'
import { InlineScript, type ScriptProps } from '../../react/inline-script'
import { InlineStyle } from '../../react/inline-style'
import { PreviewTags } from '../previews/tags'
import type { Theme } from '../server/theme'
import { BrandLinks } from './brand-links'
import type { ThemeTagsProps } from './describe'
import { FollowTenant } from './follow-tenant'
import { MigrateChoice } from './migrate-choice'
import { findWholeTheme } from './picked-theme'
import { printScript } from './print-script'
import { RouteTheme } from './route-theme'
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

function ThemeTags({
  nonce,
  scriptProps,
  ...head
}: ThemeTagsProps & Omit<ThemeHeadProps, 'theme'>): ReactNode {
  const { client, prePaintOptions, printOptions, palettes, themeColors, forcedRoutes, migrateStorageKey } =
    head
  return (
    <>
      {/* By `data-tincture`, the editor's preview also knows which CSS to replace with the draft's. */}
      <InlineStyle css={head.css} nonce={nonce} data-tincture={head.fingerprint} />
      {prePaintOptions && (
        <InlineScript {...scriptProps} nonce={nonce} code={themeScript} data-options={prePaintOptions} />
      )}
      {palettes && (
        <InlineScript
          {...(!palettes.isBlocking && NOT_BLOCKING)}
          {...scriptProps}
          nonce={nonce}
          code={paletteScript}
        />
      )}
      {palettes?.noScriptUrl && (
        <noscript>
          <link rel="stylesheet" href={palettes.noScriptUrl} />
        </noscript>
      )}
      {printOptions && <InlineScript nonce={nonce} code={printScript} data-print={printOptions} />}
      {themeColors && <ThemeColorMeta client={client} colors={themeColors} />}
      {forcedRoutes && <RouteTheme client={client} routes={forcedRoutes} />}
      {migrateStorageKey && <MigrateChoice client={client} storageKey={migrateStorageKey} />}
      {client.check && <FollowTenant check={client.check} {...(client.cached && { afterRender: client })} />}
      {head.brandFiles && <BrandLinks {...head.brandFiles} />}
    </>
  )
}

/** The tenant's CSS, and the tags that theme the browser around the page. */
export function ThemeHead({ theme, nonce = theme.nonce, scriptProps }: ThemeHeadProps): ReactNode {
  const head = (theme as Partial<Theme>).head ?? findWholeTheme(theme).head
  const tags = <ThemeTags {...head} nonce={nonce} scriptProps={scriptProps} />
  // Apart from the rest, since even an absent child takes bytes in every page.
  if (!head.script && !head.previewBar) return tags
  return (
    <>
      {tags}
      {head.script && <InlineScript {...scriptProps} nonce={nonce} {...head.script} />}
      {head.previewBar && <PreviewTags bar={head.previewBar} nonce={nonce} />}
    </>
  )
}
