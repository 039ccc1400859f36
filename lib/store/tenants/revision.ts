import * as v from 'valibot'
import { messageOf } from '../../shared/errors'
import { mapInTurns } from '../../shared/in-turns'
import { warn } from '../../shared/log'
import { quote } from '../../shared/text'
import { applyLimits } from '../../tenant/effective'
import { loadChain, rulesUnder } from '../../tenant/parents'
import { repairLoadedTenant } from '../../tenant/repair'
import {
  type BrandRules,
  deriveAhead,
  listChoices,
  type ResolvedTenant,
  resolveTenant,
  type Tenant,
} from '../../tenant/tenant'
import type { ResolvedBrand } from '../../tokens/css'
import { defaultSchema } from '../../tokens/default-schema'
import { offeredDefault } from '../../tokens/offered'
import { StoreError } from '../errors'
import type { Db, Tables } from '../tables'
import { parseOrUndefined, tenantReader } from './parents'
import { readStoredBrand } from './stored-brand'

export type RevisionRow = Tables['tincture_revisions']

export const DOMAIN_MOVE = v.object({ domain: v.string(), direction: v.picklist(['in', 'out']) })

/** A domain that came from another tenant, or went to one. Neither learns who the other is. */
export interface DomainMove {
  domain: string
  direction: 'in' | 'out'
}

/** A tenant as one write left it. */
export interface Revision {
  id: string
  revision: number
  author: string
  /** An ISO 8601 time in UTC. */
  savedAt: string
  /** What was written, with its domains normalised. */
  tenant: Tenant
  /** What visitors see. */
  resolved: ResolvedTenant
  /** Set if this write moved a domain between tenants. */
  moved?: DomainMove
  /** In a list, marks a row that cannot be read. Its `tenant` and `resolved` are then placeholders. */
  corrupt?: true
}

export const STORED_TENANT = v.looseObject({
  name: v.string(),
  domains: v.optional(v.array(v.string())),
  primaryDomain: v.optional(v.string()),
  defaultTheme: v.optional(v.string()),
  brand: v.optional(v.looseObject({})),
  allow: v.optional(v.array(v.string())),
  parent: v.optional(v.string()),
  locked: v.optional(v.array(v.string())),
})

/** The app's options decide a tenant's scheme and overrides as they are now. Only its tokens are kept as they were. */
function withColorsOf({ themes, palettes }: ResolvedBrand, tenant: ResolvedTenant): ResolvedTenant {
  return { ...tenant, brand: { ...tenant.brand, themes, ...(palettes && { palettes }) } }
}

async function resolveRow(row: RevisionRow, tenant: Tenant, rules: BrandRules): Promise<ResolvedTenant> {
  const { tenant_id: id } = row
  const resolve = (input: unknown): ResolvedTenant => resolveTenant(id, input, { ...rules, rootDomains: [] })
  async function derive(): Promise<ResolvedTenant> {
    await deriveAhead(tenant, rules)
    // A parent may since have removed a theme that its child names, and a later release may refuse more CSS.
    return tenant.parent || tenant.brand?.css ? repairLoadedTenant(id, tenant, resolve) : resolve(tenant)
  }
  try {
    const hasPalettes = !!(tenant.brand?.palettes ?? rules.base?.brand.palettes)
    const brand = await readStoredBrand(row.resolved, rules, tenant.brand?.color, hasPalettes)
    if (!brand) return await derive()
    if (rules.base || rules.stylesheet || tenant.parent || tenant.allow || tenant.locked)
      return withColorsOf(brand, await derive())
    // The scheme came from a `stylesheet` option that the app has since dropped.
    if (brand.scheme && brand.scheme !== tenant.brand?.scheme) return await derive()
    const { name, domains = [], primaryDomain } = tenant
    const defaultTheme = offeredDefault(brand, tenant.defaultTheme)
    if (!listChoices(brand).includes(defaultTheme)) throw new Error(`It has no theme ${quote(defaultTheme)}.`)
    return { id, name, domains: [...domains], ...(primaryDomain && { primaryDomain }), defaultTheme, brand }
  } catch (error) {
    const derived = await derive()
    warn(`The resolved brand of tenant ${quote(id)} is corrupt, so it was derived again. ${messageOf(error)}`)
    return derived
  }
}

/** A remark that cannot be read is no reason to give up the revision. */
export function readMove(row: Pick<RevisionRow, 'moved'>): Pick<Revision, 'moved'> {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), DOMAIN_MOVE), row.moved)
  return success ? { moved: output } : {}
}

function revisionMetadata(row: Omit<RevisionRow, 'resolved'>): Omit<Revision, 'tenant' | 'resolved'> {
  return {
    id: row.tenant_id,
    revision: row.revision,
    author: row.author,
    savedAt: row.saved_at,
    ...readMove(row),
  }
}

/** A row's tenant, and how it would be shown if its plan allowed everything, which is what the row keeps. */
export interface WholeTenant {
  tenant: Tenant
  whole: ResolvedTenant
  /** With what it inherits. */
  rules: BrandRules
}

export async function readWhole(row: RevisionRow, rules: BrandRules): Promise<WholeTenant> {
  try {
    const tenant: Tenant = JSON.parse(row.tenant)
    v.assert(STORED_TENANT, tenant as unknown)
    return { tenant, whole: await resolveRow(row, tenant, rules), rules }
  } catch (cause) {
    const message =
      `Revision ${row.revision} of tenant ${quote(row.tenant_id)} is corrupt. ` +
      `Write the tenant again or restore another revision. ${messageOf(cause)}`
    warn(message)
    throw new StoreError('corrupt', message, { cause })
  }
}

/** The app's rules, with what a row's tenant inherits from its ancestors as they are now. */
export async function rulesOfRow(
  db: Db,
  { tenant_id: id, tenant }: RevisionRow,
  rules: BrandRules,
  read = tenantReader(db),
): Promise<BrandRules> {
  return rulesUnder(id, await loadChain(id, parseOrUndefined(tenant), read), rules)
}

async function toRevision(row: RevisionRow, rules: BrandRules): Promise<Revision> {
  const { tenant, whole } = await readWhole(row, rules)
  return { ...revisionMetadata(row), tenant, resolved: applyLimits(whole, tenant, rules) }
}

export async function readRevision(
  db: Db,
  row: RevisionRow,
  rules: BrandRules,
  read = tenantReader(db),
): Promise<Revision> {
  return toRevision(row, await rulesOfRow(db, row, rules, read))
}

/** A revision as it was written, without the tokens that follow from that. */
export type WrittenRevision = Omit<Revision, 'resolved'>

/** It checks the row's shape and not its brand, so a large brand costs no more than its JSON. */
export function readWritten(row: Omit<RevisionRow, 'resolved'>): WrittenRevision {
  const tenant = parseOrUndefined(row.tenant)
  const isWhole = v.is(STORED_TENANT, tenant)
  return {
    ...revisionMetadata(row),
    tenant: isWhole ? (tenant as Tenant) : { name: row.tenant_id },
    ...(!isWhole && { corrupt: true }),
  }
}

/** Reads a row as if its brand had no palettes, so that their number costs nothing. `tenant` is still whole. */
async function toRevisionWithoutPalettes(row: RevisionRow, rules: BrandRules): Promise<Revision> {
  const tenant: Tenant = JSON.parse(row.tenant)
  const without = JSON.stringify({ ...tenant, brand: { ...tenant.brand, palettes: undefined } })
  return { ...(await toRevision({ ...row, tenant: without }, rules)), tenant }
}

/** For lists, which one corrupt row must not spoil: it gets a placeholder. */
export function readRevisions(
  db: Db,
  rows: RevisionRow[],
  rules: BrandRules,
  { withPalettes = true } = {},
): Promise<Revision[]> {
  const read = tenantReader(db)
  return mapInTurns(rows, async (row) => {
    const ownRules = await rulesOfRow(db, row, rules, read)
    try {
      return await (withPalettes ? toRevision : toRevisionWithoutPalettes)(row, ownRules)
    } catch {
      const tenant = { name: row.tenant_id }
      const resolved = resolveTenant(row.tenant_id, tenant, { schema: defaultSchema, rootDomains: [] })
      return { ...revisionMetadata(row), tenant, resolved, corrupt: true }
    }
  })
}
