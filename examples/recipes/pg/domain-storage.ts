import type { DomainRow, DomainStorage } from 'next-tincture/domains'
import { db } from './db'

const select = async (where: string, ...values: unknown[]): Promise<DomainRow[]> =>
  (await db.query(`select * from domains where ${where}`, values)).rows
const changesRow = async (sql: string, values: unknown[]): Promise<boolean> =>
  (await db.query(sql, values)).rowCount === 1
const valuesOf = (row: DomainRow): unknown[] => [
  row.domain,
  row.tenant,
  row.isPrimary,
  row.claimants,
  row.state,
  row.version,
]

export const storage: DomainStorage = {
  load: async (domain) => (await select('domain = $1', domain))[0],
  list: (tenant) => (tenant ? select('tenant = $1 or claimants @> array[$1]', tenant) : select('true')),
  insert: (row) =>
    changesRow('insert into domains values ($1, $2, $3, $4, $5, $6) on conflict do nothing', valuesOf(row)),
  update: (row, version) =>
    changesRow(
      `update domains set tenant = $2, "isPrimary" = $3, claimants = $4, state = $5, version = $6
       where domain = $1 and version = $7`,
      [...valuesOf(row), version],
    ),
  delete: (domain, version) =>
    changesRow('delete from domains where domain = $1 and version = $2', [domain, version]),
}
