import {
  type ComponentValue,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms'
import { type CSSToken, tokenize, TokenType } from '@csstools/css-tokenizer'
import { NamedError } from '../shared/errors'

export const MAX_VALUE_LENGTH = 1024
const MAX_NESTING = 16

/** A value that a token's type refuses. The message completes a sentence about that value. */
export class Refusal extends NamedError {
  static override readonly id = 'Refusal'
}

export interface CssValue {
  /** The value without comments or escapes. */
  text: string
  /** Its top-level parts, without white space. */
  nodes: ComponentValue[]
}

const NAME = /^[\w\u00a0-\uffff-]+$/
const FETCHES = /^(-\w+-)?(url|src|image|image-set)$/i
const UNSAFE_IN_STRING = /[<>{};\\\p{Cc}]/u

/** The one gate between outside text and a stylesheet: only harmless CSS tokens get through. */
export function parseCssValue(input: string): CssValue {
  if (input.length > MAX_VALUE_LENGTH) throw new Refusal(`is longer than ${MAX_VALUE_LENGTH} characters`)
  const onParseError = (): never => {
    throw new Refusal('is not valid CSS')
  }
  const tokens = tokenize({ css: input }, { onParseError })
  checkBrackets(tokens)
  const text = tokens.map(spell).reduce(joinTokens, '').trim()
  const respelled = tokenize({ css: text }, { onParseError })
  // Without its escapes a name can read as something else: `\31 px` is a name, `1px` is not.
  if (kindsOf(respelled) !== kindsOf(tokens)) throw new Refusal('is not valid CSS')
  return { text, nodes: significant(parseListOfComponentValues(respelled, { onParseError })) }
}

function kindsOf(tokens: CSSToken[]): string {
  return tokens
    .map(([type]) => type)
    .filter((type) => type !== TokenType.Whitespace && type !== TokenType.Comment)
    .join()
}

function joinTokens(text: string, next: string): string {
  return next === ' ' && text.endsWith(' ') ? text : text + next
}

function checkBrackets(tokens: CSSToken[]): void {
  let depth = 0
  for (const [type] of tokens) {
    if (type === TokenType.Function || type === TokenType.OpenParen) depth++
    if (type === TokenType.CloseParen) depth--
    if (depth > MAX_NESTING) throw new Refusal(`nests more than ${MAX_NESTING} brackets`)
    if (depth < 0) break
  }
  if (depth !== 0) throw new Refusal('has unbalanced brackets')
}

function spell(token: CSSToken): string {
  switch (token[0]) {
    case TokenType.EOF:
      return ''
    case TokenType.Whitespace:
    case TokenType.Comment:
      return ' '
    case TokenType.Number:
    case TokenType.Percentage:
    case TokenType.Comma:
    case TokenType.OpenParen:
    case TokenType.CloseParen:
      return token[1]
    case TokenType.Ident:
      if (NAME.test(token[4].value)) return token[4].value
      break
    case TokenType.Function:
      if (NAME.test(token[4].value) && !FETCHES.test(token[4].value)) return `${token[4].value}(`
      break
    case TokenType.Hash:
      if (NAME.test(token[4].value)) return `#${token[4].value}`
      break
    case TokenType.Dimension:
      if (!token[1].includes('\\')) return token[1]
      break
    case TokenType.Delim:
      if ('+-*/'.includes(token[1])) return token[1]
      break
    case TokenType.String:
      if (UNSAFE_IN_STRING.test(token[4].value)) break
      return token[1].includes('\\') ? cssString(token[4].value) : token[1]
  }
  throw new Refusal(`may not contain ${JSON.stringify(token[1].slice(0, 24))}`)
}

/** Any text as a CSS string that is also inert inside a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<>&\p{Cc}]/gu, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`
}

export function readCssString(css: string): string {
  const found = tokenize({ css }).find((token) => token[0] === TokenType.String)
  return found?.[4].value ?? ''
}

export function significant(nodes: ComponentValue[]): ComponentValue[] {
  return nodes.filter((node) => !isWhiteSpaceOrCommentNode(node))
}

export function tokenOf(node: ComponentValue | undefined): CSSToken | undefined {
  return isTokenNode(node) ? node.value : undefined
}

export function identOf(node: ComponentValue | undefined): string | undefined {
  const token = tokenOf(node)
  return token?.[0] === TokenType.Ident ? token[4].value : undefined
}

export function splitAtCommas(nodes: ComponentValue[]): ComponentValue[][] {
  const groups: ComponentValue[][] = [[]]
  for (const node of significant(nodes)) {
    if (tokenOf(node)?.[0] === TokenType.Comma) groups.push([])
    else groups.at(-1)!.push(node)
  }
  return groups
}
