import * as v from 'valibot'
import type { Scheme } from '../tokens/schema'
import { readLiteral } from './literal'

/** One value, or one for light and one for dark. */
export type ByScheme<Value = string> = Value | readonly [light: Value, dark: Value]

/** The app's accent colour, and where the app keeps it. `tincture init` works this out. */
export interface AccentOptions {
  /** The colour of the main button. */
  color: ByScheme
  /** The faintest text that is written on it. The default is white, or near-black on a pale accent. */
  label?: ByScheme
  /** Selects the elements that use it as text. Elsewhere it then has only its label to suit. */
  text?: string
  /** The variables on `<html>` that hold it or its shades, with the app's own values. `null` leaves one scheme alone. */
  variables?: Record<string, ByScheme<string | null>>
  /** The colours that are compiled into CSS, which `next-tincture/postcss` turns into variables. */
  compiled?: readonly string[]
  /** The colours that scripts pass to `recolor`. */
  scripts?: readonly string[]
}

export function inScheme<Value extends string | null | undefined>(
  value: ByScheme<Value>,
  scheme: Scheme,
): Value {
  return Array.isArray(value) ? value[scheme === 'dark' ? 1 : 0] : (value as Value)
}

/** Nothing in it can end a rule, start a comment or close a tag. */
export const selectorList = v.pipe(
  v.string(),
  v.check(
    (text) => /^[\w\s.#:,>+~*^$=()[\]"'/-]+$/.test(text) && !text.includes('/*'),
    'Expected a selector, such as ".link, a:hover".',
  ),
)

export const variableName = v.pipe(
  v.string(),
  v.regex(/^--[\w-]+$/, 'Expected a variable, such as "--color-primary".'),
)

const color = v.pipe(
  v.string(),
  v.check((text) => !!readLiteral(text), 'Expected a colour, such as "#4f46e5".'),
)
const byScheme = <Value>(schema: v.GenericSchema<Value>): v.GenericSchema<ByScheme<Value>> =>
  v.union([schema, v.strictTuple([schema, schema])], 'Expected a colour, or one for light and one for dark.')

export const accentOptions: v.GenericSchema<AccentOptions> = v.strictObject({
  color: byScheme(color),
  label: v.optional(byScheme(color)),
  text: v.optional(selectorList),
  variables: v.optional(v.record(variableName, byScheme(v.nullable(color)))),
  compiled: v.optional(v.array(color)),
  scripts: v.optional(v.array(color)),
})
