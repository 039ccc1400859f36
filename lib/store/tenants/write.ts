import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import { cleanColors } from '../../brand/clean-colors'
import type { Issue } from '../../shared/errors'
import { pause } from '../../shared/in-turns'
import { quote } from '../../shared/text'
import { applyLimits } from '../../tenant/effective'
import { isLabel } from '../../tenant/host'
import { loadChain, rulesUnder } from '../../tenant/parents'
import type { SourceRules } from '../../tenant/source'
import { type BrandRules, checkId, deriveAhead, resolveTenant, type Tenant } from '../../tenant/tenant'
import type { WriteTransaction } from '../changes'
import { notFound, StoreError } from '../errors'
import type { Db } from '../tables'
import { copyReferencedAssets, markAssetsUsed } from './assets'
import { assignDomains } from './domains'
import { chainIssues, checkParent, parseOrUndefined, refuseIfParent, tenantReader } from './parents'
import { findCurrent, findRevision, listRevisions, searchText } from './read'
import {
  type DomainMove,
  readWhole,
  type Revision,
  type RevisionRow,
  rulesOfRow,
  STORED_TENANT,
  type WholeTenant,
} from './revision'
import { writeStoredBrand } from './stored-brand'

const MAX_TENANT_BYTES = 256 * 1024
// The first two name the default tenant. People and mail clients expect services, not tenants, at the rest.
const RESERVED_IDS =
  'www default api admin studio assets static mail localhost autoconfig autodiscover'.split(' ')

export interface WriteOptions {
  /** Who to name in the history. */
  author?: string
  /** Refuses the write as `stale` unless the tenant is at such a revision, or does or does not exist. */
  expect?: number | number[] | 'present' | 'absent'
  /** @internal Derives the brand's colours again, even if it is unchanged. */
  rederive?: boolean
}

export function checkStoredId(id: string, rules: SourceRules, issues: Issue[]): void {
  checkId(id, [...RESERVED_IDS, ...rules.ignoredSubdomains], issues)
}

export function checkSize(json: string): void {
  if (Buffer.byteLength(json) > MAX_TENANT_BYTES)
    throw new StoreError('too-large', `A tenant may be at most ${MAX_TENANT_BYTES / 1024} KB of JSON.`)
}

/** Validates a tenant from outside, before any lock is taken. */
export async function checkTenant(
  id: string,
  input: unknown,
  appRules: SourceRules,
  read: (parent: string) => Promise<unknown>,
): Promise<WholeTenant> {
  const { fault, ...chain } = await loadChain(id, input, read)
  const issues = chainIssues({ fault })
  const rules = rulesUnder(id, chain, appRules)
  checkStoredId(id, rules, issues)
  await deriveAhead(input, rules)
  const whole = resolveTenant(id, input, rules, issues)
  if (whole.brand.palettes) await pause()
  const { name, domains, defaultTheme, brand } = input as Tenant
  const json = JSON.stringify({
    name,
    domains: domains && whole.domains,
    primaryDomain: whole.primaryDomain,
    defaultTheme,
    brand: brand && cleanColors(brand, rules.schema),
    allow: whole.allow,
    parent: whole.parent,
    locked: whole.locked,
  })
  checkSize(json)
  return { tenant: JSON.parse(json), whole, rules }
}

async function checkExpectedRevision(
  db: Db,
  id: string,
  { expect }: WriteOptions,
): Promise<number | undefined> {
  const row = isLabel(id)
    ? await db.selectFrom('tincture_tenants').select('revision').where('id', '=', id).executeTakeFirst()
    : undefined
  const holds =
    typeof expect === 'string'
      ? !row === (expect === 'absent')
      : expect === undefined || [expect].flat().includes(row?.revision ?? NaN)
  if (holds) return row?.revision
  const state = !row
    ? 'does not exist'
    : expect === 'absent'
      ? 'already exists'
      : `is now at revision ${row.revision}`
  throw new StoreError('stale', `Tenant ${quote(id)} ${state}.`)
}

async function addRevision(
  { db, changeNumber }: WriteTransaction,
  { tenant, whole, rules }: WholeTenant,
  previous: number | undefined,
  { author = 'unknown' }: WriteOptions,
  moved?: DomainMove,
): Promise<Revision> {
  const { id, name, domains, brand } = whole
  const deleted = await db
    .deleteFrom('tincture_deleted')
    .where('id', '=', id)
    .returning('revision')
    .executeTakeFirst()
  const revision = (previous ?? deleted?.revision ?? 0) + 1
  const current = {
    name,
    search: searchText(id, name, ...domains),
    revision,
    change: changeNumber,
    parent: tenant.parent ?? null,
  }
  await db
    .insertInto('tincture_tenants')
    .values({ id, ...current })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(current))
    .execute()
  await assignDomains(db, whole)

  const json = JSON.stringify(tenant)
  const stamp = {
    revision,
    author: author
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, 320)
      .toWellFormed(),
  }
  const savedAt = new Date().toISOString()
  await db
    .insertInto('tincture_revisions')
    .values({
      ...stamp,
      tenant_id: id,
      saved_at: savedAt,
      tenant: json,
      resolved: writeStoredBrand(brand, rules),
      moved: moved ? JSON.stringify(moved) : null,
    })
    .execute()
  await copyReferencedAssets(db, id, json)
  await markAssetsUsed(db, id, json)
  const resolved = applyLimits(whole, tenant, rules)
  return { id, ...stamp, savedAt, tenant, resolved, ...(moved && { moved }) }
}

const readUnlessCorrupt = (row: RevisionRow, rules: BrandRules): Promise<WholeTenant | undefined> =>
  readWhole(row, rules).catch(() => undefined)

export async function putTenant(
  transaction: WriteTransaction,
  checked: WholeTenant,
  options: WriteOptions,
): Promise<Revision & { created: boolean }> {
  const { db } = transaction
  const { tenant, whole, rules } = checked
  const previous = await checkExpectedRevision(db, whole.id, options)
  await checkParent(db, whole.id, tenant)
  const row = await findCurrent(db, { id: whole.id })
  const before = row && !options.rederive ? await readUnlessCorrupt(row, rules) : undefined
  // A new name, domain or plan must not recolour a brand that an earlier release derived.
  const isSameBrand = before && isDeepStrictEqual(before.tenant.brand, tenant.brand)
  const next = isSameBrand ? { ...checked, whole: { ...whole, brand: before.whole.brand } } : checked
  return { ...(await addRevision(transaction, next, previous, options)), created: previous === undefined }
}

/** The newest revision that can be read, since the current one may be the corrupt one that is being replaced. */
async function lastReadable(db: Db, id: string): Promise<(Tenant & { revision: number }) | undefined> {
  for (let offset = 0; ; offset++) {
    const [row] = (await listRevisions(db, id, { limit: 1, offset }, (rows) => rows)).revisions
    const tenant = parseOrUndefined(row?.tenant)
    if (!row || v.is(STORED_TENANT, tenant)) return row && { ...(tenant as Tenant), revision: row.revision }
  }
}

/** Brings back a revision's brand and default theme, with the tokens that it had then. All else stays as it is now. */
export async function restoreRevision(
  transaction: WriteTransaction,
  { id, revision }: Pick<Revision, 'id' | 'revision'>,
  appRules: SourceRules,
  options: WriteOptions,
): Promise<Revision> {
  const { db } = transaction
  const previous = await checkExpectedRevision(db, id, options)
  if (previous === undefined) throw notFound(id)
  const row = await findRevision(db, id, revision)
  if (!row) throw new StoreError('not-found', `Tenant ${quote(id)} has no revision ${revision}.`)
  const { defaultTheme, brand } = (await readWhole(row, await rulesOfRow(db, row, appRules))).tenant

  // From the tables, which hold them even if the current revision is corrupt.
  const { name, parent } = await db
    .selectFrom('tincture_tenants')
    .select(['name', 'parent'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
  const owned = await db.selectFrom('tincture_domains').select('domain').where('tenant_id', '=', id).execute()
  const last = await lastReadable(db, id)
  const { domains: listed, primaryDomain } = last?.revision === previous ? last : {}
  const domains = listed ?? (owned[0] && owned.map(({ domain }) => domain))
  const plan = { allow: last?.allow, parent: parent ?? undefined, locked: last?.locked }
  const given = { name, domains, primaryDomain, defaultTheme, brand, ...plan }
  const rules = rulesUnder(id, await loadChain(id, given, tenantReader(db)), appRules)
  // The old brand may name a theme of a parent that the tenant has since left.
  const restored = await readUnlessCorrupt({ ...row, tenant: JSON.stringify(given) }, rules)
  const next = restored ?? (await checkTenant(id, given, appRules, tenantReader(db)))
  return addRevision(transaction, next, previous, options)
}

export interface DomainsChange {
  add?: string
  remove?: string
  /** `null` leaves the tenant with none. */
  primary?: string | null
  author?: string
  moved?: DomainMove
}

/** Adds a revision that differs from the current one in its domains alone. */
export async function changeDomains(
  transaction: WriteTransaction,
  id: string,
  { add, remove, primary, author, moved }: DomainsChange,
  rules: SourceRules,
): Promise<Revision> {
  const row = await findCurrent(transaction.db, { id })
  if (!row) throw notFound(id)
  const current = await readWhole(row, await rulesOfRow(transaction.db, row, rules))
  const { tenant, whole } = current
  const domains = [...whole.domains.filter((domain) => domain !== remove), ...(add ? [add] : [])]
  const wanted = primary === undefined ? whole.primaryDomain : primary
  const changed = { domains, primaryDomain: domains.find((domain) => domain === wanted) }
  const next = { ...current, tenant: { ...tenant, ...changed }, whole: { ...whole, ...changed } }
  return addRevision(transaction, next, row.revision, { author }, moved)
}

export async function deleteTenant(
  { db, changeNumber }: WriteTransaction,
  id: string,
  options: WriteOptions,
): Promise<void> {
  const revision = await checkExpectedRevision(db, id, options)
  if (revision === undefined) throw notFound(id)
  await refuseIfParent(db, id)
  await db.deleteFrom('tincture_tenants').where('id', '=', id).execute()
  await db.insertInto('tincture_deleted').values({ id, revision, change: changeNumber }).execute()
}
