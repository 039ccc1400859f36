import { scriptOptions, themeScript } from './script'
import { readStoreOptions, type ThemeStoreOptions } from './store-options'

export interface ThemeScriptTagOptions extends ThemeStoreOptions {
  nonce?: string
  /** More attributes for the tag, such as `{ 'data-cfasync': 'false' }`. */
  attributes?: Record<string, string>
}

function attribute([name, value]: [string, string]): string {
  if (!/^[a-z][\w:.-]*$/i.test(name)) throw new Error(`"${name}" is not a valid name for an attribute.`)
  // Single quotes, since the options are JSON and full of double ones.
  return ` ${name}='${value.replace(/[&'<>]/g, (character) => `&#${character.charCodeAt(0)};`)}'`
}

/** The `<script>` that applies the saved choice before the first paint. Give it the store's options. */
export function themeScriptTag({ nonce, attributes, ...options }: ThemeScriptTagOptions = {}): string {
  const { rules, cookie, storageKey } = readStoreOptions(options)
  const all = {
    ...attributes,
    ...(nonce && { nonce }),
    'data-options': scriptOptions(rules, { cookieName: cookie?.name, storageKey }),
  }
  return `<script${Object.entries(all).map(attribute).join('')}>${themeScript}</script>`
}
