import type { ThemeMarker, PageState } from './page'
import { readArguments, splitList, unquote } from './parse'

/** Where a rule lands. A bare class or attribute may be on either element. */
export const Target = { html: 0, either: 1, body: 2 } as const

export interface Match {
  specificity: number
  target: number
}

export interface Selector {
  match(page: PageState): Match | undefined
  /** The classes and attributes that it asks for. */
  markers: ThemeMarker[]
  /** Of its most specific alternative, as `:is()` and `&` count it. */
  specificity: number
}

interface SelectorPart extends Partial<Match> {
  test(page: PageState): boolean
  markers?: ThemeMarker[]
}

/** Specificity is one number: an element counts 1, a class this much, and an id its square. */
export const CLASS_SPECIFICITY = 1e4
const MAX_MARKERS = 64
const APP_ROOT = /^#(root|app|__next|__nuxt)$/
const SIMPLE = /\s*[>+~]\s*|\s+|(?:::?|[.#])?(?:[\w\u00a0-\uffff-]|\\.)+|./sy
const ATTRIBUTE = /^\s*([\w:-]+)\s*(?:[~|^$*]?=\s*("[^"]*"|'[^']*'|[^\s\]]+))?/

const always = (): boolean => true
const NEVER: SelectorPart = { test: () => false }

function markerPart(marker: ThemeMarker): SelectorPart {
  return {
    test: ({ markers }) =>
      markers.some(
        ({ attribute, value }) => attribute === marker.attribute && (!marker.value || value === marker.value),
      ),
    markers: [marker],
    specificity: CLASS_SPECIFICITY,
  }
}

function functionPart(name: string, inner: Selector): SelectorPart {
  const { markers, specificity } = inner
  const test = (page: PageState): boolean => !!inner.match(page)
  if (name === ':not') return { test: (page) => !test(page), specificity }
  if (name === ':where') return { test, markers }
  if (name === ':host' || name === ':host-context')
    return { test, markers, specificity: specificity + CLASS_SPECIFICITY }
  return [':is', ':has', ':global'].includes(name) ? { test, markers, specificity } : NEVER
}

function simplePart(text: string): SelectorPart {
  if (text[0] === '.') return markerPart({ attribute: 'class', value: text.slice(1).replaceAll('\\', '') })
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
      if (text[0] === '#') return { ...NEVER, specificity: CLASS_SPECIFICITY ** 2 }
      return { ...NEVER, specificity: text[0] === ':' ? CLASS_SPECIFICITY : 1 }
  }
}

/** One alternative. Every compound is tested on the same page, as `<html>` and `<body>` share its markers. */
function parseComplex(text: string, parent?: Selector): Selector {
  const parts: SelectorPart[] = []
  let target: number | undefined
  for (let at = 0; at < text.length;) {
    SIMPLE.lastIndex = at
    const piece = SIMPLE.exec(text)![0]
    at += piece.length
    if (/^[\s>]+$/.test(piece)) target = Target.body
    else if (piece === '&') {
      const test = (page: PageState): boolean => !parent || !!parent.match(page)
      parts.push({ test, markers: parent?.markers, specificity: parent?.specificity })
    } else if (piece === '[') {
      const { end } = readArguments(text, at - 1)
      const [, attribute, value = ''] = ATTRIBUTE.exec(text.slice(at, end)) ?? []
      parts.push(
        attribute ? markerPart({ attribute: attribute.toLowerCase(), value: unquote(value) }) : NEVER,
      )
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
    markers: parts.flatMap((part) => part.markers ?? []).slice(0, MAX_MARKERS),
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
  let last: { page: PageState; match?: Match } | undefined
  function best(page: PageState): Match | undefined {
    const matches = alternatives.flatMap((one) => one.match(page) ?? [])
    if (matches.length < 2) return matches[0]
    return {
      specificity: Math.max(...matches.map((one) => one.specificity)),
      target: Math.max(...matches.map((one) => one.target)),
    }
  }
  return {
    specificity: Math.max(...alternatives.map((one) => one.specificity)),
    markers: alternatives.flatMap((one) => one.markers).slice(0, MAX_MARKERS),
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
    markers: selector.markers,
    specificity: selector.specificity + extra,
    match(page) {
      const match = selector.match(page)
      return match && { ...match, specificity: match.specificity + extra }
    },
  }
}
