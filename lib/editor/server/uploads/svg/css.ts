import { type CSSToken, stringify, tokenize, TokenType } from '@csstools/css-tokenizer'
import { FUNCTIONS, PROPERTIES, REFERRING_PROPERTIES } from './allowed'

const OPENERS = [TokenType.OpenCurly, TokenType.OpenParen, TokenType.OpenSquare, TokenType.Function]
const CLOSERS = [TokenType.CloseCurly, TokenType.CloseParen, TokenType.CloseSquare]
const SKIPPED = [TokenType.Comment, TokenType.CDO, TokenType.CDC, TokenType.EOF]
/** These would start a rule or end a declaration. */
const STRUCTURAL = [
  TokenType.AtKeyword,
  TokenType.OpenCurly,
  TokenType.CloseCurly,
  TokenType.Semicolon,
  TokenType.BadString,
  TokenType.BadURL,
  TokenType.Comment,
]

const tokensOf = (css: string): CSSToken[] => tokenize({ css }).filter(([type]) => !SKIPPED.includes(type))
const textOf = (tokens: CSSToken[]): string =>
  tokens
    .map((token) => stringify(token))
    .join('')
    .trim()

/**
 * Whether text can load nothing and cannot reach past its own end. It is given exactly what will be written, and
 * compares names after the tokenizer has undone their escapes.
 */
function isInert(css: string, mayRefer = false): boolean {
  let isBroken = false
  const tokens = tokenize({ css }, { onParseError: () => (isBroken = true) }).filter(
    ([type]) => type !== TokenType.Whitespace,
  )
  const awaited: TokenType[] = []
  const isLocal = (address: string): boolean => mayRefer && address.startsWith('#')
  const isAllowed = (token: CSSToken, index: number): boolean => {
    if (OPENERS.includes(token[0]))
      awaited.push(token[0] === TokenType.OpenSquare ? TokenType.CloseSquare : TokenType.CloseParen)
    if (CLOSERS.includes(token[0])) return awaited.pop() === token[0]
    if (token[0] === TokenType.URL) return isLocal(token[4].value)
    if (token[0] !== TokenType.Function) return !STRUCTURAL.includes(token[0])
    const name = token[4].value.toLowerCase()
    const next = tokens[index + 1]
    return name === 'url' ? next?.[0] === TokenType.String && isLocal(next[4].value) : FUNCTIONS.has(name)
  }
  return !isBroken && tokens.every(isAllowed) && !awaited.length
}

export function isSafeProperty(name: string, value: string): boolean {
  return (PROPERTIES.has(name) || /^--[\w-]+$/.test(name)) && isInert(value, REFERRING_PROPERTIES.has(name))
}

/** Splits after each of `ends` that is outside all brackets. */
function split(tokens: CSSToken[], ends: TokenType[]): CSSToken[][] {
  const parts: CSSToken[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    parts.at(-1)!.push(token)
    if (OPENERS.includes(token[0])) depth++
    if (CLOSERS.includes(token[0]) && depth) depth--
    if (!depth && ends.includes(token[0])) parts.push([])
  }
  return parts
}

function cleanDeclarations(tokens: CSSToken[]): string {
  return split(tokens, [TokenType.Semicolon])
    .flatMap((part) => {
      const colon = part.findIndex(([type]) => type === TokenType.Colon)
      if (colon < 1) return []
      const written = textOf(part.slice(0, colon))
      const name = written.startsWith('--') ? written : written.toLowerCase()
      const value = textOf(part.slice(colon + 1, part.at(-1)?.[0] === TokenType.Semicolon ? -1 : undefined))
      return isSafeProperty(name, value) ? `${name}:${value}` : []
    })
    .join(';')
}

function cleanRules(tokens: CSSToken[], isInMedia = false): string {
  return split(tokens, [TokenType.Semicolon, TokenType.CloseCurly])
    .map((rule) => {
      const open = rule.findIndex(([type]) => type === TokenType.OpenCurly)
      if (open < 0) return ''
      const prelude = textOf(rule.slice(0, open))
      const body = rule.slice(open + 1, rule.at(-1)![0] === TokenType.CloseCurly ? -1 : undefined)
      const query = isInMedia ? undefined : /^@media(?=[\s(])(.*)/is.exec(prelude)?.[1]
      if (query && isInert(query)) return `@media${query}{${cleanRules(body, true)}}`
      return prelude && isInert(prelude) ? `${prelude}{${cleanDeclarations(body)}}` : ''
    })
    .join('')
}

export const cleanStyleAttribute = (css: string): string => cleanDeclarations(tokensOf(css))

/** Keeps style rules, and `@media` for logos that follow the colour scheme. */
export const cleanStylesheet = (css: string): string => cleanRules(tokensOf(css))
