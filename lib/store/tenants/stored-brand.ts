import * as v from 'valibot'
import { readBrand } from '../../brand/brand'
import { isPaletteName } from '../../brand/read-colors'
import { fillBrand } from '../../brand/resolve'
import { type Issue, ValidationError } from '../../shared/errors'
import { fingerprint } from '../../shared/fingerprint'
import { mapInTurns } from '../../shared/in-turns'
import { mapValues } from '../../shared/objects'
import type { BrandRules } from '../../tenant/tenant'
import type { ResolvedBrand } from '../../tokens/css'
import { settableEntries } from '../../tokens/optional'
import type { Schema } from '../../tokens/schema'
import { type CssTokens, findCycle, readTokens } from '../../tokens/validate'

const cssTokens = v.record(v.string(), v.string())
const storedThemes = v.record(
  v.string(),
  v.object({ scheme: v.string(), tokens: cssTokens, moreContrast: cssTokens }),
)
const paletteName = v.pipe(v.string(), v.check(isPaletteName))
const storedPalette = v.object({ label: v.optional(v.string()), themes: storedThemes })
export const STORED_BRAND = v.looseObject({
  themes: storedThemes,
  palettes: v.optional(v.record(paletteName, storedPalette)),
})

function checkStoredBrand(
  { themes, system, scheme, logo, fonts }: v.InferOutput<typeof STORED_BRAND>,
  schema: Schema,
  color: unknown,
): ResolvedBrand {
  const values = (tokens: CssTokens): object =>
    Object.fromEntries(
      [...settableEntries(schema)].flatMap(([name, { token }]) =>
        Object.hasOwn(tokens, name) ? [[name, token.fromCss(tokens[name]!)]] : [],
      ),
    )
  const issues: Issue[] = []
  const given = mapValues(themes, ({ scheme, tokens }) => ({ scheme, tokens: values(tokens) }))
  const parsed = readBrand(schema, { color, themes: given, system, scheme, logo, fonts }, '', issues)
  const isComplete = Object.values(parsed.themes).every(
    ({ tokens }) =>
      [...schema.entries.keys()].every((name) => Object.hasOwn(tokens, name)) && !findCycle(schema, tokens),
  )
  const filled = isComplete || issues.length ? undefined : fillBrand(schema, parsed, '', issues)
  const kept = mapValues(parsed.themes, (theme, name) => ({
    scheme: theme.scheme,
    tokens: filled?.themes[name]!.tokens ?? theme.tokens,
    moreContrast: {
      ...filled?.themes[name]!.moreContrast,
      ...readTokens(schema, values(themes[name]?.moreContrast ?? {}), `themes.${name}.moreContrast`, issues),
    },
  }))
  if (issues.length) throw new ValidationError('stored brand', issues)
  return {
    themes: kept as ResolvedBrand['themes'],
    system: parsed.system,
    ...(parsed.scheme && { scheme: parsed.scheme }),
    ...(parsed.logo && { logo: parsed.logo }),
    ...(parsed.fonts && { fonts: parsed.fonts }),
  }
}

const baseOf = ({ base, ancestors }: BrandRules): string | undefined =>
  base && fingerprint(JSON.stringify(base.brand) + (ancestors?.flatMap(({ locked }) => locked) ?? ''))

/** It notes which brand it was built on: its parent's, or under `inherit`, the app's. CSS is checked anew on reading. */
export function writeStoredBrand({ css, ...brand }: ResolvedBrand, rules: BrandRules): string {
  return JSON.stringify({ ...brand, base: baseOf(rules) })
}

const NAMED_PALETTES = v.optional(v.record(paletteName, v.unknown()))

/**
 * A brand as it was resolved when it was written, so that a later release does not recolour it. A row can be edited
 * by hand, so every value is checked again. Tokens that the schema has gained are derived to suit the rest. Gives
 * nothing once the brand that it was built on has changed, which tenants must follow without being published again.
 */
export async function readStoredBrand(
  json: string,
  rules: BrandRules,
  color: unknown,
  withPalettes: boolean,
): Promise<ResolvedBrand | undefined> {
  const { base, palettes: stored, ...own } = JSON.parse(json)
  if (base !== baseOf(rules)) return
  const brand = checkStoredBrand(v.parse(STORED_BRAND, own), rules.schema, color)
  const named = withPalettes && v.parse(NAMED_PALETTES, stored)
  if (!named) return brand
  const palettes = await mapInTurns(Object.entries(named), ([name, given]) => {
    const palette = v.parse(storedPalette, given)
    const { themes } = checkStoredBrand({ themes: palette.themes }, rules.schema, undefined)
    if (String(Object.keys(themes)) !== String(Object.keys(brand.themes)))
      throw new Error(`The palette ${name} does not have the brand's themes.`)
    return [name, { ...palette, themes }] as const
  })
  return { ...brand, palettes: Object.fromEntries(palettes) }
}
