import { type SelectQueryBuilder, sql } from 'kysely'
import type { TenantQuery } from '../../tenant/cache'
import { isLabel } from '../../tenant/host'
import type { Db, Tables } from '../tables'
import type { RevisionRow } from './revision'

const MAX_PAGE = 200
const DEFAULT_PAGE = 50
export const MAX_INTEGER = 2 ** 31 - 1

export interface Page {
  /** 50 by default, and at most 200. */
  limit?: number
  offset?: number
}

export interface ListOptions extends Page {
  /** Part of an id, a name or a domain, in any case. */
  search?: string
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(Math.trunc(value) || 0, least), most)

function paged<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit = DEFAULT_PAGE, offset = 0 }: Page,
): SelectQueryBuilder<Tables, Table, Row> {
  return query.limit(clamp(limit, 1, MAX_PAGE)).offset(clamp(offset, 0, MAX_INTEGER))
}

export function currentRevisions(
  db: Db,
): SelectQueryBuilder<Tables, 'tincture_tenants' | 'tincture_revisions', RevisionRow> {
  return db
    .selectFrom('tincture_tenants')
    .innerJoin('tincture_revisions', (join) =>
      join
        .onRef('tenant_id', '=', 'id')
        .onRef('tincture_revisions.revision', '=', 'tincture_tenants.revision'),
    )
    .selectAll('tincture_revisions')
}

export async function findCurrent(db: Db, { id, domain }: TenantQuery): Promise<RevisionRow | undefined> {
  if (domain === undefined)
    return isLabel(id) ? currentRevisions(db).where('id', '=', id).executeTakeFirst() : undefined
  const owner = db
    .selectFrom('tincture_domains')
    .select('tincture_domains.tenant_id')
    .where('domain', '=', domain)
  return currentRevisions(db).where('id', '=', owner).executeTakeFirst()
}

/** Lower-cased here, since the two databases disagree on the case of letters outside ASCII. */
export function searchText(...parts: string[]): string {
  return parts.join('\n').normalize().toLowerCase()
}

export function tenantsMatching(db: Db, search = ''): SelectQueryBuilder<Tables, 'tincture_tenants', object> {
  const wanted = searchText(search.trim()).replace(/\p{Cc}/gu, '\ufffd')
  const pattern = `%${wanted.slice(0, 300).replace(/[!%_]/g, '!$&')}%`
  return db
    .selectFrom('tincture_tenants')
    .$if(!!wanted, (query) => query.where(sql<boolean>`search like ${pattern} escape '!'`))
}

export async function listCurrent(
  db: Db,
  options: ListOptions,
): Promise<{ rows: RevisionRow[]; total: number }> {
  const matching = tenantsMatching(db, options.search)
  const { total } = await matching.select(db.fn.countAll().as('total')).executeTakeFirstOrThrow()
  const rows = await currentRevisions(db)
    .where('id', 'in', paged(matching.select('id').orderBy('id'), options))
    .orderBy('id')
    .execute()
  return { rows, total: Number(total) }
}

export async function findRevision(db: Db, id: string, revision: number): Promise<RevisionRow | undefined> {
  if (!isLabel(id) || revision !== clamp(revision, 1, MAX_INTEGER)) return
  return db
    .selectFrom('tincture_revisions')
    .selectAll()
    .where('tenant_id', '=', id)
    .where('revision', '=', revision)
    .executeTakeFirst()
}

export async function listRevisions(
  db: Db,
  id: string,
  page: Page,
): Promise<{ rows: RevisionRow[]; total: number }> {
  if (!isLabel(id)) return { rows: [], total: 0 }
  const all = db.selectFrom('tincture_revisions').where('tenant_id', '=', id)
  const { total } = await all.select(db.fn.countAll().as('total')).executeTakeFirstOrThrow()
  return {
    rows: await paged(all.selectAll().orderBy('revision', 'desc'), page).execute(),
    total: Number(total),
  }
}
