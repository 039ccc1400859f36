import * as v from 'valibot'
import type { Issue } from '../shared/errors'
import { readFields } from '../shared/fields'
import { getOwn, isRecord } from '../shared/objects'
import { didYouMean, joinPath, quote } from '../shared/text'
import { cleanColor } from '../tokens/clean-color'
import { toOpaqueHex } from '../tokens/color'
import type { FontFace, Logo } from '../tokens/css'
import type { DefaultSchema } from '../tokens/default-schema'
import { type BrandTokens, settableEntries } from '../tokens/optional'
import { type Schema, type Scheme, SCHEMES } from '../tokens/schema'
import { isLocalPath } from '../tokens/token'
import { describeFault } from './custom-css/faults'
import { parseCustomCss } from './custom-css/parse'
import { familyName, FILE_FIELDS } from './fonts/face'
import { inheritBrand } from './inherit'
import {
  COLOR_FIELDS,
  isOpaqueColor,
  type ParsedColors,
  type ParsedPalette,
  readColors,
  readPalettes,
} from './read-colors'

/** A tenant's look. Whatever it leaves out is derived to suit the rest. */
export interface Brand<Tokens extends Schema = DefaultSchema> {
  color?: string
  secondaryColor?: string
  /** A colour whose hue tints the greys. */
  neutral?: string
  /** Keeps `primary` near the brand colour in both schemes, and prefers a white label on it. */
  vivid?: boolean
  /** Tokens for every theme. */
  tokens?: BrandTokens<Tokens>
  /** `light` and `dark` always exist. Any other theme must state its scheme. */
  themes?: Record<string, { scheme?: Scheme; tokens?: BrandTokens<Tokens> }>
  /** The themes that `system` stands for, or `false` not to offer it. */
  system?: Partial<Record<Scheme, string>> | false
  /** Makes the brand light-only or dark-only. Its other themes are kept, but not offered. */
  scheme?: Scheme | 'both'
  /** Other colours that a visitor may choose, apart from light and dark. Each is built on the rest of the brand. */
  palettes?: Record<string, Palette<Tokens>>
  logo?: Logo
  fonts?: FontFace[]
  /** The tenant's own CSS, which shows only if its `allow` names `css`. */
  css?: string
}

export interface Palette<Tokens extends Schema = DefaultSchema> extends Pick<
  Brand<Tokens>,
  'color' | 'secondaryColor' | 'neutral' | 'vivid' | 'tokens' | 'themes'
> {
  /** What a picker shows. The default is the name, capitalised. */
  label?: string
}

export interface ParsedBrand extends ParsedColors {
  palettes?: Record<string, ParsedPalette>
  system: Record<Scheme, string> | false
  scheme?: Scheme
  logo?: Logo
  fonts?: FontFace[]
  /** Custom CSS as it was given: each ancestor's, and then its own. */
  sheets?: string[]
}

const IMAGE_URL = /^(https:\/\/[^\s"'<>\\]+|data:image\/(png|jpeg|webp|svg\+xml);base64,[\w+/=]+)$/

const image = v.pipe(
  v.string(),
  v.check(
    (url) => isLocalPath(url) || IMAGE_URL.test(url),
    'Expected a path, an https URL or a base64 image URL.',
  ),
)
const fontFace = v.strictObject({ family: familyName, ...FILE_FIELDS })
const plateColor = v.pipe(
  v.string(),
  v.transform(cleanColor),
  v.check(isOpaqueColor, 'Expected an opaque colour, such as "#ffffff".'),
  v.transform((color) => toOpaqueHex(color)),
)
const RATIO_RANGE = 'Expected the width over the height, from 0.01 to 100.'
const logo = v.strictObject({
  light: image,
  dark: v.optional(image),
  icon: v.optional(image),
  aspectRatio: v.optional(v.pipe(v.number(), v.minValue(0.01, RATIO_RANGE), v.maxValue(100, RATIO_RANGE))),
  plate: v.optional(v.strictObject({ light: v.optional(plateColor), dark: v.optional(plateColor) })),
})
const customCss = v.pipe(
  v.string(),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return
    for (const fault of parseCustomCss(dataset.value).faults) addIssue({ message: describeFault(fault) })
  }),
)
export const BRAND_FIELDS = {
  ...COLOR_FIELDS,
  palettes: v.optional(
    v.custom<Record<string, unknown>>(isRecord, 'Expected an object of palettes by name.'),
  ),
  system: v.optional(v.unknown()),
  scheme: v.optional(v.picklist([...SCHEMES, 'both'])),
  logo: v.optional(logo),
  fonts: v.optional(v.pipe(v.array(fontFace), v.maxLength(16, 'A brand may have at most 16 font files.'))),
  css: v.optional(customCss),
}
const SYSTEM_FIELDS = { light: v.optional(v.string(), 'light'), dark: v.optional(v.string(), 'dark') }
function readSystem(
  input: unknown,
  themes: ParsedBrand['themes'],
  at: string,
  issues: Issue[],
): ParsedBrand['system'] {
  if (input === false) return false
  const pair = { light: 'light', dark: 'dark', ...readFields(SYSTEM_FIELDS, input ?? {}, at, issues) }
  for (const scheme of SCHEMES) {
    if (getOwn(themes, pair[scheme])?.scheme === scheme) continue
    const fitting = Object.keys(themes).filter((name) => themes[name]!.scheme === scheme)
    const message = `${quote(pair[scheme])} is not one of this brand's ${scheme} themes.`
    issues.push({ path: joinPath(at, scheme), message: message + didYouMean(pair[scheme], fitting) })
  }
  return pair
}

/** An image has a light and a dark version, so an extra theme without its own shows that of its scheme. */
function shareImages(schema: Schema, themes: ParsedBrand['themes']): void {
  for (const { scheme, tokens } of Object.values(themes))
    for (const [name, value] of Object.entries(themes[scheme]!.tokens))
      if (settableEntries(schema).get(name)?.token.type === 'url') tokens[name] ??= value
}

/**
 * Checks a brand from outside, and builds it on `base` if there is one. Faults are added to `issues`, and the result
 * is usable only without any.
 */
export function readBrand(
  schema: Schema,
  input: unknown,
  at: string,
  issues: Issue[],
  base?: ParsedBrand,
): ParsedBrand {
  const fields = readFields(BRAND_FIELDS, input, at, issues)
  const colors = readColors(schema, fields, at, issues, base?.themes)
  const { themes } = colors
  shareImages(schema, themes)
  const system = readSystem(fields.system ?? base?.system, themes, joinPath(at, 'system'), issues)
  const scheme = fields.scheme === 'both' ? undefined : (fields.scheme ?? base?.scheme)
  const { vivid = base?.vivid, logo, fonts, css } = fields
  const palettes = fields.palettes
    ? readPalettes(schema, fields.palettes, themes, joinPath(at, 'palettes'), issues)
    : base?.palettes
  const brand = { ...colors, vivid, palettes, system, scheme, logo, fonts, sheets: css ? [css] : undefined }
  return base ? inheritBrand(base, brand) : brand
}
