import { calc } from '@csstools/css-calc'
import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms'
import { tokenize, TokenType } from '@csstools/css-tokenizer'
import { formatRgb } from 'culori'
import type { Selector } from 'postcss-selector-parser'
import { colorOfNode, toRgb } from '../tokens/color'
import { identOf, tokenOf } from '../tokens/css-value'
import type { Scheme } from '../tokens/schema'
import { parseSelectors } from './selectors'

export interface Declaration {
  name: string
  value: string
  isImportant?: boolean
}

export interface Rule {
  selector: Selector
  declarations: Declaration[]
}

const parse = (css: string): ComponentValue[] =>
  parseListOfComponentValues(tokenize({ css }).filter(([type]) => type !== TokenType.Comment))

function splitAt(nodes: ComponentValue[], separator: TokenType): ComponentValue[][] {
  const parts: ComponentValue[][] = [[]]
  for (const node of nodes)
    if (tokenOf(node)?.[0] === separator) parts.push([])
    else parts.at(-1)!.push(node)
  return parts
}

/** An image is on a screen of no known size, so only the scheme can be asked about. */
export function matchesMedia(queries: string, scheme: Scheme): boolean {
  return queries.split(',').some((query) => {
    const [, prefix, terms] = /^\s*(?:(not|only)\b)?(.*)$/s.exec(query.toLowerCase())!
    const holds = ['', 'all', 'screen', '(prefers-color-scheme)', `(prefers-color-scheme:${scheme})`]
    return (
      terms!.split(/\band\b/).every((term) => holds.includes(term.replace(/\s/g, ''))) !== (prefix === 'not')
    )
  })
}

export function readDeclarations(css: string): Declaration[] {
  return splitAt(parse(css), TokenType.Semicolon).flatMap((nodes) => {
    const [, name, text] = /^\s*([^\s:]+)\s*:(.*)$/s.exec(nodes.join('')) ?? []
    if (!name) return []
    const value = text!.trim().replace(/!\s*important$/i, '')
    return {
      name: name.startsWith('--') ? name : name.toLowerCase(),
      value,
      isImportant: value !== text!.trim(),
    }
  })
}

/** The style rules that apply in a scheme, one for each selector. */
export function readRules(css: string, scheme: Scheme): Rule[] {
  const rules: Rule[] = []
  let prelude = ''
  for (const node of parse(css)) {
    if (isSimpleBlockNode(node) && node.startToken[0] === TokenType.OpenCurly) {
      const [body, query] = [node.value.join(''), /^\s*@media(.*)/is.exec(prelude)?.[1]]
      if (query !== undefined && matchesMedia(query, scheme)) rules.push(...readRules(body, scheme))
      else if (!prelude.includes('@')) {
        const declarations = readDeclarations(body)
        rules.push(...parseSelectors(prelude.trim()).map((selector) => ({ selector, declarations })))
      }
      prelude = ''
    } else prelude = tokenOf(node)?.[0] === TokenType.Semicolon ? '' : prelude + node
  }
  return rules
}

/** Undefined if it uses a variable that has no value and no fallback. */
export function substitute(
  value: string,
  variable: (name: string) => string | undefined,
): string | undefined {
  let isInvalid = false
  const write = (node: ComponentValue): string => {
    if (!isFunctionNode(node)) return String(node)
    if (node.getName().toLowerCase() !== 'var') return `${node.name[1]}${node.value.map(write).join('')})`
    const [name, ...fallback] = splitAt(node.value, TokenType.Comma)
    const found = variable(name!.join('').trim())
    isInvalid ||= found === undefined && !fallback.length
    return found ?? fallback.map((nodes) => nodes.map(write).join('')).join(',')
  }
  const text = value.includes('(') ? parse(value).map(write).join('') : value
  return isInvalid ? undefined : text.trim()
}

const SYSTEM_COLORS = {
  light: new Map([
    ['canvas', '#ffffff'],
    ['canvastext', '#000000'],
  ]),
  dark: new Map([
    ['canvas', '#121212'],
    ['canvastext', '#ffffff'],
  ]),
}

/** A value with each colour function as `rgb()`, and each sum worked out. */
export function withPlainColors(value: string, scheme: Scheme, currentColor: string): string {
  function write(node: ComponentValue, isInside = false): string {
    if (!isFunctionNode(node)) {
      const name = identOf(node)?.toLowerCase() ?? ''
      return isInside && name === 'currentcolor'
        ? currentColor
        : (SYSTEM_COLORS[scheme].get(name) ?? String(node))
    }
    const inside = (nodes: ComponentValue[]): string => nodes.map((one) => write(one, true)).join('')
    if (node.getName().toLowerCase() === 'light-dark')
      return inside(splitAt(node.value, TokenType.Comma)[scheme === 'dark' ? 1 : 0] ?? []).trim()
    const text = `${node.name[1]}${inside(node.value)})`
    const color = colorOfNode(parse(text)[0]!)
    return color ? formatRgb(toRgb(color)) : text
  }
  return /\(|canvas/i.test(value)
    ? calc(
        parse(value)
          .map((node) => write(node))
          .join(''),
      )
    : value
}
