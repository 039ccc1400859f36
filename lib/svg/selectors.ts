import type { Element } from '@xmldom/xmldom'
import selectorParser, {
  type Attribute,
  type Node,
  type Pseudo,
  type Selector,
} from 'postcss-selector-parser'

export const parseSelectors = (text: string): Selector[] => selectorParser().astSync(text).nodes

const isElement = (node: unknown): node is Element => (node as Element | null)?.nodeType === 1

/** Nearest first. */
function walk(from: Element, link: 'parentNode' | 'previousSibling' | 'nextSibling'): Element[] {
  const found: Element[] = []
  for (let node = from[link]; node; node = node[link]) if (isElement(node)) found.push(node)
  return found
}

function hasAttribute(element: Element, { attribute, operator, value = '' }: Attribute): boolean {
  const text = element.getAttribute(attribute)
  if (text === null || !operator) return text !== null
  if (operator === '~=') return text.split(/\s+/).includes(value)
  if (operator === '|=') return `${text}-`.startsWith(`${value}-`)
  if (operator === '^=') return text.startsWith(value)
  if (operator === '$=') return text.endsWith(value)
  return operator === '*=' ? text.includes(value) : text === value
}

/** Whether a position, counted from 1, is among those that `An+B` names. */
function isNth(position: number, formula: string): boolean {
  const plain = formula.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n')
  const [, steps, offset] = /^(?:(.*)n)?(.*)$/.exec(plain)!
  const step = steps === undefined ? 0 : Number(/\d/.test(steps) ? steps : `${steps}1`)
  const turns = (position - Number(offset)) / step
  return step ? Number.isInteger(turns) && turns >= 0 : position === Number(offset)
}

function hasPseudoClass(element: Element, { value, nodes }: Pseudo, spend: (steps: number) => void): boolean {
  const name = value.toLowerCase()
  if (name === ':root') return !isElement(element.parentNode)
  if (/^:(is|where|not)$/.test(name))
    return nodes.some((one) => matches(element, one, spend)) !== (name === ':not')
  const [, which, kind] = /^:(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? []
  if (!which) return false
  const links =
    which === 'only'
      ? ['previousSibling', 'nextSibling']
      : [which.endsWith('last') ? 'nextSibling' : 'previousSibling']
  const siblings = links.flatMap((link) => walk(element, link as 'nextSibling'))
  spend(siblings.length)
  const counted = siblings.filter(({ localName }) => kind === 'child' || localName === element.localName)
  return isNth(counted.length + 1, which.startsWith('nth') ? String(nodes[0]) : '1')
}

/** `spend` is told of the work done, and may stop it by throwing. */
export function matches(element: Element, { nodes }: Selector, spend: (steps: number) => void): boolean {
  function matchesUpTo(candidate: Element, index: number): boolean {
    const node = nodes[index]
    if (!node) return true
    spend(1)
    if (node.type !== 'combinator') return has(candidate, node) && matchesUpTo(candidate, index - 1)
    const related = walk(candidate, '+~'.includes(node.value) ? 'previousSibling' : 'parentNode')
    spend(related.length)
    return related
      .slice(0, '>+'.includes(node.value) ? 1 : undefined)
      .some((one) => matchesUpTo(one, index - 1))
  }

  function has(candidate: Element, node: Node): boolean {
    if (node.type === 'tag') return candidate.localName === node.value
    if (node.type === 'id') return candidate.getAttribute('id') === node.value
    if (node.type === 'class') return !!candidate.getAttribute('class')?.split(/\s+/).includes(node.value)
    if (node.type === 'attribute') return hasAttribute(candidate, node)
    return node.type === 'pseudo' ? hasPseudoClass(candidate, node, spend) : true
  }

  return matchesUpTo(element, nodes.length - 1)
}

const WEIGHTS: Partial<Record<Node['type'], number>> = {
  id: 1e6,
  class: 1e3,
  attribute: 1e3,
  pseudo: 1e3,
  tag: 1,
}

export function specificityOf({ nodes }: Selector): number {
  const weightOf = (node: Node): number => {
    if (node.type !== 'pseudo' || !/^:(is|where|not)$/i.test(node.value)) return WEIGHTS[node.type] ?? 0
    return /where/i.test(node.value) ? 0 : Math.max(...node.nodes.map(specificityOf))
  }
  return nodes.reduce((sum, node) => sum + weightOf(node), 0)
}
