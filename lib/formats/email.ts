import { toOpaqueHex } from '../tokens/color'
import type { ResolvedBrand } from '../tokens/css'
import type { Schema, Scheme } from '../tokens/schema'
import type { CssTokens } from '../tokens/validate'

const META =
  '<meta name="color-scheme" content="light dark">\n<meta name="supported-color-schemes" content="light dark">'
const UTILITIES = { bg: 'background-color', text: 'color', border: 'border-color' }

/** Mail clients have no variables, so a reference is replaced by its token, else by its fallback or nothing. */
function inlineFonts(stack: string, tokens: CssTokens): string {
  const inlined = stack.replace(
    /var\(\s*--([\w-]+)\s*(?:,([^()]*))?\)/i,
    (_, name: string, fallback = '') => tokens[name] ?? fallback,
  )
  if (inlined !== stack) return inlineFonts(inlined, tokens)
  // Single quotes, since the stack goes into a style="…" attribute.
  const families = stack
    .split(',')
    .map((family) => family.trim().replace(/^"(.*)"$/, (_, name: string) => `'${name.replaceAll("'", '')}'`))
  return families.filter(Boolean).join(', ') || 'sans-serif'
}

function inlineValues(tokens: CssTokens, schema: Schema): CssTokens {
  const values: CssTokens = {}
  for (const [name, value] of Object.entries(tokens)) {
    const type = schema.entries.get(name)?.token.type
    const [, size, unit] = (type === 'dimension' && value.match(/^(-?[\d.]+)(r?em|px)?$/)) || []
    if (type === 'color') values[name] = toOpaqueHex(value, tokens.background)
    if (type === 'fontFamily') values[name] = inlineFonts(value, tokens)
    if (size) values[name] = `${Number((Number(size) * (unit?.endsWith('em') ? 16 : 1)).toFixed(2))}px`
  }
  return values
}

function darkRule(name: string, hex: string): string {
  const utility = /foreground$|^link$/.test(name) ? 'text' : /^(border|input)$/.test(name) ? 'border' : 'bg'
  return `  .${utility}-${name} { ${UTILITIES[utility]}: ${hex} !important; }`
}

/** Hex and pixel values for inline styles, and the `<head>` markup that overrides them in dark mode. */
export function writeEmail(brand: ResolvedBrand, schema: Schema): string {
  const valuesFor = (scheme: Scheme): CssTokens =>
    inlineValues(brand.themes[brand.system ? brand.system[scheme] : scheme]!.tokens, schema)
  const dark = valuesFor('dark')
  const rules = Object.entries(dark)
    .filter(([name, value]) => value.startsWith('#') && !/^(sidebar|chart|popover|ring)/.test(name))
    .map(([name, hex]) => darkRule(name, hex))
  const style = [
    '<style>',
    ':root { color-scheme: light dark; }',
    '@media (prefers-color-scheme: dark) {',
    ...rules,
    '}',
    '</style>',
  ]
  return `${JSON.stringify({ light: valuesFor('light'), dark, head: [META, ...style].join('\n') }, null, 2)}\n`
}
