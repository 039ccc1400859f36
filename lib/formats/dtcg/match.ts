import { quote } from '../../shared/text'
import { variableName } from '../../tokens/schema'
import type { ImportNote } from '../messages'
import { ImportError } from '../source'
import type { DesignToken } from './aliases'
import { isNamed, type Selection } from './choose'
import { asColor } from './color'
import { CONVENTIONS, KNOWN_WORDS, significantWords, SURFACES, foregroundNames } from './conventions'
import { listNames } from './document'
import { isFontType } from './values'

interface Candidate {
  path: string
  token: DesignToken
}

/** Tokens by the meaning of their names. */
type Index = Map<string, Candidate[]>

const ROLES = ['primary', 'brand', 'accent', 'secondary', 'danger', 'success', 'warning', 'card', 'popover']
const NAMES = new Set([
  ...Object.values(CONVENTIONS).flat(),
  ...[...ROLES, 'sidebar', 'sidebar primary', 'sidebar accent'].flatMap(foregroundNames),
])

/** An index for each leading group that is no role: `md` in `md.sys.color.primary`, or a brand's name. */
function indexByPrefix(tokens: Map<string, DesignToken>): Map<string, Index> {
  const indexes = new Map<string, Index>([['', new Map()]])
  for (const [path, token] of tokens) {
    let segments = path
      .split('.')
      .map(significantWords)
      .filter(({ length }) => length)
    const isPrefix = (words?: string[]): boolean => !!words && !words.some((word) => KNOWN_WORDS.has(word))
    // In `brand.acme.primary`, the prefix is `acme`, and `brand` is not the token's role.
    const listsBrands = segments.length > 2 && segments[0]!.join() === 'brand' && isPrefix(segments[1])
    if (listsBrands) segments = segments.slice(1)
    const start = segments.findIndex((words) => !isPrefix(words))
    const words = segments.slice(start).flat()
    const name = words.filter((word, at) => word !== words[at - 1]).join(' ')
    if (start < 0 || !NAMES.has(name)) continue
    const prefix = segments.slice(0, start).flat().join('-')
    if (!indexes.has(prefix)) indexes.set(prefix, new Map())
    const index = indexes.get(prefix)!
    if (!index.has(name)) index.set(name, [])
    index.get(name)!.push({ path, token })
  }
  return indexes
}

/** A broken token still fits, so that it is reported and not passed over. */
function hasTypeFor(name: string, { type, value, problem }: DesignToken): boolean {
  if (name.startsWith('font-'))
    return (
      isFontType(type) ||
      (/^(string|text|other|)$/.test(type ?? '') && typeof value === 'string' && /^["'a-z-]/i.test(value))
    )
  if (name === 'radius') return type !== 'color' && (!!problem || /^(\.?\d\S*|calc\(.*)$/.test(String(value)))
  return type === 'color' || (problem ? !type : !!asColor(value))
}

function findByConvention(
  index: Index,
  token: string,
  names: string[],
  taken?: Set<string>,
): { name: string; found: Candidate[] } | undefined {
  for (const name of names) {
    const found = index.get(name)?.filter((one) => !taken?.has(one.path) && hasTypeFor(token, one.token))
    // A path that ends in the token's own name comes first, and then the shortest.
    const distance = ({ path }: Candidate): number =>
      (`-${variableName(path)}`.endsWith(`-${token}`) ? 0 : 1000) + path.length
    if (found?.length) return { name, found: found.sort((a, b) => distance(a) - distance(b)) }
  }
}

/** The prefix under which the brand's tokens are. Several, each with a primary of its own, are several brands. */
function choosePrefix(indexes: Map<string, Index>, selection: Selection): string {
  const primaryOf = (prefix: string): Candidate | undefined =>
    findByConvention(indexes.get(prefix)!, 'primary', CONVENTIONS.primary!)?.found[0]
  const prefixes = [...indexes.keys()].filter(Boolean)
  const brands = prefixes.filter(primaryOf)
  for (const brand of brands) selection.offered.add(brand)
  if (brands.length > (primaryOf('') ? 0 : 1)) selection.offer({ of: 'brand', select: brands, schemes: [] })
  for (const given of selection.select) {
    const chosen = prefixes.find((prefix) => isNamed(prefix, given))
    if (!chosen) continue
    selection.used.add(given)
    return chosen
  }
  if (primaryOf('')) {
    if (brands.length)
      selection.notes.push({
        code: 'left-out',
        data: { of: 'brand', choices: brands },
        message: `Also named like a brand, and left out: ${listNames(brands)}. Choose one with --select NAME.`,
      })
    return ''
  }
  if (new Set(brands.map((brand) => primaryOf(brand)!.token.value)).size > 1)
    throw new ImportError(
      `There is more than one brand: ${listNames(brands)}. Choose with --select NAME.`,
      primaryOf(brands[0]!)!.token,
      { code: 'choice-needed', data: { of: 'brand', choices: brands } },
    )
  const pages = prefixes.filter((prefix) =>
    ['background', 'text'].every((name) => indexes.get(prefix)!.has(name)),
  )
  return brands[0] ?? (pages.length === 1 && !indexes.get('')!.has('background') ? pages[0]! : '')
}

/** Notes on a match that the user should check. `name` is the convention by which `best` was found. */
function doubtsAbout(token: string, name: string, best: Candidate, others: Candidate[]): ImportNote[] {
  const {
    path,
    token: { value },
  } = best
  const ties = others.filter((other) => other.token.value !== value).map((other) => other.path)
  const note = (doubt: 'tie' | 'guess' | 'translucent', words: string): ImportNote => ({
    code: 'uncertain-match',
    data: { token, path, doubt, ties },
    message: `${token} is ${path}, ${words}. Choose another with --map ${token}=PATH.`,
  })
  const isStepOfScale =
    token === 'radius' ? !name.endsWith('radius') : /\d$/.test(name) && !token.startsWith('chart')
  const isIndirectPrimary = token === 'primary' && !['primary', 'brand', 'brand primary'].includes(name)

  const notes: ImportNote[] = []
  if (ties.length) notes.push(note('tie', `but could as well be ${listNames(ties)}`))
  else if (isStepOfScale || isIndirectPrimary) notes.push(note('guess', 'which is a guess from its name'))
  if (token === 'primary' && (asColor(value)?.alpha ?? 1) < 1)
    notes.push(note('translucent', `which is translucent in one theme: ${quote(value)}`))
  return notes
}

/** The source token for each token of the default schema, going by names. Ties and guesses are noted. */
export function matchTokens(tokens: Map<string, DesignToken>, selection: Selection): Record<string, string> {
  const indexes = indexByPrefix(tokens)
  const prefix = choosePrefix(indexes, selection)
  const index = new Map([...indexes.get('')!, ...indexes.get(prefix)!])
  const matches: Record<string, string> = {}
  const taken = new Set<string>()

  function match(token: string, names: string[]): string | undefined {
    const { name, found: [best, ...rest] = [] } = findByConvention(index, token, names, taken) ?? {}
    if (!best || !name) return
    matches[token] = best.path
    taken.add(best.path)
    selection.notes.push(...doubtsAbout(token, name, best, rest))
    return name
  }

  for (const [token, names] of Object.entries(CONVENTIONS)) {
    const name = match(token, names)
    // A colour found as `danger.text` is itself text, so the file has no foreground for it.
    if (!name || !SURFACES.includes(token) || name.includes('text')) continue
    const roles = token.startsWith('sidebar')
      ? [token.replace('-', ' ')]
      : ROLES.filter((role) => name.split(' ').includes(role))
    // `danger.text` is often red text for the page, not the label on a red fill. `danger.foreground` is always the label.
    const isLabelOnFill = (role: string, on: string): boolean =>
      on !== `${role} text` ||
      !!index.get(on)?.every(({ path }) => /(foreground|content)$/i.test(path)) ||
      /^(card|popover|sidebar)/.test(role)
    match(
      `${token}-foreground`,
      roles.flatMap((role) => foregroundNames(role).filter((on) => isLabelOnFill(role, on))),
    )
  }
  return matches
}
