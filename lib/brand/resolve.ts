import { type Issue, ValidationError } from '../shared/errors'
import { mapInTurns } from '../shared/in-turns'
import { mapValues, getOwn } from '../shared/objects'
import { joinPath } from '../shared/text'
import { toOpaqueHex } from '../tokens/color'
import type { ResolvedBrand, ResolvedTheme } from '../tokens/css'
import { type DefaultSchema, defaultSchema } from '../tokens/default-schema'
import { settableEntries } from '../tokens/optional'
import type { Schema } from '../tokens/schema'
import { type CssTokens, describeCycle, findCycle } from '../tokens/validate'
import { type Brand, type ParsedBrand, readBrand } from './brand'
import { writeCustomCss } from './custom-css/write'
import { applyPalette } from './inherit'
import { derivePalette } from './palette/derive'

// Registered, since the package's entries may each have their own copy of this module.
const SOURCE = Symbol.for('next-tincture.source')
const UNBRANDED = '#18181b'

/** The colours that the palette knows, of those the theme sets. */
function givenColors(schema: Schema, brand: ParsedBrand, name: string): CssTokens {
  const { scheme, tokens } = brand.themes[name]!
  const given: CssTokens = {}
  for (const [key, { token, defaults }] of schema.entries) {
    if (token.type !== 'color' || !defaultSchema.entries.has(key)) continue
    // A brand's colour outranks the schema's default colours.
    const value = tokens[key] ?? brand.tokens[key] ?? (brand.seeds.color ? undefined : defaults?.[scheme])
    if (value) given[key] = value
  }
  return given
}

function deriveTheme(schema: Schema, brand: ParsedBrand, name: string): ReturnType<typeof derivePalette> {
  const { scheme } = brand.themes[name]!
  const primary = [scheme, 'light', 'dark'].map((from) => brand.themes[from]!.tokens.primary).find(Boolean)
  const color =
    brand.seeds.color ??
    (primary && schema.entries.get('primary')?.token.type === 'color' ? toOpaqueHex(primary) : UNBRANDED)
  const seeds = { ...brand.seeds, color, vivid: brand.vivid }
  return derivePalette(scheme, seeds, givenColors(schema, brand, name))
}

/** Derives each palette's colours in turns. `derivePalette` remembers them, so `fillBrand` is then quick. */
export async function derivePalettesAhead(schema: Schema, brand: ParsedBrand): Promise<void> {
  const themes = Object.values(brand.palettes ?? {})
    .map((palette) => applyPalette(brand, palette))
    .flatMap((inPalette) => Object.keys(inPalette.themes).map((name) => [inPalette, name] as const))
  await mapInTurns(themes, ([inPalette, name]) => deriveTheme(schema, inPalette, name))
}

function fillTheme(
  schema: Schema,
  brand: ParsedBrand,
  name: string,
  at: string,
  issues: Issue[],
): ResolvedTheme {
  const { scheme, tokens: ownTokens } = brand.themes[name]!
  const [normal, more] = deriveTheme(schema, brand, name)

  const theme: ResolvedTheme = { scheme, tokens: {}, moreContrast: {} }
  const pathOf = (key: string): string => {
    const owner = getOwn(ownTokens, key) || !getOwn(brand.tokens, key) ? joinPath('themes', name) : ''
    return joinPath(at, owner, 'tokens', settableEntries(schema).get(key)!.path)
  }
  for (const [key, { token, defaults }] of settableEntries(schema)) {
    // An optional token is in every theme or in none, or one theme's value would show through another.
    const isSet = ({ tokens }: { tokens: CssTokens }): boolean => Object.hasOwn(tokens, key)
    if (!schema.entries.has(key) && ![brand, ...Object.values(brand.themes)].some(isSet)) continue
    const derived = token.type === 'color' ? getOwn(normal, key) : undefined
    const value = getOwn(ownTokens, key) ?? getOwn(brand.tokens, key) ?? derived ?? defaults?.[scheme]
    if (value === undefined)
      issues.push({ path: pathOf(key), message: 'Missing, and the schema has no default for it.' })
    else theme.tokens[key] = value
    if (derived && more[key] !== derived) theme.moreContrast[key] = more[key]!
  }
  const cycle = findCycle(schema, theme.tokens)
  if (cycle) {
    const path = pathOf(cycle.find((key) => getOwn(ownTokens, key) ?? getOwn(brand.tokens, key)) ?? cycle[0]!)
    if (!issues.some((issue) => issue.path === path)) issues.push({ path, message: describeCycle(cycle) })
  }
  return theme
}

function fillThemes(
  schema: Schema,
  brand: ParsedBrand,
  at: string,
  issues: Issue[],
): ResolvedBrand['themes'] {
  return mapValues(brand.themes, (_, name) =>
    fillTheme(schema, brand, name, at, issues),
  ) as ResolvedBrand['themes']
}

export function fillBrand(schema: Schema, brand: ParsedBrand, at: string, issues: Issue[]): ResolvedBrand {
  const themes = fillThemes(schema, brand, at, issues)
  // A fault of the brand would be repeated for each palette.
  const palettes = mapValues((!issues.length && brand.palettes) || {}, (palette, name) => ({
    ...(palette.label && { label: palette.label }),
    themes: fillThemes(schema, applyPalette(brand, palette), joinPath(at, 'palettes', name), issues),
  }))
  const { scheme, logo, fonts } = brand
  const system = !scheme && brand.system
  const css = brand.sheets?.map((sheet) => writeCustomCss(sheet, system)).join('')
  return {
    themes,
    system,
    ...(scheme && { scheme }),
    ...(Object.keys(palettes).length > 0 && { palettes }),
    ...(logo && { logo }),
    ...(fonts && { fonts }),
    ...(css && { css }),
  }
}

/** Validates a brand and fills in every token of every theme. Throws a `ValidationError` that lists each fault. */
export function resolveBrand<Tokens extends Schema = DefaultSchema>(
  brand: Brand<NoInfer<Tokens>>,
  options: { schema?: Tokens } = {},
): ResolvedBrand {
  const schema = options.schema ?? defaultSchema
  const issues: Issue[] = []
  const parsed = readBrand(schema, brand, '', issues)
  const resolved = issues.length ? undefined : fillBrand(schema, parsed, '', issues)
  if (!resolved || issues.length) throw new ValidationError('brand', issues)
  return Object.defineProperty(resolved, SOURCE, { value: brand })
}

/** The brand that `resolveBrand` made this from. Unknown for one that was copied, stored or made another way. */
export function sourceOf(resolved: ResolvedBrand): object | undefined {
  return Reflect.get(resolved, SOURCE)
}
