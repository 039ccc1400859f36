import * as v from 'valibot'
import { readBrand } from '../../brand/brand'
import { isPaletteName } from '../../brand/read-colors'
import { fillBrand } from '../../brand/resolve'
import { type Issue, ValidationError } from '../../shared/errors'
import { fingerprint } from '../../shared/fingerprint'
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
export const STORED_BRAND = v.looseObject({
  themes: storedThemes,
  palettes: v.optional(
    v.record(
      v.pipe(v.string(), v.check(isPaletteName)),
      v.object({ label: v.optional(v.string()), themes: storedThemes }),
    ),
  ),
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

/** False once that brand has changed, which tenants must follow without being published again. */
export function isBuiltOnBase(json: string, rules: BrandRules): boolean {
  return JSON.parse(json).base === baseOf(rules)
}

/**
 * A brand as it was resolved when it was written, so that a later release does not recolour it. A row can be edited
 * by hand, so every value is checked again. Tokens that the schema has gained are derived to suit the rest.
 */
export function readStoredBrand(json: string, schema: Schema, color: unknown): ResolvedBrand {
  const stored = v.parse(STORED_BRAND, JSON.parse(json))
  const brand = checkStoredBrand(stored, schema, color)
  if (!stored.palettes) return brand
  const palettes = mapValues(stored.palettes, (palette, name) => {
    const { themes } = checkStoredBrand({ themes: palette.themes }, schema, undefined)
    if (String(Object.keys(themes)) !== String(Object.keys(brand.themes)))
      throw new Error(`The palette ${name} does not have the brand's themes.`)
    return { ...palette, themes }
  })
  return { ...brand, palettes }
}
