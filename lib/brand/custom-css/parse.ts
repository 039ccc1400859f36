import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
  type SimpleBlockNode,
} from '@csstools/css-parser-algorithms'
import { type CSSToken, TokenType } from '@csstools/css-tokenizer'
import { createLru } from '../../shared/lru'
import { quote } from '../../shared/text'
import { identOf, significant, tokenOf } from '../../tokens/css-value'
import { checkAddresses } from './addresses'
import type { CssFault, Report } from './faults'
import { isDelim, readCssTokens } from './tokens'

export const MAX_CSS_KILOBYTES = 32
const MAX_BYTES = MAX_CSS_KILOBYTES * 1024
const MAX_FAULTS = 20

/** None of these loads a file except by a value, which is checked. */
const AT_RULES =
  /^(media|supports|container|layer|scope|starting-style|(-\w+-)?keyframes|font-face|font-palette-values|property|counter-style|position-try|view-transition|-moz-document|page|(top|bottom|left|right)-[a-z-]+)$/

/** A declaration, or a rule. What stands before a rule's block is its `head`, and only `@layer a, b;` has no block. */
export interface CssItem {
  kind: 'declaration' | 'style' | 'at-rule'
  head: ComponentValue[]
  block?: CssItem[]
}

export interface ParsedCss {
  /** Empty if there is any fault. */
  items: CssItem[]
  faults: CssFault[]
}

const typeOf = (node: ComponentValue | undefined): TokenType | undefined => tokenOf(node)?.[0]
const firstToken = ([node]: ComponentValue[]): CSSToken =>
  isFunctionNode(node) ? node.name : isSimpleBlockNode(node) ? node.startToken : tokenOf(node)!
const isBlock = (node: ComponentValue | undefined): node is SimpleBlockNode =>
  isSimpleBlockNode(node) && node.startToken[0] === TokenType.OpenCurly

/** A statement ends at a semicolon or with its block. Only a custom property may have a block in its value. */
function splitStatements(nodes: ComponentValue[]): ComponentValue[][] {
  const statements: ComponentValue[][] = [[]]
  for (const node of nodes) {
    const current = statements.at(-1)!
    const isSemicolon = typeOf(node) === TokenType.Semicolon
    if (!isSemicolon && (current.length || !isWhiteSpaceOrCommentNode(node))) current.push(node)
    if (isSemicolon || (isBlock(node) && !identOf(current[0])?.startsWith('--'))) statements.push([])
  }
  return statements.filter((statement) => statement.length)
}

function readDeclaration(head: ComponentValue[], report: Report): CssItem | undefined {
  const [first, colon, ...value] = significant(head)
  const name = identOf(first)
  // `*zoom: 1` was for Internet Explorer, and other browsers skip it.
  if (isDelim(tokenOf(first), '*') && typeOf(value[0]) === TokenType.Colon) return
  if (!name || typeOf(colon) !== TokenType.Colon)
    return void report('css-not-a-declaration', firstToken(head), quote(head.join('').trim()))
  const mayHoldColon = /^(--|(-ms-)?filter$)/i.test(name)
  if (!mayHoldColon && value.some((node) => typeOf(node) === TokenType.Colon))
    report('css-semicolon', firstToken(head), quote(name))
  checkAddresses(value, true, report)
  return { kind: 'declaration', head }
}

function readStatement(nodes: ComponentValue[], isNested: boolean, report: Report): CssItem | undefined {
  const first = firstToken(nodes)
  const last = nodes.at(-1)
  const block = isBlock(last) && !identOf(nodes[0])?.startsWith('--') ? last : undefined
  const head = block ? nodes.slice(0, -1) : nodes
  const atRule = first[0] === TokenType.AtKeyword ? first[4].value.toLowerCase() : undefined

  if (head.some((node) => isDelim(tokenOf(node), '<')) && (block || !isNested))
    return void report('css-html', first)
  // The sheet that this becomes part of has its own encoding.
  if (atRule === 'charset' && !block) return
  if (atRule === 'import') return void report('css-import', first)
  if (atRule && !AT_RULES.test(atRule)) return void report('css-at-rule', first, quote(`@${atRule}`))
  if (!atRule && !block && isNested) return readDeclaration(head, report)
  if (block ? !head.length : atRule !== 'layer')
    return void report('css-not-a-rule', first, quote(nodes.join('').trim()))
  checkAddresses(head, false, report)
  return { kind: atRule ? 'at-rule' : 'style', head, block: block && readItems(block.value, true, report) }
}

function readItems(nodes: ComponentValue[], isNested: boolean, report: Report): CssItem[] {
  return splitStatements(nodes).flatMap((statement) => readStatement(statement, isNested, report) ?? [])
}

function parse(source: string): ParsedCss {
  const css = source.replace(/^\ufeff/, '').replace(/\r\n?|\f/g, '\n')
  const faults: CssFault[] = []
  const report: Report = (code, [, , start], text = '') => {
    if (faults.length < MAX_FAULTS) faults.push({ code, line: css.slice(0, start).split('\n').length, text })
  }
  const tokens = readCssTokens(css, report)
  const items = faults.length ? [] : readItems(parseListOfComponentValues(tokens), false, report)
  return { items: faults.length ? [] : items, faults: faults.sort((a, b) => a.line! - b.line!) }
}

/** The same text comes again at once: a brand is checked and then resolved, and a parent's for each child. */
const recent = createLru<ParsedCss>(2 * MAX_BYTES)

export function parseCustomCss(source: string): ParsedCss {
  if (source.length > MAX_BYTES || new TextEncoder().encode(source).length > MAX_BYTES)
    return { items: [], faults: [{ code: 'css-too-large', text: String(MAX_CSS_KILOBYTES) }] }
  const parsed = recent.get(source) ?? parse(source)
  recent.set(source, parsed, source.length)
  return parsed
}
