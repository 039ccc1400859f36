import { parseColor } from './color'
import {
  cssString,
  type CssValue,
  MAX_VALUE_LENGTH,
  parseCssValue,
  readCssString,
  Refusal,
} from './css-value'
import { quoteFamilies } from './font-stack'
import { isDimension, isFontFamily, isShadow } from './grammar'

export type TokenType =
  'color' | 'dimension' | 'number' | 'string' | 'boolean' | 'fontFamily' | 'fontWeight' | 'shadow' | 'url'

export interface TokenOptions<Value> {
  /** One value for every theme, or one for each scheme. */
  default?: Value | { light: Value; dark: Value }
  description?: string
}

export interface Token<Value = unknown> extends TokenOptions<Value> {
  type: TokenType
  /** @internal The options of `color` and `url`, kept so that the editor can rebuild the token in a browser. */
  opaque?: boolean
  /** @internal */
  origins?: string[]
  /** Checks outside input and returns its CSS text, or throws a `Refusal`. */
  toCss: (input: unknown) => string
  fromCss: (css: string) => Value
}

function text(input: unknown): string {
  if (typeof input !== 'string') throw new Refusal('is not a string')
  if (input.length > MAX_VALUE_LENGTH) throw new Refusal(`is longer than ${MAX_VALUE_LENGTH} characters`)
  return input
}

function cssToken(
  type: TokenType,
  matches: typeof isDimension,
  expected: string,
  repair = (value: CssValue): CssValue => value,
) {
  return (options?: TokenOptions<string>): Token<string> => ({
    ...options,
    type,
    fromCss: String,
    toCss(input) {
      const value = repair(parseCssValue(text(input)))
      if (!matches(value.nodes)) throw new Refusal(`is not ${expected}`)
      return value.text
    },
  })
}

/** A path on the page's own origin. `//host` and `/\host` would leave it. */
export function isLocalPath(url: string): boolean {
  return /^\/(?!\/)[^\s"'<>\\()\p{Cc}]*$/u.test(url)
}

/** The token types that a schema is built from. */
export const token = {
  color: ({ opaque, ...options }: TokenOptions<string> & { opaque?: boolean } = {}): Token<string> => ({
    ...options,
    ...(opaque && { opaque }),
    type: 'color',
    fromCss: String,
    toCss(input) {
      const parsed = parseColor(text(input))
      if (opaque && (parsed.color.alpha ?? 1) < 1) throw new Refusal('must be opaque')
      return parsed.text
    },
  }),

  dimension: cssToken('dimension', isDimension, 'a dimension, such as "0.5rem" or "clamp(1rem, 2vw, 2rem)"'),

  fontFamily: cssToken(
    'fontFamily',
    isFontFamily,
    'a font stack, such as "Inter, sans-serif"; quote names that hold punctuation',
    quoteFamilies,
  ),

  shadow: cssToken('shadow', isShadow, 'a shadow, such as "0 1px 2px #0003"'),

  number: (options?: TokenOptions<number>): Token<number> => ({
    ...options,
    type: 'number',
    fromCss: Number,
    toCss(input) {
      if (!Number.isFinite(input)) throw new Refusal('is not a finite number')
      return String(input)
    },
  }),

  fontWeight: (options?: TokenOptions<number | 'normal' | 'bold'>): Token<number | 'normal' | 'bold'> => ({
    ...options,
    type: 'fontWeight',
    fromCss: (css) => (css === 'normal' || css === 'bold' ? css : Number(css)),
    toCss(input) {
      if (input === 'normal' || input === 'bold') return input
      if (typeof input === 'number' && input >= 1 && input <= 1000) return String(input)
      throw new Refusal('is not a font weight: a number from 1 to 1000, "normal" or "bold"')
    },
  }),

  /** Emitted as `1` or `0`, which `calc()` and style queries can both use. */
  boolean: (options?: TokenOptions<boolean>): Token<boolean> => ({
    ...options,
    type: 'boolean',
    fromCss: (css) => css === '1',
    toCss(input) {
      if (typeof input !== 'boolean') throw new Refusal('is not true or false')
      return input ? '1' : '0'
    },
  }),

  /** Emitted as a quoted CSS string. */
  string: (options?: TokenOptions<string>): Token<string> => ({
    ...options,
    type: 'string',
    fromCss: readCssString,
    toCss: (input) => cssString(text(input)),
  }),

  /** A path on the page's own origin, a URL on one of `origins`, or `none`. */
  url: ({ origins = [], ...options }: TokenOptions<string> & { origins?: string[] } = {}): Token<string> => ({
    ...options,
    ...(origins.length > 0 && { origins }),
    type: 'url',
    fromCss: (css) => (css === 'none' ? css : readCssString(css)),
    toCss(input) {
      const url = text(input)
      if (url === 'none') return url
      const origin = origins.find((allowed) => url.startsWith(`${allowed}/`)) ?? ''
      if (isLocalPath(url.slice(origin.length))) return `url(${cssString(url)})`
      throw new Refusal(
        `is not a path such as "/hero.png"${origins.map((other) => ` or a URL on ${other}`).join('')}`,
      )
    },
  }),
}
