import { fingerprint } from '../../shared/fingerprint'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { Published, Terms } from './protocol'

/** Nothing, for a tenant with neither a plan nor a parent. */
export function termsOf({ allow, ancestors, base }: ResolvedTenant): Terms | undefined {
  return allow || ancestors ? { allow, ancestors, ...(base && { base }) } : undefined
}

export const termsVersion = ({ terms }: Published): string => fingerprint(JSON.stringify(terms ?? null))

/** A parent's publish, or a change of plan in the app's own table, makes no new revision. */
export const isSamePublished = (one: Published, other: Published): boolean =>
  one.revision === other.revision && termsVersion(one) === termsVersion(other)
