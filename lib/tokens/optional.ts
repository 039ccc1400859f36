import { defineSchema, type PartialTokens, type Schema } from './schema'
import { token, type Token } from './token'

const shadow = (description: string, layers: string[], opacity: number): Token<string> =>
  token.shadow({ description, default: layers.map((layer) => `${layer} rgb(0 0 0 / ${opacity})`).join(', ') })

/**
 * Tokens that any brand may set, mostly under Tailwind's names. They reach the CSS only if it does. The defaults are
 * Tailwind's, for the other themes of a brand that sets a token in only some.
 */
export const optionalTokens = defineSchema({
  'shadow-2xs': shadow('The faintest shadow', ['0 1px'], 0.05),
  'shadow-xs': shadow('The shadow of buttons and fields', ['0 1px 2px 0'], 0.05),
  'shadow-sm': shadow('The shadow of cards', ['0 1px 3px 0', '0 1px 2px -1px'], 0.1),
  shadow: shadow('The plain shadow', ['0 1px 3px 0', '0 1px 2px -1px'], 0.1),
  'shadow-md': shadow('The shadow of menus', ['0 4px 6px -1px', '0 2px 4px -2px'], 0.1),
  'shadow-lg': shadow('The shadow of dialogs', ['0 10px 15px -3px', '0 4px 6px -4px'], 0.1),
  'shadow-xl': shadow('A deep shadow', ['0 20px 25px -5px', '0 8px 10px -6px'], 0.1),
  'shadow-2xl': shadow('The deepest shadow', ['0 25px 50px -12px'], 0.25),
  'tracking-normal': token.dimension({ default: '0em', description: 'Letter spacing' }),
  spacing: token.dimension({ default: '0.25rem', description: 'The unit of padding, gaps and sizes' }),
  'cover-image': token.url({ default: 'none', description: 'Cover image' }),
})

/** What a brand may set: its schema's tokens, and the optional ones whose names the schema leaves free. */
export type BrandTokens<Of extends Schema> = PartialTokens<Of> &
  Omit<PartialTokens<typeof optionalTokens>, keyof Of['shape']>

const TRACKING_STEPS = { tighter: -0.05, tight: -0.025, wide: 0.025, wider: 0.05, widest: 0.1 }
const SHADOWS = [...optionalTokens.entries].filter(([, entry]) => entry.token.type === 'shadow')
const entriesBySchema = new WeakMap<Schema, Schema['entries']>()

/** A schema's entries, followed by the optional ones that it does not define itself. */
export function settableEntries(schema: Schema): Schema['entries'] {
  if (!entriesBySchema.has(schema)) {
    const free = [...optionalTokens.entries].filter(([name]) => !schema.entries.has(name))
    entriesBySchema.set(schema, new Map([...schema.entries, ...free]))
  }
  return entriesBySchema.get(schema)!
}

/**
 * Tailwind copies shadows into its utilities at build time, so a variable alone would not reach them. Its layers stay,
 * for `shadow-red-500` and `shadow-lg/50` to work on, but their colours become variables: a brand clears each, and
 * adds its own layers after the last.
 */
export function shadowTheme(schema: Schema): [name: string, value: string][] {
  return SHADOWS.filter(([name]) => !schema.entries.has(name)).map(([name, { defaults }]) => [
    name,
    defaults!.light
      .replace(/rgb\([^)]*\)(?=,)/, `var(--tincture-${name}-first, $&)`)
      .replace(/rgb\([^)]*\)$/, `var(--tincture-${name}, $&)`),
  ])
}

/** The declarations that carry whichever optional tokens are set to the page's text and to Tailwind's utilities. */
export function optionalDeclarations(tokens: Record<string, string>): string[] {
  const shadows = SHADOWS.filter(([name]) => tokens[name]).flatMap(([name, { defaults }]) => [
    ...(defaults!.light.includes(',') ? [`--tincture-${name}-first:#0000`] : []),
    // `none` cannot stand in a list of shadows.
    `--tincture-${name}:#0000${tokens[name] === 'none' ? '' : `,var(--${name})`}`,
  ])
  if (!tokens['tracking-normal']) return shadows
  const steps = Object.entries(TRACKING_STEPS)
    .filter(([step]) => !tokens[`tracking-${step}`])
    .map(([step, em]) => `--tracking-${step}:calc(var(--tracking-normal) + ${em}em)`)
  return [...shadows, ...steps, 'letter-spacing:var(--tracking-normal)']
}
