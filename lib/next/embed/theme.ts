import { embedScript } from '../../client/embed-script'
import type { ThemeRules } from '../../client/options'
import { scriptOptions } from '../../client/script'
import { computeAttributes } from '../../client/state'
import type { ResolvedConfig } from '../../tenant/theming'
import { rule } from '../../tokens/css'
import { cssString } from '../../tokens/css-value'
import { rememberTheme } from '../head/picked-theme'
import type { RenderContext } from '../modes/mode'
import { createTheme, type Theme } from '../server/theme'

/**
 * A browser paints a frame opaque unless its root has the same `color-scheme` as the <iframe>. So the root of a dark
 * theme takes the framing page's, and <body> has the dark one. A light theme stays light: `light dark` would follow a
 * dark OS on the many pages that declare no scheme.
 * https://drafts.csswg.org/css-color-adjust/#color-scheme-effect
 */
function transparentCss(rules: ThemeRules): string {
  const attribute = rules.choiceAttribute ?? 'data-theme'
  function rootIn(theme: string): string {
    const value = computeAttributes(rules, { theme, resolvedTheme: theme })[attribute]!
    return `:root[${attribute}=${cssString(value)}]`
  }
  const dark = Object.keys(rules.themes).filter((name) => rules.themes[name] === 'dark')
  return (
    rule(':root,body', ['background:none!important']) +
    rule([...dark, 'system'].map(rootIn).join(), ['color-scheme:light dark!important']) +
    dark.map((name) => rule(`${rootIn(name)} body`, ['color-scheme:dark'])).join('')
  )
}

/** A widget's theme: the query's, else `system`, which in a frame is the framing page's scheme. No cookie has a part. */
export function createEmbedTheme(
  config: ResolvedConfig,
  context: RenderContext,
  query: URLSearchParams,
  forced?: string,
): Theme {
  const wanted = query.get('theme') || 'system'
  const theme = createTheme(
    config,
    { ...context, cookie: wanted, paletteCookie: undefined, hasMiddleware: false },
    forced,
  )
  // A provider that is given no cookie keeps a choice in memory, and tells no other tab.
  const { client, html } = theme
  client.defaultTheme = theme.theme
  for (const field of ['cookie', 'saved', 'palettes', 'palette'] as const) delete client[field]
  delete html['data-palettes']

  const { head } = theme
  const embed: Theme = {
    ...theme,
    head: {
      ...head,
      css: head.css + (query.get('background') === 'transparent' ? transparentCss(client) : ''),
      prePaintOptions: head.prePaintOptions && scriptOptions(client, {}),
      script: { code: embedScript, 'data-default': context.tenant.defaultTheme },
      // These read the cookie, or are for the browser around a page.
      palettes: undefined,
      migrateStorageKey: undefined,
      forcedRoutes: undefined,
      themeColors: undefined,
      brandFiles: undefined,
    },
  }
  rememberTheme(embed)
  return embed
}
