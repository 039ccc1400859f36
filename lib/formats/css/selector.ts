import type { Mark, Page } from './page'
import { readArguments, splitList, unquote } from './parse'

/** Where a rule lands. A bare class or attribute may be on either element. */
export const Target = { html: 0, either: 1, body: 2 } as const

export interface Match {
  specificity: number
  target: number
}

export interface Selector {
  match(page: Page): Match | undefined
  /** The classes and attributes that it asks for. */
  marks: Mark[]
  /** Of its most specific alternative, as `:is()` and `&` count it. */
  specificity: number
}

interface Part extends Partial<Match> {
  test(page: Page): boolean
  marks?: Mark[]
}

export const CLASS_SPECIFICITY = 1e4
const MAX_MARKS = 64
const APP_ROOT = /^#(root|app|__next|__nuxt)$/
const SIMPLE = /\s*[>+~]\s*|\s+|(?:::?|[.#])?(?:[\w\u00a0-\uffff-]|\\.)+|./sy
const ATTRIBUTE = /^\s*([\w:-]+)\s*(?:[~|^$*]?=\s*("[^"]*"|'[^']*'|[^\s\]]+))?/

const always = (): boolean => true
const NEVER: Part = { test: () => false }

function markPart(mark: Mark): Part {
  return {
    test: ({ marks }) =>
      marks.some(
        ({ attribute, value }) => attribute === mark.attribute && (!mark.value || value === mark.value),
      ),
    marks: [mark],
    specificity: CLASS_SPECIFICITY,
  }
}

function functionPart(name: string, inner: Selector): Part {
  const { marks, specificity } = inner
  const test = (page: Page): boolean => !!inner.match(page)
  if (name === ':not') return { test: (page) => !test(page), specificity }
  if (name === ':where') return { test, marks }
  if (name === ':host' || name === ':host-context')
    return { test, marks, specificity: specificity + CLASS_SPECIFICITY }
  return [':is', ':has', ':global'].includes(name) ? { test, marks, specificity } : NEVER
}

function simplePart(text: string): Part {
  if (text[0] === '.') return markPart({ attribute: 'class', value: text.slice(1).replaceAll('\\', '') })
  if (APP_ROOT.test(text)) return { test: always, specificity: CLASS_SPECIFICITY ** 2, target: Target.body }
  switch (text.toLowerCase()) {
    case ':root':
    case ':host':
      return { test: always, specificity: CLASS_SPECIFICITY, target: Target.html }
    case 'html':
      return { test: always, specificity: 1, target: Target.html }
    case 'body':
      return { test: always, specificity: 1, target: Target.body }
    case '*':
      return { test: always }
    default:
      // It cannot match, but inside `:is()` or `:not()` it still counts.
      return { ...NEVER, specificity: CLASS_SPECIFICITY ** (text[0] === '#' ? 2 : Number(text[0] === ':')) }
  }
}

/** One alternative. Every compound is tested on the same page, as `<html>` and `<body>` share its marks. */
function parseComplex(text: string, parent?: Selector): Selector {
  const parts: Part[] = []
  let target: number | undefined
  for (let at = 0; at < text.length;) {
    SIMPLE.lastIndex = at
    const piece = SIMPLE.exec(text)![0]
    at += piece.length
    if (/^[\s>]+$/.test(piece)) target = Target.body
    else if (piece === '&') {
      const test = (page: Page): boolean => !parent || !!parent.match(page)
      parts.push({ test, marks: parent?.marks, specificity: parent?.specificity })
    } else if (piece === '[') {
      const { end } = readArguments(text, at - 1)
      const [, attribute, value = ''] = ATTRIBUTE.exec(text.slice(at, end)) ?? []
      parts.push(attribute ? markPart({ attribute: attribute.toLowerCase(), value: unquote(value) }) : NEVER)
      at = end
    } else if (text[at] === '(') {
      const { parts: alternatives, end } = readArguments(text, at)
      parts.push(
        functionPart(piece.toLowerCase(), anyOf(alternatives.map((one) => parseComplex(one.trim(), parent)))),
      )
      at = end
    } else {
      const part = simplePart(piece)
      parts.push(part)
      target ??= part.target
    }
  }
  const specificity = parts.reduce((sum, part) => sum + (part.specificity ?? 0), 0)
  const isNested = text.includes('&')
  return {
    specificity,
    marks: parts.flatMap((part) => part.marks ?? []).slice(0, MAX_MARKS),
    match: (page) =>
      parts.length && parts.every((part) => part.test(page))
        ? {
            specificity,
            target: target ?? (isNested ? parent?.match(page)?.target : undefined) ?? Target.either,
          }
        : undefined,
  }
}

function anyOf(alternatives: Selector[]): Selector {
  // Remembered, or `& &` nested in itself would double the work at each level.
  let last: { page: Page; match?: Match } | undefined
  function best(page: Page): Match | undefined {
    const matches = alternatives.flatMap((one) => one.match(page) ?? [])
    if (matches.length < 2) return matches[0]
    return {
      specificity: Math.max(...matches.map((one) => one.specificity)),
      target: Math.max(...matches.map((one) => one.target)),
    }
  }
  return {
    specificity: Math.max(...alternatives.map((one) => one.specificity)),
    marks: alternatives.flatMap((one) => one.marks).slice(0, MAX_MARKS),
    match(page) {
      if (last?.page !== page) last = { page, match: best(page) }
      return last.match
    },
  }
}

/** A selector list as a test of the page's root. Anything that needs another element never matches. */
export function parseSelector(text: string, parent?: Selector): Selector {
  return anyOf(
    splitList(text).map((one) => parseComplex(parent && !one.includes('&') ? `& ${one}` : one, parent)),
  )
}

export function withSpecificity(selector: Selector, extra: number): Selector {
  return {
    marks: selector.marks,
    specificity: selector.specificity + extra,
    match(page) {
      const match = selector.match(page)
      return match && { ...match, specificity: match.specificity + extra }
    },
  }
}
