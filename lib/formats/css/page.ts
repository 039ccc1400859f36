import { type Scheme, SCHEMES } from '../../tokens/schema'

/** A class or attribute that a page can carry to switch themes. */
export interface Mark {
  attribute: string
  value: string
}

/** The state of `<html>` and `<body>` that rules are matched against. */
export interface Page {
  marks: Mark[]
  /** What `prefers-color-scheme` reports. Unset, neither query matches. */
  prefers?: Scheme
}

const FILLER = new Set(['data', 'is', 'theme', 'mode', 'scheme', 'color', 'true'])

export function describeMark({ attribute, value }: Mark): string {
  if (attribute === 'class') return `.${value}`
  return value ? `[${attribute}=${value}]` : `[${attribute}]`
}

/** `theme-ocean-dark` is the family `ocean` in the dark scheme; `dark-mode` has a scheme and no family. */
export function readName(name: string): { family: string; scheme?: Scheme } {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[\s_.-]+/)
    .filter((word) => word && !FILLER.has(word))
  const scheme = SCHEMES.find((one) => words.includes(one))
  return { family: words.filter((word) => word !== scheme).join('-'), scheme }
}

export function readMark({ attribute, value }: Mark): ReturnType<typeof readName> {
  return readName(value && value !== 'true' ? value : attribute)
}

/** An attribute holds one value, so the first mark that sets it wins. */
export function createPage(marks: Mark[], prefers?: Scheme): Page {
  const byKey = new Map<string, Mark>()
  for (const mark of marks) {
    const key = mark.attribute === 'class' ? describeMark(mark) : mark.attribute
    if (!byKey.has(key)) byKey.set(key, mark)
  }
  return { marks: [...byKey.values()], prefers }
}
