// Keeps the parts of a look that a tenant may set apart from those that its plan or a lock rules out.
import { isPaletteToken } from '../brand/inherit'
import { canonicalJson, getOwn } from '../shared/objects'
import { findRestriction, isExtraTheme, joinParts, listParts, type Look, type Part } from './sections'
import type { BrandRules } from './tenant'

/** A token that has no default, and nobody to inherit from, stays: the tenant could not be shown without it. */
function isIndispensable({ path }: Part, { schema, base }: BrandRules): boolean {
  const name = path.at(-1)!
  const isOfBrand = path[0] === 'tokens' || (path[0] === 'themes' && !isExtraTheme(path[1]!))
  const entry = isOfBrand && !base && path.at(-2) === 'tokens' && schema.entries.get(name)
  return !!entry && !entry.defaults && !isPaletteToken(name)
}

export const isRuledOut = (part: Part, rules: BrandRules): boolean =>
  !!findRestriction(rules, part) && !isIndispensable(part, rules)

/** Leaves out the values of any theme or palette that is not itself among the parts, or inherited. */
export function withParts<Given extends Look>(look: Given, parts: Part[], { base }: BrandRules): Given {
  const groups = new Set(parts.filter(({ path }) => path.length === 2).map(({ path }) => path.join(' ')))
  const hasTheme = (name: string): boolean =>
    !isExtraTheme(name) || groups.has(`themes ${name}`) || !!getOwn(base?.brand.themes, name)

  function hasOwner({ path: [field, name, inner, theme] }: Part): boolean {
    if (field === 'themes') return hasTheme(name!)
    if (field !== 'palettes' || name === undefined) return true
    return groups.has(`palettes ${name}`) && (inner !== 'themes' || hasTheme(theme!))
  }
  return { ...look, ...joinParts(parts.filter(hasOwner)) }
}

/** It is the same object if nothing is ruled out. */
export function withoutRuledOut<Given extends Look>(look: Given, rules: BrandRules): Given {
  const parts = listParts(look, rules.schema)
  const kept = parts.filter((part) => !isRuledOut(part, rules))
  return kept.length === parts.length ? look : withParts(look, kept, rules)
}

/** What `look` may set, and all of `stored` that is not shown. */
export function keepRuledOut<Given extends Look>(look: Given, stored: Look, rules: BrandRules): Given {
  const shown = withoutRuledOut(stored, rules)
  if (shown === stored) return withoutRuledOut(look, rules)
  // By path, since an allowed palette's colours for a theme that is ruled out are not shown either.
  const shownPaths = new Set(listParts(shown, rules.schema).map(({ path }) => path.join(' ')))
  const kept = listParts(stored, rules.schema).filter(({ path }) => !shownPaths.has(path.join(' ')))
  const allowed = listParts(look, rules.schema).filter((part) => !isRuledOut(part, rules))
  return withParts(look, [...allowed, ...kept], rules)
}

const textOf = ({ path, value }: Part): string => JSON.stringify([path, value], canonicalJson)

/** The parts that `look` sets, may not, and `stored` does not have already. Leaving one out changes nothing. */
export function listRefused(look: Look, stored: Look, rules: BrandRules): Part[] {
  const known = new Set(listParts(stored, rules.schema).map(textOf))
  return listParts(look, rules.schema).filter((part) => isRuledOut(part, rules) && !known.has(textOf(part)))
}
