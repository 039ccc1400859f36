// Refuses what a tenant's plan or an ancestor's lock rules out, for the editor's handler and the API alike.
import type { Issue } from '../shared/errors'
import { effectiveDraft, rulesFor } from '../tenant/effective'
import { keepRuledOut, listRefused } from '../tenant/ruled-out'
import {
  describeRestriction,
  findRestriction,
  type Look,
  type Part,
  type Restriction,
} from '../tenant/sections'
import type { BrandRules, ResolvedTenant } from '../tenant/tenant'
import { HttpError } from './respond'

const MAX_ISSUES = 100

export function restrictionError(restriction: Restriction, details?: object): HttpError {
  const code = restriction.lockedBy ? 'locked' : 'not-in-plan'
  return new HttpError('forbidden', describeRestriction(restriction), { code, data: restriction, ...details })
}

/** A program that spells out a default, such as `defaultTheme: 'system'`, asks for no change. */
function isDefault({ path: [field], value }: Part, { base }: BrandRules): boolean {
  if (field === 'defaultTheme') return value === (base?.defaultTheme ?? 'system')
  return field === 'vivid' && value === (base?.brand.vivid ?? false)
}

/**
 * What to store when a tenant's own editor asks for `look`: that, with the ruled-out parts of `stored`, which wait for
 * an upgrade. Throws if it would change one of those. `details` join the refusal.
 */
export async function checkChange<Given extends Look>(
  look: Given,
  stored: Look,
  tenant: ResolvedTenant,
  appRules: BrandRules,
  details?: object,
): Promise<Given> {
  const rules = rulesFor(tenant, appRules)
  const refused = listRefused(look, stored, rules).filter(
    (part) =>
      !isDefault(part, rules) || listRefused(stored, {}, rules).some(({ path }) => path[0] === part.path[0]),
  )
  if (refused[0]) {
    const issues = refused.slice(0, MAX_ISSUES).map((part): Issue => ({
      path: (part.path[0] === 'defaultTheme' ? part.path : ['brand', ...part.path]).join('.'),
      message: describeRestriction(findRestriction(rules, part)!),
    }))
    throw restrictionError(findRestriction(rules, refused[0])!, { issues, ...details })
  }
  const whole = keepRuledOut(look, stored, rules)
  // Taking a look apart would hide a fault in its shape.
  if (whole !== look) await effectiveDraft(tenant, look, appRules)
  return whole
}
