import { type RawBuilder, sql } from 'kysely'
import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'
import { quote } from '../../shared/text'
import type { TableSet } from '../app-tables'
import {
  type Column,
  type ForeignKey,
  hideFromOtherRoles,
  listColumns,
  listForeignKeys,
} from '../drivers/catalog'
import { StoreError } from '../errors'
import { deleteMeta, listMeta, readMeta, writeMeta } from '../meta'
import type { DatabaseKind, Db } from '../tables'
import { readInPages } from '../tenants/scan'
import type { Line, LineOf } from './format'

// Only an app knows how to make its tables. So a restore puts their rows in a staging table, from which they move
// at once if the tables exist, and otherwise when the app's migrations make them.

const STAGING = 'tincture_staged_rows'
const STAGED_VERSION = 'staged:'

/** The version of the backup's tables whose rows are waiting, or 0. */
export function stagedVersion(db: Db, set: string): Promise<number> {
  return readMeta(db, STAGED_VERSION + set)
}

export function listStagedSets(db: Db): Promise<Map<string, number>> {
  return listMeta(db, STAGED_VERSION)
}

/** Forgets rows that an earlier restore left waiting. */
export async function discardStagedRows(db: Db): Promise<void> {
  for (const set of (await listStagedSets(db)).keys()) await deleteMeta(db, STAGED_VERSION + set)
  await db.schema.dropTable(STAGING).ifExists().execute()
}

export async function stageSet(
  db: Db,
  kind: DatabaseKind,
  { name, version }: LineOf<'tables'>,
): Promise<void> {
  await db.schema
    .createTable(STAGING)
    .ifNotExists()
    .addColumn('line', 'integer', (column) => column.primaryKey())
    .addColumn('table_set', 'text', (column) => column.notNull())
    .addColumn('table_name', 'text', (column) => column.notNull())
    .addColumn('data', 'text', (column) => column.notNull())
    .execute()
  await hideFromOtherRoles(db, kind, [STAGING])
  await writeMeta(db, STAGED_VERSION + name, version)
}

export async function* stagedLines(db: Db, set: string): AsyncGenerator<Line> {
  const staged = db.selectFrom(STAGING).selectAll().where('table_set', '=', set)
  for await (const rows of readInPages(staged, ['line'], 100))
    for (const { table_name: table, data } of rows) yield { type: 'row', table, values: JSON.parse(data) }
}

/** SQL that reads a column's value from the JSON of a staged row. */
function stagedValue(kind: DatabaseKind, { name, type }: Column): RawBuilder<unknown> {
  if (kind === 'sqlite') {
    const [value, hex] = [`$."${name}"`, `$."${name}".hex`]
    return sql`iif(json_type(data, ${value}) = 'object', unhex(data ->> ${hex}), data ->> ${value})`
  }
  if (type === 'bytea') return sql`decode(data -> ${name}::text ->> 'hex', 'hex')`
  // The type's name comes from the catalog, quoted as it needs.
  return sql`cast(data ->> ${name}::text as ${sql.raw(type)})`
}

/** A serial column must go on from the highest value that was loaded. */
async function advanceSequences(db: Db, table: string, columns: Column[]): Promise<void> {
  for (const { name } of columns.filter(({ type }) => /^(smallint|integer|bigint)$/.test(type))) {
    const sequence = sql`pg_get_serial_sequence(quote_ident(${table}), ${name})`
    const highest = sql`greatest(nextval(${sequence}), max(${sql.id(name)}))`
    await sql`select setval(${sequence}, ${highest}) from ${sql.id(table)}`.execute(db)
  }
}

/** Loads a table with one statement, so that its rows may refer to each other in any order. */
async function loadTable(db: Db, kind: DatabaseKind, table: string, owners: ForeignKey[]): Promise<void> {
  const staged = db.selectFrom(STAGING).where('table_name', '=', table)
  const first = await staged.select('data').limit(1).executeTakeFirst()
  if (!first) return
  const existing = await listColumns(db, kind, table)
  const columns = Object.keys(JSON.parse(first.data)).map((name) => {
    const column = existing.find((candidate) => candidate.name === name)
    if (!column) throw new Error(`it has no column ${quote(name)}`)
    return column
  })

  const source = staged.select(sql`cast(data as ${sql.raw(kind === 'sqlite' ? 'text' : 'jsonb')})`.as('data'))
  const values = columns.map((column) => sql`${stagedValue(kind, column)} as ${sql.id(column.name)}`)
  const hasOwner = owners.map(({ parent, columns: pairs }) => {
    const isUnset = pairs.map(([own]) => sql`${sql.id('restored', own)} is null`)
    const matches = pairs.map(([own, theirs]) => sql`${sql.id(parent, theirs)} = ${sql.id('restored', own)}`)
    const exists = sql`exists (select 1 from ${sql.id(parent)} where ${sql.join(matches, sql` and `)})`
    return sql`(${sql.join([...isUnset, exists], sql` or `)})`
  })
  const { numAffectedRows } = await sql`
    insert into ${sql.id(table)} (${sql.join(columns.map(({ name }) => sql.id(name)))})
    ${sql.raw(kind === 'sqlite' ? '' : 'overriding system value')}
    select * from (select ${sql.join(values)} from ${source.as('staged')}) restored
    where ${sql.join([sql`true`, ...hasOwner], sql` and `)}`.execute(db)
  if (kind === 'postgres') await advanceSequences(db, table, columns)

  const { total } = await staged.select(db.fn.countAll().as('total')).executeTakeFirstOrThrow()
  const orphans = Number(total) - Number(numAffectedRows)
  if (orphans) warn(`Rows of ${quote(table)} that belong to something deleted were left out: ${orphans}.`)
}

function parentsFirst(tables: string[], keys: ForeignKey[]): string[] {
  const [visited, ordered] = [new Set<string>(), [] as string[]]
  function visit(table: string): void {
    if (visited.has(table) || !tables.includes(table)) return
    visited.add(table)
    for (const key of keys) if (key.table === table) visit(key.parent)
    ordered.push(table)
  }
  tables.forEach(visit)
  return ordered
}

/** Replaces the rows of these sets' tables with the staged ones. */
export async function loadStagedRows(db: Db, kind: DatabaseKind, sets: TableSet[]): Promise<void> {
  if (!sets.length) return
  const keys = await listForeignKeys(db, kind)
  const tables = parentsFirst(
    sets.flatMap((set) => set.tables),
    keys,
  )
  const names = sets.map(({ name }) => name)
  const failIn = (table: string, cause: unknown): never => {
    if (cause instanceof StoreError) throw cause
    const message = `The backup's rows do not fit the table ${quote(table)}: ${messageOf(cause)}.`
    throw new StoreError('incompatible', message, { cause })
  }
  const staged = db.selectFrom(STAGING).select('table_name').distinct().where('table_set', 'in', names)
  for (const { table_name: table } of await staged.execute())
    if (!tables.includes(table)) failIn(table, "the app's migrations did not make it")

  for (const table of tables.toReversed()) await sql`delete from ${sql.id(table)}`.execute(db)
  for (const [index, table] of tables.entries()) {
    // A row whose owner is gone would have been deleted with it, had the row been here or the key been enforced.
    const loaded = ['tincture_tenants', ...tables.slice(0, index)]
    const owners = keys.filter((key) => key.table === table && key.cascades && loaded.includes(key.parent))
    await loadTable(db, kind, table, owners).catch((error: unknown) => failIn(table, error))
  }

  await db.deleteFrom(STAGING).where('table_set', 'in', names).execute()
  for (const name of names) await deleteMeta(db, STAGED_VERSION + name)
  if (!(await listStagedSets(db)).size) await discardStagedRows(db)
}
