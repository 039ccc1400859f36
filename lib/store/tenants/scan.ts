import { type SelectQueryBuilder, sql } from 'kysely'
import type { Db, Tables } from '../tables'
import { tenantsMatching } from './read'

const PAGE = 500

export interface TenantSummary {
  id: string
  name: string
  domains: string[]
  revision: number
  parent?: string
}

/** A query's rows in the order of a unique key. Each page starts after the last, so none is slower than the first. */
export async function* readInPages<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  key: (keyof Row & string)[],
  size = PAGE,
): AsyncGenerator<readonly Row[]> {
  const columns = sql.join(key.map((column) => sql.ref(column)))
  const first = query.orderBy(columns).limit(size)
  for (let rows = await first.execute(); rows.length;) {
    yield rows
    if (rows.length < size) return
    const last = key.map((column) => rows.at(-1)![column])
    rows = await first.where(sql<boolean>`(${columns}) > (${sql.join(last)})`).execute()
  }
}

/** Every tenant, or those that match `search`, by id. */
export async function* scanTenants(db: Db, search?: string): AsyncGenerator<TenantSummary> {
  for await (const rows of readInPages(
    // An older database has no `parent` to name.
    tenantsMatching(db, search).selectAll(),
    ['id'],
  )) {
    const domains = new Map(rows.map(({ id }) => [id, [] as string[]]))
    const owned = db
      .selectFrom('tincture_domains')
      .selectAll()
      .where('tenant_id', 'in', [...domains.keys()])
    for (const { tenant_id, domain } of await owned.execute()) domains.get(tenant_id)!.push(domain)
    for (const { id, name, revision, parent } of rows)
      yield { id, name, domains: domains.get(id)!.sort(), revision, ...(parent && { parent }) }
  }
}
