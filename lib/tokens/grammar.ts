import { type ComponentValue, isFunctionNode, isSimpleBlockNode } from '@csstools/css-parser-algorithms'
import { TokenType } from '@csstools/css-tokenizer'
import { colorOfNode } from './color'
import { identOf, significant, splitAtCommas, tokenOf } from './css-value'

const LENGTH_UNIT = /^(px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max))$/i
const TIME_UNIT = /^m?s$/i
const RESERVED_FAMILY = /^(inherit|initial|unset|revert|revert-layer|default)$/i
const MATH_ARGUMENTS = new Map([
  ['calc', 1],
  ['clamp', 3],
  ['min', undefined],
  ['max', undefined],
])

type Check = (nodes: ComponentValue[]) => boolean

/** `var(--name)`, whose fallback, if it has one, must pass the same check as the value it stands in. */
function isVariable(node: ComponentValue | undefined, checkFallback: Check): boolean {
  if (!isFunctionNode(node) || node.getName().toLowerCase() !== 'var') return false
  const [name, comma, ...fallback] = significant(node.value)
  if (!identOf(name)?.startsWith('--')) return false
  return !comma || (tokenOf(comma)?.[0] === TokenType.Comma && checkFallback(fallback))
}

function isExpression(nodes: ComponentValue[]): boolean {
  const isOperand = (node: ComponentValue): boolean =>
    tokenOf(node)?.[0] === TokenType.Number ||
    isDimension([node]) ||
    (isSimpleBlockNode(node) && isExpression(significant(node.value)))
  return (
    nodes.length % 2 === 1 &&
    nodes.every((node, index) => (index % 2 ? tokenOf(node)?.[0] === TokenType.Delim : isOperand(node)))
  )
}

export function isDimension(nodes: ComponentValue[]): boolean {
  const [node] = nodes
  if (nodes.length !== 1) return false
  if (isFunctionNode(node)) {
    const name = node.getName().toLowerCase()
    if (!MATH_ARGUMENTS.has(name)) return isVariable(node, isDimension)
    const parts = splitAtCommas(node.value)
    return parts.length === (MATH_ARGUMENTS.get(name) ?? parts.length) && parts.every(isExpression)
  }
  const token = tokenOf(node)
  if (token?.[0] === TokenType.Dimension)
    return LENGTH_UNIT.test(token[4].unit) || TIME_UNIT.test(token[4].unit)
  return token?.[0] === TokenType.Percentage || (token?.[0] === TokenType.Number && token[4].value === 0)
}

export function isFontFamily(nodes: ComponentValue[]): boolean {
  return splitAtCommas(nodes).every((family) => {
    const [first] = family
    if (
      family.length === 1 &&
      (tokenOf(first)?.[0] === TokenType.String || isVariable(first, isFontFamily))
    ) {
      return true
    }
    return family.length > 0 && family.every((word) => !RESERVED_FAMILY.test(identOf(word) ?? 'default'))
  })
}

export function isShadow(nodes: ComponentValue[]): boolean {
  if (nodes.length === 1 && identOf(nodes[0]) === 'none') return true
  const isColor: Check = ([node, extra]) =>
    !!node && !extra && (!!colorOfNode(node) || identOf(node)?.toLowerCase() === 'currentcolor')
  const isAnyPart: Check = (part) => isColor(part) || isDimension(part) || isShadow(part)
  return splitAtCommas(nodes).every((layer) => {
    const parts = layer.filter((node) => identOf(node) !== 'inset')
    const literals = parts.filter((node) => !isVariable(node, isAnyPart))
    const lengths = literals.filter((node) => isDimension([node])).length
    const colors = literals.filter((node) => isColor([node])).length
    const hasVariable = literals.length < parts.length
    return (
      lengths + colors === literals.length && colors <= 1 && lengths <= 4 && (lengths >= 2 || hasVariable)
    )
  })
}
