import { type Issue, ValidationError } from '../shared/errors'
import { isRecord } from '../shared/objects'
import { didYouMean, joinPath, quote } from '../shared/text'
import { Refusal } from './css-value'
import type { Token } from './token'

export type Scheme = 'light' | 'dark'
export const SCHEMES = ['light', 'dark'] as const

export interface Shape {
  [name: string]: Token | Shape
}

/** A theme's values, nested and typed as the schema is. */
export type ThemeTokens<Of extends Schema> = Values<Of['shape']>
type Values<Group> = {
  [Key in keyof Group]: Group[Key] extends Token<infer Value> ? Value : Values<Group[Key]>
}

export type PartialTokens<Of extends Schema> = PartialValues<Of['shape']>
type PartialValues<Group> = {
  [Key in keyof Group]?: Group[Key] extends Token<infer Value> ? Value : PartialValues<Group[Key]>
}

/** The dotted path of every token in a schema. */
export type TokenPath<Of extends Schema> = Paths<Of['shape']>
type Paths<Group> = string extends keyof Group
  ? string
  : {
      [Key in keyof Group & (string | number)]: Group[Key] extends Token
        ? `${Key}`
        : `${Key}.${Paths<Group[Key]>}`
    }[keyof Group & (string | number)]

export interface SchemaEntry {
  path: string
  token: Token
  /** The token's default for each scheme, as CSS. */
  defaults?: Record<Scheme, string>
}

export interface Schema {
  shape: Shape
  /** Every token, by its CSS variable's name without the dashes. */
  entries: ReadonlyMap<string, SchemaEntry>
}

export interface TypedSchema<Tokens extends Shape> extends Schema {
  shape: Tokens
  // Generic, because a plain parameter would keep a particular schema from being assignable to `Schema`.
  /** `var(--name)` for a token's path. */
  cssVar<Path extends Paths<Tokens>>(path: Path): string
  /** A schema with more tokens. A top-level name given again replaces the old one. */
  extend<More extends Shape>(more: More): TypedSchema<Omit<Tokens, keyof More> & More>
}

/** Holds a theme's scheme, so that `dark:` can follow the nearest scope. */
export const SCHEME_VARIABLE = 'color-scheme'
const NAME = /^[a-zA-Z\d]+(-[a-zA-Z\d]+)*$/

export function isToken(node: Token | Shape): node is Token {
  return typeof node.toCss === 'function'
}

/** `hero.titleSize` is the variable `--hero-title-size`. */
export function variableName(path: string): string {
  return path
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('.', '-')
    .toLowerCase()
}

/** A token's CSS for some input; a refusal is added to `issues` instead. */
export function checkValue(token: Token, input: unknown, path: string, issues: Issue[]): string | undefined {
  try {
    return token.toCss(input)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    issues.push({ path, message: `${quote(input)} ${error.message}.` })
  }
}

function defaultsOf(token: Token, path: string, issues: Issue[]): SchemaEntry['defaults'] {
  const given = token.default
  if (given === undefined) return
  const css = (scheme: Scheme): string =>
    checkValue(token, isRecord(given) ? given[scheme] : given, joinPath(path, 'default'), issues) ?? ''
  const light = css('light')
  return { light, dark: isRecord(given) ? css('dark') : light }
}

function collect(group: Shape, parent: string, entries: Map<string, SchemaEntry>, issues: Issue[]): void {
  for (const [key, node] of Object.entries(group)) {
    const path = joinPath(parent, key)
    const name = variableName(path)
    const refuse = (message: string): void => void issues.push({ path, message })
    if (!NAME.test(key)) refuse('A name may hold only letters, digits and single hyphens.')
    else if (!isRecord(node)) refuse('Expected a token, such as token.color(), or a group of tokens.')
    else if (!isToken(node)) collect(node, path, entries, issues)
    else if (name === SCHEME_VARIABLE) refuse(`--${name} is reserved.`)
    else if (entries.has(name)) refuse(`--${name} is already the variable of "${entries.get(name)!.path}".`)
    else entries.set(name, { path, token: node, defaults: defaultsOf(node, path, issues) })
  }
}

export function defineSchema<Tokens extends Shape>(shape: Tokens): TypedSchema<Tokens> {
  const entries = new Map<string, SchemaEntry>()
  const issues: Issue[] = []
  collect(shape, '', entries, issues)
  if (issues.length) throw new ValidationError('schema', issues)
  return {
    shape,
    entries,
    cssVar(path) {
      const name = variableName(path)
      if (entries.has(name)) return `var(--${name})`
      throw new Error(`Unknown token ${quote(path)}.${didYouMean(name, entries.keys())}`)
    },
    extend: <More extends Shape>(more: More) =>
      defineSchema<Omit<Tokens, keyof More> & More>({ ...shape, ...more }),
  }
}

/** Turns a theme's CSS values back into the schema's nested, typed form. */
export function typedTokens<Of extends Schema>(schema: Of, css: Record<string, string>): ThemeTokens<Of> {
  const read = (group: Shape, parent: string): object =>
    Object.fromEntries(
      Object.entries(group).map(([key, node]) => {
        const path = joinPath(parent, key)
        return [key, isToken(node) ? node.fromCss(css[variableName(path)]!) : read(node, path)]
      }),
    )
  return read(schema.shape, '') as ThemeTokens<Of>
}
