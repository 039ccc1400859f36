// The effective brand: the app's, then each parent's, then the tenant's own, less what its plan or a lock rules out.
import { repairLoadedTenant } from './repair'
import { withoutRuledOut } from './ruled-out'
import type { Look } from './sections'
import { type BrandRules, deriveAhead, type ResolvedTenant, resolveTenant, type Tenant } from './tenant'

/** Takes what is ruled out away from `whole`, which is `input` as it would be shown if everything were allowed. */
export function applyLimits(whole: ResolvedTenant, input: Look, rules: BrandRules): ResolvedTenant {
  const allowed = withoutRuledOut(input, { ...rules, allow: whole.allow })
  if (allowed === input) return whole
  const resolve = (given: unknown): ResolvedTenant =>
    resolveTenant(whole.id, given, { ...rules, rootDomains: [] })
  return repairLoadedTenant(whole.id, allowed, resolve)
}

/** The app's rules, with what this tenant inherits and may set. */
export function rulesFor(tenant: ResolvedTenant, { schema, stylesheet, base }: BrandRules): BrandRules {
  const { allow, ancestors, dependsOn } = tenant
  return { schema, stylesheet, base: tenant.base ?? base, allow, ancestors, dependsOn }
}

/**
 * What visitors see of a tenant. `rules` hold what it inherits, as `rulesUnder` or `rulesFor` gives them. Throws a
 * `ValidationError` for a bad one, even if the fault is in a part that is ruled out.
 */
export function effectiveTenant(id: string, input: Look, rules: BrandRules): ResolvedTenant {
  return applyLimits(resolveTenant(id, input, { ...rules, rootDomains: [] }), input, rules)
}

/** What visitors would see if a tenant published this brand and default theme. */
export async function effectiveDraft(
  tenant: ResolvedTenant,
  { brand, defaultTheme }: Look,
  appRules: BrandRules,
): Promise<ResolvedTenant> {
  const { id, name, domains, primaryDomain, allow, locked, parent } = tenant
  const identity: Tenant = { name, domains, primaryDomain, allow, locked, parent }
  const rules = rulesFor(tenant, appRules)
  await deriveAhead({ brand }, rules)
  return effectiveTenant(id, { ...identity, brand, defaultTheme }, rules)
}
