import { type RawBuilder, sql } from 'kysely'
import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import { quote } from '../shared/text'
import { listTableSets } from './app-tables'
import { listForeignKeys, listTables } from './drivers/catalog'
import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import {
  CHANGE_COUNTER,
  type DatabaseKind,
  type Db,
  hasTable,
  MIGRATIONS,
  STORE_TABLES,
  TENANT_PARTS,
} from './tables'

/** A result is reused for this many times as long as it took to get, so that a public route can ask for it. */
const REUSE_FACTOR = 100
const MAX_NAMED = 3

const COUNTER = sql`coalesce((select value from tincture_meta where name = ${CHANGE_COUNTER}), -1)`
/** `search` holds the id, the name and then each domain, a line each. */
const LISTED_DOMAINS = sql`length(search) - length(replace(search, ${'\n'}, '')) - 1`

/** Faults that the store's own writes cannot cause, each with a query for the ids that have it. */
const FAULTS: [string, RawBuilder<{ id: string }>][] = [
  [
    'The current revision is missing',
    sql`select id from tincture_tenants tenant where not exists
      (select 1 from tincture_revisions where tenant_id = tenant.id and revision = tenant.revision)`,
  ],
  [
    'Domains are missing or extra',
    sql`select id from tincture_tenants tenant
      where ${LISTED_DOMAINS} <> (select count(*) from tincture_domains where tenant_id = tenant.id)`,
  ],
  [
    'The change counter is behind the last write',
    sql`select id from tincture_tenants where change > ${COUNTER}
      union all select id from tincture_deleted where change > ${COUNTER}`,
  ],
]

const orphansIn = (table: string): (typeof FAULTS)[number] => [
  `${table} has rows but there is no tenant`,
  sql`select distinct tenant_id as id from ${sql.id(table)}
    where not exists (select 1 from tincture_tenants where id = tenant_id)`,
]

async function findMissingTables(db: Db, kind: DatabaseKind, version: number): Promise<string[]> {
  const existing = await listTables(db, kind)
  const sets = existing.includes('tincture_meta') ? await listTableSets(db, kind) : []
  return [
    ...STORE_TABLES.filter((table) => hasTable(version, table)),
    ...sets.flatMap(({ tables }) => tables),
  ].filter((name) => !existing.includes(name))
}

async function findInconsistencies(db: Db, kind: DatabaseKind, version: number): Promise<string[]> {
  const missing = await findMissingTables(db, kind, version)
  if (missing.length) return [`Tables are missing: ${missing.join(', ')}.`]

  // A dump adds these last, so one that was cut short lacks them.
  const keys = await listForeignKeys(db, kind)
  const parts = TENANT_PARTS.filter((table) => hasTable(version, table))
  const faults = parts
    .filter((part) => !keys.some(({ table }) => table === part))
    .map((table) => `${table} has lost its foreign key.`)
  for (const [fault, query] of [...FAULTS, ...parts.map(orphansIn)]) {
    const { rows } = await sql<{ id: string }>`${query} limit ${MAX_NAMED + 1}`.execute(db)
    const ids = rows.slice(0, MAX_NAMED).map(({ id }) => quote(id))
    if (ids.length)
      faults.push(`${fault} for ${ids.join(', ')}${rows.length > MAX_NAMED ? ' and more' : ''}.`)
  }
  return faults
}

/** Says what is wrong with the database, if anything, as a sentence for the log. */
export async function describeDamage(
  connection: Connection,
  version = MIGRATIONS.length,
): Promise<string | undefined> {
  const fileDamage = await connection.findFileDamage()
  if (fileDamage) return `The database is damaged. ${fileDamage}`
  // In one snapshot, or another instance's migration could commit between two of the queries.
  const faults = await connection.db
    .transaction()
    .setAccessMode('read only')
    .execute((db) => findInconsistencies(db, connection.kind, version))
    .catch((error: unknown) => {
      if (error instanceof StoreError) throw error
      return [`Its tables cannot be read: ${messageOf(error)}.`]
    })
  if (faults.length) return `The database is damaged. ${faults.join(' ')}`
}

const results = new WeakMap<Connection, { damage: Promise<string | undefined>; expiresAt: number }>()

export async function verifyDatabase(connection: Connection): Promise<void> {
  const startedAt = performance.now()
  if ((results.get(connection)?.expiresAt ?? 0) < startedAt) {
    const result = { damage: describeDamage(connection), expiresAt: Infinity }
    results.set(connection, result)
    result.damage.then(
      () => (result.expiresAt = startedAt + (performance.now() - startedAt) * REUSE_FACTOR),
      () => results.delete(connection),
    )
  }
  const damage = await results.get(connection)!.damage
  if (!damage) return
  const message = `${damage} Restore a backup into a new database with "tincture restore".`
  warn(message)
  throw new StoreError('corrupt', message)
}
