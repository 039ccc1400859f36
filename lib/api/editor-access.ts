import { isDeepStrictEqual } from 'node:util'
import type { Tenant } from 'next-tincture'
import { type Revision, type Store, StoreError } from 'next-tincture/store'
import { HttpError } from '../http/respond'
import { type Expectation, meets } from '../http/conditions'
import { checkChange, restrictionError } from '../http/restrictions'
import { revisionNotFound } from '../http/tenants'
import { findRestriction } from '../tenant/sections'
import type { BrandRules } from '../tenant/tenant'

function keepsNameAndDomains(body: unknown, { resolved }: Revision): boolean {
  const { name, domains = [] } = (body ?? {}) as Partial<Tenant>
  return name === resolved.name && isDeepStrictEqual(domains, resolved.domains)
}

/** Choosing one needs the check that `PUT /primary-domain` makes. Dropping it is always safe. */
function choosesPrimaryDomain(body: unknown, { resolved }: Revision): boolean {
  const { primaryDomain } = body as Partial<Tenant>
  return !!primaryDomain && primaryDomain !== resolved.primaryDomain
}

/** Leaving one of these out keeps it, so that a program written before they existed changes none. */
function keepPlan(body: unknown, { tenant }: Revision): Tenant {
  const { allow, parent, locked } = tenant
  for (const [field, value] of Object.entries({ allow, parent, locked })) {
    const given = (body as Record<string, unknown>)[field]
    if (given !== undefined && !isDeepStrictEqual(given ?? undefined, value))
      throw new HttpError('forbidden', `Only an operator may change a tenant's "${field}".`)
  }
  return { ...(body as Tenant), allow, parent, locked }
}

/** Writes only over the revision that was checked, so that an operator's change in between is never undone. */
export async function putAsEditor(
  store: Store,
  id: string,
  body: unknown,
  rules: BrandRules,
  { author, expect }: { author: string; expect: Expectation },
): ReturnType<Store['put']> {
  for (;;) {
    const current = await store.get(id)
    if (!current) throw new HttpError('forbidden', 'Only an operator may create a tenant.')
    if (!meets(expect, current.revision))
      throw new HttpError('stale', `Tenant "${id}" is now at revision ${current.revision}.`)
    if (!keepsNameAndDomains(body, current))
      throw new HttpError('forbidden', "Only an operator may change a tenant's name or domains.")
    if (choosesPrimaryDomain(body, current))
      throw new HttpError('forbidden', 'An editor chooses the primary domain with PUT /primary-domain.')
    const tenant = await checkChange(keepPlan(body, current), current.tenant, current.resolved, rules)
    const onDomains = findRestriction(current.resolved, 'domains')
    if (onDomains && (tenant.primaryDomain ?? undefined) !== current.resolved.primaryDomain)
      throw restrictionError(onDomains)
    try {
      return await store.put(id, tenant, { author, expect: current.revision })
    } catch (error) {
      // Another write came first, so check again against that one.
      if (!(error instanceof StoreError && error.code === 'stale')) throw error
    }
  }
}

/** As an operator's restore, unless the revision differs from the current one in something that is ruled out. */
export async function restoreAsEditor(
  store: Store,
  { id, revision }: Pick<Revision, 'id' | 'revision'>,
  rules: BrandRules,
  options: { author: string; expect: Expectation },
): Promise<Revision> {
  const [current] = (await store.history(id, { limit: 1 })).revisions
  const old = await store.get(id, revision)
  if (!current || !old) throw revisionNotFound(id, String(revision))
  const look = { brand: old.tenant.brand, defaultTheme: old.tenant.defaultTheme }
  const whole = current.corrupt ? look : await checkChange(look, current.tenant, current.resolved, rules)
  return whole === look
    ? store.restore(id, revision, options)
    : putAsEditor(store, id, { ...current.tenant, ...whole }, rules, options)
}
