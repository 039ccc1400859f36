// `<ThemeHead>` accepts a theme of which an app has picked only `tenant`, `client` and `nonce`. That has lost its
// `head`, which is found again here. `ThemedHtml` and a whole theme need none of this.
import type { ClientTheme } from '../../react/context'
import type { ThemeTagsProps } from './describe'

interface WholeTheme {
  client: ClientTheme
  readonly head: ThemeTagsProps
}

const themes = new WeakMap<ClientTheme, WholeTheme>()

export function rememberTheme(theme: WholeTheme): void {
  themes.set(theme.client, theme)
}

export function findWholeTheme(picked: Pick<WholeTheme, 'client'>): WholeTheme {
  const theme = themes.get(picked?.client)
  if (!theme) throw new TypeError('<ThemeHead> needs theme={await getTheme(theming)}.')
  return theme
}
