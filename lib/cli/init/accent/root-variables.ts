import { type AtRule, type Declaration, list, type Root, type Rule } from 'postcss'
import { type Scheme, SCHEMES } from '../../../tokens/schema'
import type { DaisyThemes } from '../styles/daisy'
import { ancestorsOf } from '../styles/stylesheets'

/** The values of the variables on `<html>` in each scheme, with those that they refer to filled in. */
export type RootVariables = Record<Scheme, Map<string, string>>

const ROOT = /:root|:host(?!\()|^html|:not\([^()]*\)/g
const MARKER = /^(?:\.([\w-]+)|\[[\w-]+[~*]?=["']?([\w-]+)["']?\]|\[data-([\w-]+)\])$/
const MAX_REFERENCES = 12

/** `both` for `<html>` itself. Nothing for another element, or for a theme that is neither of the two. */
function schemeOfSelector(selector: string, names: DaisyThemes): Scheme | 'both' | undefined {
  const rest = selector
    .replace(/:(?:where|is)\(([^()]*)\)/g, (_, inner: string) => inner.split(',')[0]!)
    .replace(/ &$/, '')
    .replace(ROOT, '')
  if (!rest) return 'both'
  const name = MARKER.exec(rest)?.slice(1).find(Boolean)
  const plain = name?.replace(/^(theme|mode)-|-(theme|mode)$/, '')
  return SCHEMES.find((scheme) => (names[scheme] ? name === names[scheme] : plain === scheme))
}

/** The schemes in which a declaration is on `<html>`, and its rank among others of its name. */
function placeOnRoot(
  declaration: Declaration,
  names: DaisyThemes = {},
): { schemes: readonly Scheme[]; rank: number } | undefined {
  const ancestors = ancestorsOf(declaration)
  const atRules = ancestors.filter((node): node is AtRule => node.type === 'atrule')
  const [rule, outerRule] = ancestors.filter((node): node is Rule => node.type === 'rule')
  const conditions = atRules.filter(({ name }) => !/^(layer|theme)$/.test(name))
  const asked = conditions.map(
    ({ params }) => /^(?:\(prefers-color-scheme: ?)?(light|dark)\)?$/.exec(params)?.[1],
  )
  if (outerRule || asked.includes(undefined)) return
  const isTheme = atRules.some(({ name, params }) => name === 'theme' && !params.includes('inline'))
  const found = isTheme ? ['both'] : (rule?.selectors ?? []).map((one) => schemeOfSelector(one, names))
  const isPlain = found.includes('both')
  const schemes = SCHEMES.filter(
    (scheme) => (isPlain || found.includes(scheme)) && asked.every((one) => one === scheme),
  )
  const isSpecific = schemes.length === 1 || found.includes('light')
  const isLayered = conditions.length < atRules.length
  if (!schemes.length) return
  return { schemes, rank: (isLayered ? 0 : 2) + (isSpecific ? 1 : 0) }
}

/** Fills in each `var()` that has a value here, and picks a side of each `light-dark()`. */
export function substitute(value: string, variables: Map<string, string>, scheme: Scheme): string {
  let result = value
  for (let before, turns = 0; result !== before && turns < MAX_REFERENCES && result.length < 2000; turns++) {
    before = result
    result = result
      .replace(
        /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
        (whole, name: string, fallback?: string) =>
          name.endsWith('opacity') ? '1' : (variables.get(name) ?? fallback?.trim() ?? whole),
      )
      .replace(
        /^light-dark\((.*)\)$/,
        (whole, sides: string) => list.comma(sides)[SCHEMES.indexOf(scheme)] ?? whole,
      )
  }
  return result
}

export function readRootVariables(roots: Root[], names?: DaisyThemes): RootVariables {
  const found: { declaration: Declaration; schemes: readonly Scheme[]; rank: number }[] = []
  for (const root of roots) {
    root.walkDecls(/^--[\w-]+$/, (declaration) => {
      const place = placeOnRoot(declaration, names)
      if (place) found.push({ declaration, ...place })
    })
  }
  found.sort((a, b) => a.rank - b.rank)

  function readScheme(scheme: Scheme): Map<string, string> {
    const applying = found.filter(({ schemes }) => schemes.includes(scheme))
    // What is for this scheme alone wins, though the app's default theme may rank higher.
    const ordered = [2, 1].flatMap((count) => applying.filter(({ schemes }) => schemes.length === count))
    const raw = new Map(
      (scheme === 'dark' ? ordered : applying).map(({ declaration }) => [
        declaration.prop,
        declaration.value.trim(),
      ]),
    )
    return new Map([...raw].map(([name, value]) => [name, substitute(value, raw, scheme)]))
  }
  return { light: readScheme('light'), dark: readScheme('dark') }
}
