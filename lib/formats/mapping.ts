import { getOwn } from '../shared/objects'
import { didYouMean, quote } from '../shared/text'
import { Refusal } from '../tokens/css-value'
import { type Schema, variableName } from '../tokens/schema'
import type { Token, TokenType } from '../tokens/token'
import type { ReadResult, SourceTheme, SourceToken } from './reader'
import { formatLocation, ImportError } from './source'

export interface MappedTheme {
  source: SourceTheme
  /** By token name: the source path, and the value as a brand takes it. */
  tokens: Map<string, { from: string; value: unknown }>
  /** Why a source token that looked like a match was not used. */
  refused: Map<string, string>
}

/** A brand without these would be a different brand, so they are never quietly derived instead. */
const ESSENTIAL = ['primary', 'background', 'foreground']

const CSS_SPELLING: Partial<Record<TokenType, RegExp>> = {
  string: /^["']/,
  url: /^url\(\s*["']/i,
  boolean: /^[01]$/,
}

/** The value as its token's type wants it, or a `Refusal`. */
function convert(token: Token, { value, problem, isCss }: SourceToken): unknown {
  if (value === undefined) throw new Refusal(problem ?? 'has no value')
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && /^-?\d*\.?\d+$/.test(value))
  let input: unknown = value
  if (typeof value === 'string' && /^#[\da-f]+$/i.test(value)) input = value.toLowerCase()
  if (isNumeric && token.type === 'dimension') input = Number(value) === 0 ? '0' : `${value}px`
  if (isNumeric && (token.type === 'number' || token.type === 'fontWeight')) input = Number(value)
  if (isCss && CSS_SPELLING[token.type]?.test(String(value))) input = token.fromCss(String(value))
  try {
    return token.fromCss(token.toCss(input))
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${quote(value)} ${error.message}`) : error
  }
}

/** `map`'s keys are `token` or `theme:token`. An empty path leaves the token to be derived. */
function checkMap(map: Record<string, string>, readResult: ReadResult, schema: Schema): Map<string, string> {
  const checked = new Map<string, string>()
  for (const [key, given] of Object.entries(map)) {
    const [name, theme] = key.split(':').reverse() as [string, string?]
    const token = variableName(name.replace(/^--/, ''))
    const path = given.replace(/^--|^\{|\}$/g, '')
    const themes = readResult.themes.filter((one) => theme === undefined || one.name === theme)
    const fail = (reason: string): never => {
      throw new ImportError(`--map ${key}=${given}: ${reason}`, undefined, {
        code: 'invalid-map',
        data: { key, path: given, reason },
      })
    }
    if (!schema.entries.has(token))
      fail(`there is no token ${quote(name)}.${didYouMean(token, schema.entries.keys())}`)
    if (!themes.length)
      fail(
        `the files have no theme ${quote(theme)}, only ${readResult.themes.map((one) => one.name).join(', ')}.`,
      )
    if (path && !themes.some((one) => one.tokens.has(path))) {
      fail(`the files have no ${quote(path)}.${didYouMean(path, themes[0]!.tokens.keys())}`)
    }
    checked.set(theme ? `${theme}:${token}` : token, path)
  }
  return checked
}

function mapTheme(source: SourceTheme, map: Map<string, string>, schema: Schema): MappedTheme {
  const mapped: MappedTheme = { source, tokens: new Map(), refused: new Map() }
  for (const [name, { token, path }] of schema.entries) {
    const asked = map.get(`${source.name}:${name}`) ?? map.get(name)
    if (asked === '') continue
    const from = [asked, getOwn(source.matches, name), name, path].find(
      (one) => one && source.tokens.has(one),
    )
    if (!from) continue
    const found = source.tokens.get(from)!
    try {
      mapped.tokens.set(name, { from, value: convert(token, found) })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const reason = error.message.replace(/\.$/, '')
      const message = `${from} cannot be the ${source.name} theme's ${name}: ${reason}.`
      const detail = {
        code: 'unusable-value',
        data: { theme: source.name, token: name, path: from, reason },
      } as const
      if (from === asked) throw new ImportError(message, found, detail)
      if (ESSENTIAL.includes(name) && from === getOwn(source.matches, name)) {
        const advice = `Choose another with --map ${name}=PATH, or derive it with --map ${name}=`
        throw new ImportError(`${message} ${advice}`, found, detail)
      }
      mapped.refused.set(from, `${formatLocation(found)}: ${message}`)
    }
  }
  return mapped
}

export function mapThemes(
  readResult: ReadResult,
  map: Record<string, string>,
  schema: Schema,
): MappedTheme[] {
  const checked = checkMap(map, readResult, schema)
  return readResult.themes.map((theme) => mapTheme(theme, checked, schema))
}
