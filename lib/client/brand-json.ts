import type { FontFace, Logo } from '../tokens/css'
import type { Scheme } from '../tokens/schema'

/** A tenant's `brand.json`. */
export interface LoadedBrand {
  id: string
  name: string
  defaultTheme: string
  themes: Record<string, { scheme: Scheme; tokens: Record<string, string> }>
  system: Record<Scheme, string> | false
  logo?: Logo
  fonts?: FontFace[]
  css: string
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

function check(holds: unknown, field: string, expected: string): asserts holds {
  if (!holds) throw new Error(`${field} must be ${expected}`)
}

/** Checks the shape by hand, since a schema library would outweigh the whole entry. */
export function readBrandJson(json: unknown): LoadedBrand {
  check(isRecord(json), 'the response', 'a JSON object')
  for (const field of ['id', 'name', 'css']) check(isText(json[field]), field, 'a non-empty string')

  const { themes, system, defaultTheme, logo, fonts } = json
  check(isRecord(themes) && Object.keys(themes).length, 'themes', 'an object with at least one theme')
  for (const [name, theme] of Object.entries(themes)) {
    const at = `themes.${name}`
    check(
      /^[\w-]+$/.test(name) && name !== 'system',
      at,
      'named with letters, digits and hyphens, not "system"',
    )
    check(isRecord(theme), at, 'an object')
    check(theme.scheme === 'light' || theme.scheme === 'dark', `${at}.scheme`, '"light" or "dark"')
    check(
      isRecord(theme.tokens) && Object.values(theme.tokens).every(isText),
      `${at}.tokens`,
      'an object of strings',
    )
  }

  const isTheme = (name: unknown): boolean => isText(name) && Object.hasOwn(themes, name)
  if (system !== false) {
    check(isRecord(system), 'system', 'a light and dark pair, or false')
    for (const scheme of ['light', 'dark'])
      check(isTheme(system[scheme]), `system.${scheme}`, 'one of the themes')
  }
  check(isTheme(defaultTheme) || (system && defaultTheme === 'system'), 'defaultTheme', 'a choice on offer')

  const isLogo = isRecord(logo) && isText(logo.light) && (logo.dark === undefined || isText(logo.dark))
  check(logo === undefined || isLogo, 'logo', 'an object with a light URL and an optional dark one')
  const isFont = (font: unknown): boolean => isRecord(font) && isText(font.family) && isText(font.src)
  check(
    fonts === undefined || (Array.isArray(fonts) && fonts.every(isFont)),
    'fonts',
    'a list of { family, src }',
  )
  return json as unknown as LoadedBrand
}

/** Parses a brand's CSS without showing it. The sheet is constructed, so a CSP needs no nonce for it. */
export function brandSheet({ css, themes, system }: LoadedBrand): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  // replaceSync() drops bad CSS without throwing, so check that every theme still has a rule.
  sheet.replaceSync(css)
  const selectors = [...sheet.cssRules]
    .map((rule) => (rule instanceof CSSStyleRule && rule.style.length ? rule.selectorText : ''))
    .join()
  for (const name of Object.keys(themes).concat(system ? 'system' : [])) {
    const selector = `[data-theme="${name}"]`
    if (!selectors.includes(selector)) throw new Error(`css has no rule for ${selector}`)
  }
  return sheet
}
