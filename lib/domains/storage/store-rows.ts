// The store keeps a domain in three tables and its tenant's revision. These read and write them as one `DomainRow`.
import { isDeepStrictEqual } from 'node:util'
import { type Expression, sql } from 'kysely'
import { isRecord } from '../../shared/objects'
import { notFound } from '../../store/errors'
import type { DomainsTransaction } from '../../store/store'
import type { Db } from '../../store/tables'
import type { ClaimRow } from '../../store/tenants/domains'
import { findCurrent } from '../../store/tenants/read'
import type { CheckResult } from '../types'
import type { DomainRow } from './app-storage'
import { type Claim, type Entry, findClaim, toRow } from './entry'

/** The tenant that loses a domain must not learn who has it now. */
const AUTHOR_OF_LOSS = 'domain check'

/** Nothing for damaged text: a later check or revision replaces it. */
function readObject(json?: string | null): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json ?? 'null')
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

function readClaim(row: ClaimRow): Claim {
  const lastCheck = readObject(row.last_check)
  return {
    tenant: row.tenant_id,
    token: row.token ?? undefined,
    byOperator: !!row.by_operator || undefined,
    expiresAt: row.expires_at,
    verifiedAt: row.verified_at ?? undefined,
    lastCheck: lastCheck?.pointing ? (lastCheck as unknown as CheckResult) : undefined,
  }
}

function toClaimRow(domain: string, claim: Claim): ClaimRow {
  return {
    domain,
    tenant_id: claim.tenant,
    token: claim.token ?? null,
    by_operator: claim.byOperator ? 1 : 0,
    expires_at: claim.expiresAt,
    verified_at: claim.verifiedAt ?? null,
    last_check: claim.lastCheck ? JSON.stringify(claim.lastCheck) : null,
  }
}

function conditionFor({ domain, tenant }: { domain?: string; tenant?: string }): Expression<boolean> {
  if (domain !== undefined) return sql`domain = ${domain}`
  if (tenant === undefined) return sql`1 = 1`
  return sql`domain in (select domain from tincture_domains where tenant_id = ${tenant}
    union select domain from tincture_domain_claims where tenant_id = ${tenant}
    union select domain from tincture_host_domains where tenant_id = ${tenant})`
}

/** Expired claims are among them, so that the next write deletes those. */
export async function readEntries(db: Db, filter: { domain?: string; tenant?: string }): Promise<Entry[]> {
  const where = conditionFor(filter)
  const entries = new Map<string, Entry>()
  const entryOf = (domain: string): Entry =>
    entries.get(domain) ?? entries.set(domain, { domain, isPrimary: false, claims: [] }).get(domain)!

  const primaries = new Map<string, unknown>()
  for (const { domain, tenant_id: id } of await db
    .selectFrom('tincture_domains')
    .selectAll()
    .where(where)
    .execute()) {
    if (!primaries.has(id))
      primaries.set(id, readObject((await findCurrent(db, { id }))?.tenant)?.primaryDomain)
    Object.assign(entryOf(domain), { owner: id, isPrimary: primaries.get(id) === domain })
  }
  const claims = db.selectFrom('tincture_domain_claims').selectAll().where(where).orderBy('tenant_id')
  for (const row of await claims.execute()) entryOf(row.domain).claims.push(readClaim(row))
  for (const row of await db.selectFrom('tincture_host_domains').selectAll().where(where).execute()) {
    const { tenant_id: tenant, state, error, tried_at: triedAt, failures } = row
    entryOf(row.domain).host = {
      tenant,
      state,
      error: error ?? undefined,
      triedAt,
      failures: failures || undefined,
    }
  }
  return [...entries.values()]
}

/** The content is its own version, since a write of a whole tenant also changes these tables. */
export function toStoreRow(entry: Entry): DomainRow {
  const row = toRow(entry)!
  return { ...row, version: `${row.isPrimary} ${row.state}` }
}

async function writeOwner(
  { changeDomains }: DomainsTransaction,
  before: Entry,
  { domain, owner, isPrimary }: Entry,
  author?: string,
): Promise<void> {
  if (before.owner === owner) {
    if (owner && before.isPrimary !== isPrimary)
      await changeDomains(owner, { primary: isPrimary ? domain : null, author })
    return
  }
  if (before.owner) {
    const loss = owner
      ? ({ author: AUTHOR_OF_LOSS, moved: { domain, direction: 'out' } } as const)
      : { author }
    await changeDomains(before.owner, { remove: domain, ...loss })
  }
  const moved = before.owner ? ({ domain, direction: 'in' } as const) : undefined
  if (owner)
    await changeDomains(owner, { add: domain, primary: isPrimary ? domain : undefined, author, moved })
}

async function writeClaims(db: Db, before: Entry, next: Entry): Promise<void> {
  const { domain } = next
  for (const { tenant } of before.claims.filter(({ tenant }) => !findClaim(next, tenant)))
    await db
      .deleteFrom('tincture_domain_claims')
      .where('tenant_id', '=', tenant)
      .where('domain', '=', domain)
      .execute()
  for (const claim of next.claims) {
    const [row, old] = [toClaimRow(domain, claim), findClaim(before, claim.tenant)]
    if (old && isDeepStrictEqual(row, toClaimRow(domain, old))) continue
    if (!old) await requireTenant(db, claim.tenant)
    await db
      .insertInto('tincture_domain_claims')
      .values(row)
      .onConflict((conflict) => conflict.columns(['tenant_id', 'domain']).doUpdateSet(row))
      .execute()
  }
}

async function writeHost(db: Db, before: Entry, { domain, host }: Entry): Promise<void> {
  if (JSON.stringify(before.host) === JSON.stringify(host)) return
  await db.deleteFrom('tincture_host_domains').where('domain', '=', domain).execute()
  if (!host) return
  const { tenant, state, error = null, triedAt, failures = 0 } = host
  await db
    .insertInto('tincture_host_domains')
    .values({ domain, tenant_id: tenant, state, error, tried_at: triedAt, failures })
    .execute()
}

export async function requireTenant(db: Db, id: string): Promise<void> {
  if (!(await db.selectFrom('tincture_tenants').select('id').where('id', '=', id).executeTakeFirst()))
    throw notFound(id)
}

/** A change of owner or of primary domain adds a revision, by `author`. */
export async function writeEntry(
  transaction: DomainsTransaction,
  before: Entry,
  next: Entry,
  author?: string,
): Promise<void> {
  await writeOwner(transaction, before, next, author)
  await writeClaims(transaction.db, before, next)
  await writeHost(transaction.db, before, next)
}
