import { quote } from '../../shared/text'
import type { WriteTransaction } from '../changes'
import { domainTaken } from '../errors'
import { type Tables, TENANT_PARTS } from '../tables'
import { assetsNamedIn } from '../tenants/assets'
import { claimExpiry } from '../tenants/domains'
import { findBrokenChain } from '../tenants/parents'
import { currentRevisions, searchText } from '../tenants/read'
import type { RevisionRow } from '../tenants/revision'
import { BackupError, type LineOf } from './format'
import type { Entry } from './read'

type Numbered<Line> = Line & { number: number }
type Tenant = Numbered<LineOf<'tenant'>>

/** The last revision that an id had in this database, with its content if that is still known. */
type Earlier = Pick<RevisionRow, 'revision'> & Partial<RevisionRow>

export interface LoaderOptions {
  file: string
  replace: boolean
  author: string
  /** The caller goes on to delete every tenant that the backup lacks. */
  deletesOthers?: boolean
}

export interface Loader {
  /** Writes the next lines, with one statement for each table. */
  load(entries: Entry[]): Promise<void>
  finish(): Promise<void>
}

function revisionRow(line: LineOf<'revision'>): RevisionRow {
  const { id, revision, author, savedAt } = line
  const [tenant, resolved] = line.corrupt
    ? [line.tenant, line.resolved]
    : [JSON.stringify(line.tenant), JSON.stringify(line.resolved)]
  const moved = line.moved ? JSON.stringify(line.moved) : null
  return { tenant_id: id, revision, author, saved_at: savedAt, tenant, resolved, moved }
}

function claimRows({ id, claims = [], checks = [] }: Tenant): Tables['tincture_domain_claims'][] {
  const results = new Map(checks.map(({ domain, result }) => [domain, result]))
  // A domain that an operator set has a row only to hold its last check.
  const unclaimed = [...results.keys()]
    .filter((domain) => !claims.some((claim) => claim.domain === domain))
    .map((domain) => ({ domain, token: null, byOperator: false, expiresAt: claimExpiry(), verifiedAt: null }))
  return [...claims, ...unclaimed].map(({ domain, token, byOperator, expiresAt, verifiedAt }) => ({
    tenant_id: id,
    domain,
    token,
    by_operator: Number(byOperator),
    expires_at: expiresAt,
    verified_at: verifiedAt,
    last_check: results.get(domain) ?? null,
  }))
}

export function createLoader(
  { db, changeNumber: change }: WriteTransaction,
  { file, replace, author, deletesOthers }: LoaderOptions,
): Loader {
  /** Tenants that lost a domain to an imported one, which is a fault unless they are imported too. */
  const domainConflicts = new Map<string, BackupError>()
  /** Tenants whose imported revision number this database has already used, so that a client may hold it as an ETag. */
  const reused = new Map<string, { current: number; earlier: Earlier; highest: number }>()
  /** A tenant's revisions come before its assets. */
  const usedAssets = new Set<string>()

  async function insert<Table extends keyof Tables>(table: Table, rows: Tables[Table][]): Promise<void> {
    if (rows.length)
      await db
        .insertInto(table)
        .values(rows as never)
        .execute()
  }

  async function clearExisting(tenants: Tenant[]): Promise<void> {
    const ids = tenants.map(({ id }) => id)
    const earlier = new Map<string, Earlier>()
    const live = await db
      .selectFrom('tincture_tenants')
      .select(['id', 'revision'])
      .where('id', 'in', ids)
      .execute()
    const clash = !replace && tenants.find(({ id }) => live.some((row) => row.id === id))
    if (clash) {
      const advice =
        'Use --replace to overwrite such tenants, with their history and assets. ' +
        'A new database gets demo tenants when the app starts, unless DEMO_TENANTS=off.'
      throw new BackupError(file, clash.number, `Tenant ${quote(clash.id)} already exists. ${advice}`)
    }
    const deleted = await db
      .deleteFrom('tincture_deleted')
      .where('id', 'in', ids)
      .returning(['id', 'revision'])
      .execute()
    for (const row of [...deleted, ...live]) earlier.set(row.id, row)
    if (live.length) {
      for (const row of await currentRevisions(db).where('id', 'in', ids).execute())
        earlier.set(row.tenant_id, row)
    }
    // The tenant's own row stays, or an app's rows that refer to it, such as its editors, would go too.
    for (const table of TENANT_PARTS) await db.deleteFrom(table).where('tenant_id', 'in', ids).execute()
    for (const { id, revision } of tenants) {
      domainConflicts.delete(id)
      const last = earlier.get(id)
      if (last && last.revision >= revision)
        reused.set(id, { current: revision, earlier: last, highest: last.revision })
    }
  }

  async function addTenants(tenants: Tenant[]): Promise<void> {
    if (!tenants.length) return
    await clearExisting(tenants)
    const rows = tenants.map(({ id, name, domains, revision, parent = null }) => {
      return { id, name, search: searchText(id, name, ...domains), revision, change, parent }
    })
    await db
      .insertInto('tincture_tenants')
      .values(rows)
      .onConflict((conflict) =>
        conflict.column('id').doUpdateSet(({ ref }) => ({
          name: ref('excluded.name'),
          search: ref('excluded.search'),
          revision: ref('excluded.revision'),
          parent: ref('excluded.parent'),
          change,
        })),
      )
      .execute()
    await insert('tincture_domain_claims', tenants.flatMap(claimRows))
    const owners = new Map(tenants.flatMap((tenant) => tenant.domains.map((domain) => [domain, tenant])))
    if (!owners.size) return
    const taken = await db
      .deleteFrom('tincture_domains')
      .where('domain', 'in', [...owners.keys()])
      .returningAll()
      .execute()
    for (const { domain, tenant_id: owner } of taken)
      domainConflicts.set(
        owner,
        new BackupError(file, owners.get(domain)!.number, domainTaken(domain, owner)),
      )
    await insert(
      'tincture_domains',
      [...owners].map(([domain, { id }]) => ({ domain, tenant_id: id })),
    )
  }

  /** Publishes each current revision again under a number that no old ETag holds. */
  async function renumber(ids: string[]): Promise<void> {
    if (!ids.length) return
    const stamp = { author, saved_at: new Date().toISOString(), moved: null }
    const rows = await currentRevisions(db).where('id', 'in', ids).execute()
    await insert(
      'tincture_revisions',
      rows.map((row) => ({ ...row, ...stamp, revision: reused.get(row.tenant_id)!.highest + 1 })),
    )
    await db
      .updateTable('tincture_tenants')
      .set(({ selectFrom }) => ({
        revision: selectFrom('tincture_revisions')
          .select(({ fn }) => fn.max('tincture_revisions.revision').as('revision'))
          .whereRef('tenant_id', '=', 'id'),
      }))
      .where('id', 'in', ids)
      .execute()
    for (const id of ids) reused.delete(id)
  }

  async function addRevisions(rows: RevisionRow[]): Promise<void> {
    await insert('tincture_revisions', rows)
    for (const { tenant_id: id, revision, tenant, resolved } of rows) {
      const use = reused.get(id)
      if (!use) continue
      const { earlier, current } = use
      use.highest = Math.max(use.highest, revision)
      const isSame =
        earlier.revision === revision && earlier.tenant === tenant && earlier.resolved === resolved
      if (revision === current && isSame) reused.delete(id)
    }
  }

  async function addDeleted(lines: LineOf<'deleted'>[]): Promise<void> {
    if (!lines.length) return
    const rows = lines.map(({ id, revision }) => ({ id, revision, change }))
    await db
      .insertInto('tincture_deleted')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet(({ ref }) => ({ revision: ref('excluded.revision') }))
          .whereRef('excluded.revision', '>', 'tincture_deleted.revision'),
      )
      .execute()
    if (deletesOthers) return
    // An import deletes nothing, so a tenant that is alive here stays.
    const live = db
      .selectFrom('tincture_tenants')
      .select('id')
      .where(
        'id',
        'in',
        rows.map(({ id }) => id),
      )
    await db.deleteFrom('tincture_deleted').where('id', 'in', live).execute()
  }

  return {
    async load(entries) {
      const ofType = <Type extends Entry['line']['type']>(type: Type): Numbered<LineOf<Type>>[] =>
        entries.flatMap(({ line, number }) =>
          line.type === type ? [{ ...(line as LineOf<Type>), number }] : [],
        )
      await addTenants(ofType('tenant'))
      const revisions = ofType('revision').map(revisionRow)
      await addRevisions(revisions)
      for (const { tenant_id: id, tenant } of revisions)
        for (const name of assetsNamedIn(tenant)) usedAssets.add(`${id} ${name}`)
      await insert(
        'tincture_assets',
        ofType('asset').map(({ id, name, savedAt, base64 }) => ({
          tenant_id: id,
          name,
          saved_at: savedAt,
          bytes: Buffer.from(base64, 'base64'),
          is_used: Number(usedAssets.delete(`${id} ${name}`)),
        })),
      )
      await insert(
        'tincture_previews',
        ofType('preview').map(({ id, hash, author, createdAt, expiresAt, draft }) => {
          return { tenant_id: id, id: hash, author, created_at: createdAt, expires_at: expiresAt, draft }
        }),
      )
      await addDeleted(ofType('deleted'))
      // The last tenant may have more lines to come.
      const { line: last } = entries.at(-1)!
      await renumber([...reused.keys()].filter((id) => !('id' in last) || id !== last.id))
    },
    async finish() {
      for (const error of domainConflicts.values()) throw error
      const fault = await findBrokenChain(db)
      if (fault) throw new Error(`${file}: ${fault}`)
    },
  }
}
