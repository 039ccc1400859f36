import * as v from 'valibot'
import { type AccentOptions, accentOptions, selectorList, variableName } from '../recolor/options'
import type { Issue } from '../shared/errors'
import { readFields } from '../shared/fields'
import { getOwn } from '../shared/objects'
import { didYouMean, joinPath } from '../shared/text'
import { settableEntries } from '../tokens/optional'
import type { Schema } from '../tokens/schema'
import { COLOR_FORMATS, type ColorFormat } from './color-format'

/** How an app's own stylesheet is written. `tincture init` works this out. */
export interface StylesheetOptions {
  /** With this, a tenant's colour replaces the app's accent and nothing else. Without it, it brings a whole palette. */
  accent?: AccentOptions
  /** How its colour variables are written: one format, or one for each token with `default` for the rest. */
  colorFormat?: ColorFormat | Record<string, ColorFormat>
  /** The variables that get a token in place of `--TOKEN`, or `false` to leave the token out. */
  variables?: Record<string, string | string[] | false>
  /** Selects what declares the radius and fonts again below `<html>`, as Radix Themes' `.radix-themes` does. */
  container?: string
  /** For an app whose dark styles do not follow the choice: never, always, or under this selector on `<html>`. */
  dark?: boolean | string
  /** Sets `color-scheme` to suit the theme, which changes the browser's scrollbars and form controls. */
  colorScheme?: boolean
  /** The app has its own use for `data-theme`, so the choice goes in `data-tincture-theme`. */
  usesDataTheme?: boolean
}

export interface TokenTarget {
  variables: string[]
  format: ColorFormat
}

export interface StylesheetSettings extends Omit<StylesheetOptions, 'colorFormat' | 'variables'> {
  /** Where each token of the schema is written, and how. */
  targets: Record<string, TokenTarget>
}

/** Classes and attributes, such as `.dark` or `[data-mode="dark"]`. Nothing in them can end a rule or a tag. */
const ROOT_SELECTOR = /^(\.[\w-]+|\[[\w-]+([~^$*]?=([\w-]+|"[\w -]*"|'[\w -]*'))?\])+$/

const format = v.picklist(COLOR_FORMATS)
const FIELDS = {
  accent: v.optional(accentOptions),
  container: v.optional(selectorList),
  colorFormat: v.optional(
    v.union(
      [format, v.record(v.string(), format)],
      `Expected one of ${COLOR_FORMATS.join(', ')}, or one for each token.`,
    ),
  ),
  variables: v.optional(
    v.record(v.string(), v.union([variableName, v.array(variableName), v.literal(false)])),
  ),
  dark: v.optional(
    v.union([
      v.pipe(v.string(), v.regex(ROOT_SELECTOR, 'Expected a class or an attribute, such as ".dark".')),
      v.boolean(),
    ]),
  ),
  colorScheme: v.optional(v.boolean()),
  usesDataTheme: v.optional(v.boolean()),
}

function checkTokenNames(byToken: object, schema: Schema, at: string, issues: Issue[]): void {
  for (const name of Object.keys(byToken).filter((name) => !settableEntries(schema).has(name)))
    issues.push({
      path: joinPath(at, name),
      message: `Unknown token.${didYouMean(name, schema.entries.keys())}`,
    })
}

export function readStylesheetOptions(
  input: unknown,
  schema: Schema,
  issues: Issue[],
): StylesheetSettings | undefined {
  if (input === undefined) return
  const { colorFormat = {}, variables = {}, ...rest } = readFields(FIELDS, input, 'stylesheet', issues)
  const { default: usualFormat = 'css', ...formats } =
    typeof colorFormat === 'string' ? { default: colorFormat } : colorFormat
  checkTokenNames(formats, schema, 'stylesheet.colorFormat', issues)
  checkTokenNames(variables, schema, 'stylesheet.variables', issues)

  const targets: StylesheetSettings['targets'] = {}
  for (const [name, { token }] of settableEntries(schema)) {
    const given = getOwn(variables, name) ?? `--${name}`
    targets[name] = {
      variables: given ? [given].flat() : [],
      format: token.type === 'color' ? (getOwn<ColorFormat>(formats, name) ?? usualFormat) : 'css',
    }
  }
  return { ...rest, targets }
}
