// The effective brand: the app's, then each parent's, then the tenant's own, less what its plan or a lock rules out.
import { isPaletteToken } from '../brand/inherit'
import { getOwn, isRecord } from '../shared/objects'
import { repairLoadedTenant } from './repair'
import { findRestriction, joinParts, type Limits, listParts, type Look, type Part } from './sections'
import { type BrandRules, type ResolvedTenant, resolveTenant, type Tenant } from './tenant'

/** A token that has no default, and nobody to inherit from, stays: the tenant could not be shown without it. */
function isIndispensable({ path }: Part, { schema, base }: BrandRules): boolean {
  const entry = path.at(-2) === 'tokens' && path[0] !== 'palettes' && schema.entries.get(path.at(-1)!)
  const isInExtraTheme = path[0] === 'themes' && path[1] !== 'light' && path[1] !== 'dark'
  return !!entry && !entry.defaults && !isPaletteToken(path.at(-1)!) && !base && !isInExtraTheme
}

/** A look without what is ruled out. It is the same object if nothing is. */
export function withoutRuledOut<Given extends Look>(look: Given, limits: Limits, rules: BrandRules): Given {
  const parts = listParts(look, rules.schema)
  const kept = parts.filter((part) => !findRestriction(limits, part) || isIndispensable(part, rules))
  if (kept.length === parts.length) return look
  const themes = new Set(kept.flatMap(({ path }) => (path[0] === 'themes' ? [path[1]] : [])))
  const hasTheme = (name: string): boolean =>
    name === 'light' ||
    name === 'dark' ||
    themes.has(name) ||
    isRecord(getOwn(rules.base?.brand.themes, name))
  // A palette's colours for a theme go with that theme.
  const isOrphan = ({ path }: Part): boolean =>
    path[0] === 'palettes' && path[2] === 'themes' && !hasTheme(path[3]!)
  return { ...look, ...joinParts(kept.filter((part) => !isOrphan(part))) }
}

/** Takes what is ruled out away from `whole`, which is `input` as it would be shown if everything were allowed. */
export function applyLimits(whole: ResolvedTenant, input: Look, rules: BrandRules): ResolvedTenant {
  const allowed = withoutRuledOut(input, whole, rules)
  if (allowed === input) return whole
  const resolve = (given: unknown): ResolvedTenant =>
    resolveTenant(whole.id, given, { ...rules, rootDomains: [] })
  return repairLoadedTenant(whole.id, allowed, resolve)
}

/** The app's rules, with what this tenant inherits and may set. */
export function rulesFor(tenant: ResolvedTenant, { schema, stylesheet, base }: BrandRules): BrandRules {
  const { allow, ancestors } = tenant
  return { schema, stylesheet, base: tenant.base ?? base, allow, ancestors }
}

/**
 * What visitors see of a tenant. `rules` hold what it inherits, as `rulesUnder` or `rulesFor` gives them. Throws a
 * `ValidationError` for a bad one, even if the fault is in a part that is ruled out.
 */
export function effectiveTenant(id: string, input: Look, rules: BrandRules): ResolvedTenant {
  return applyLimits(resolveTenant(id, input, { ...rules, rootDomains: [] }), input, rules)
}

/** What visitors would see if a tenant published this brand and default theme. */
export function effectiveDraft(
  tenant: ResolvedTenant,
  { brand, defaultTheme }: Look,
  appRules: BrandRules,
): ResolvedTenant {
  const { id, name, domains, primaryDomain, allow, locked, parent } = tenant
  const identity: Tenant = { name, domains, primaryDomain, allow, locked, parent }
  return effectiveTenant(id, { ...identity, brand, defaultTheme }, rulesFor(tenant, appRules))
}
