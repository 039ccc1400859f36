import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely'
import { listTables } from './drivers/catalog'
import { deleteMeta, listMeta } from './meta'
import type { DatabaseKind, Db, Migration } from './tables'

/**
 * The tables that an app's migrations made under one name. The database may hold others that are none of the
 * store's business, so these are recorded in `tincture_meta` as they are made.
 */
export interface TableSet {
  name: string
  /** How many of its migrations have run. */
  version: number
  tables: string[]
}

const APP_VERSION = 'version:app:'
const APP_TABLE = 'table:'
const CREATED_TABLE = /\b(?:create\s+table(?:\s+if\s+not\s+exists)?|rename\s+to)\s+(?:"([^"]+)"|(\w+))/gi

const recordOf = (set: string): string => `${APP_TABLE}${JSON.stringify(set)}:`

export async function recordedTables(db: Db, set: string): Promise<string[]> {
  return [...(await listMeta(db, recordOf(set))).keys()]
}

export async function recordTables(db: Db, set: string, tables: string[]): Promise<void> {
  for (const table of await recordedTables(db, set))
    if (!tables.includes(table)) await deleteMeta(db, recordOf(set) + table)
  if (!tables.length) return
  // One statement, so that the record is whole even outside a transaction.
  await db
    .insertInto('tincture_meta')
    .values(tables.map((table) => ({ name: recordOf(set) + table, value: 1 })))
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

/** Release 0.1 recorded no tables. This finds those that `migrations` made, by running them against no database. */
export async function tablesNamedIn(migrations: Migration[], kind: DatabaseKind): Promise<string[]> {
  const names: string[] = []
  const nowhere = new Kysely<unknown>({
    dialect: {
      createDriver: () => new DummyDriver(),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (of) => new PostgresIntrospector(of),
    },
    log({ query }) {
      for (const [, quoted, bare] of query.sql.matchAll(CREATED_TABLE))
        names.push(quoted ?? (kind === 'postgres' ? bare!.toLowerCase() : bare!))
    },
  })
  // One that reads rows may fail here, having found none.
  for (const migration of migrations)
    await Promise.resolve(nowhere)
      .then((db) => migration(db, kind))
      .catch(() => {})
  return names
}

export async function listTableSets(db: Db, kind: DatabaseKind): Promise<TableSet[]> {
  const sets: TableSet[] = []
  for (const [name, version] of await listMeta(db, APP_VERSION)) {
    let tables = await recordedTables(db, name)
    // The backup before an upgrade from release 0.1 comes before the app has had a chance to record them.
    if (!tables.length && name === 'studio')
      tables = (await listTables(db, kind)).filter((table) => table.startsWith('studio_'))
    sets.push({ name, version, tables })
  }
  return sets
}
