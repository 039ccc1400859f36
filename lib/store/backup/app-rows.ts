import { type RawBuilder, sql } from 'kysely'
import { warn } from '../../shared/log'
import { mapValues } from '../../shared/objects'
import { quote } from '../../shared/text'
import { listTableSets } from '../app-tables'
import { type Column, listColumns } from '../drivers/catalog'
import type { DatabaseKind, Db } from '../tables'
import type { Line, LineOf } from './format'
import { listStagedSets, stagedLines } from './staged-rows'

const ROWS_PER_PAGE = 200
/** PostgreSQL's types that the driver returns with nothing lost. */
const NATIVE_TYPES = ['boolean', 'smallint', 'integer', 'bytea']

type Row = Record<string, unknown>
type Value = LineOf<'row'>['values'][string]

/** SQL that reads a column in a form that JSON holds exactly, and that the other database takes too. */
function portableValue(kind: DatabaseKind, { name, type }: Column): RawBuilder<unknown> {
  const column = sql.id(name)
  if (kind === 'sqlite') {
    const isSafe = sql`${column} between ${sql.lit(Number.MIN_SAFE_INTEGER)} and ${sql.lit(Number.MAX_SAFE_INTEGER)}`
    return sql`iif(typeof(${column}) = 'integer' and not ${isSafe}, cast(${column} as text), ${column})`
  }
  if (NATIVE_TYPES.includes(type)) return column
  if (type !== 'timestamp with time zone') return sql`${column}::text`
  // As `toISOString` writes it, which is how SQLite has it, but with any microseconds kept.
  const iso = sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`
  return sql`coalesce(replace(${iso}, '000Z', 'Z'), ${column}::text)`
}

function toValue(value: unknown): Value {
  const isBinary = value instanceof Uint8Array || value instanceof ArrayBuffer
  return isBinary ? { hex: Buffer.from(value as Uint8Array).toString('hex') } : (value as Value)
}

/** Pages through a table that may have no key. `db` is a transaction, so the order of its rows holds still. */
async function* readRows(db: Db, kind: DatabaseKind, table: string): AsyncGenerator<Row> {
  const columns = await listColumns(db, kind, table)
  if (!columns.length)
    return warn(`The table ${quote(table)} is missing, so the backup has none of its rows.`)
  const values = columns.map((column) => sql`${portableValue(kind, column)} as ${sql.id(column.name)}`)
  const query = sql`select ${sql.join(values)} from ${sql.id(table)}`
  if (kind === 'postgres') await sql`declare backup no scroll cursor for ${query}`.execute(db)
  for (let offset = 0; ; offset += ROWS_PER_PAGE) {
    const page =
      kind === 'postgres'
        ? sql<Row>`fetch ${sql.lit(ROWS_PER_PAGE)} from backup`
        : sql<Row>`${query} limit ${ROWS_PER_PAGE} offset ${offset}`
    const { rows } = await page.execute(db)
    yield* rows
    if (rows.length < ROWS_PER_PAGE) break
  }
  if (kind === 'postgres') await sql`close backup`.execute(db)
}

/** The rows of every table that an app made through `store.database`, as lines of a backup. */
export async function* appLines(db: Db, kind: DatabaseKind): AsyncGenerator<Line> {
  const sets = await listTableSets(db, kind)
  for (const { name, version, tables } of sets) {
    if (!tables.length) {
      warn(
        `No tables are recorded for ${quote(name)}, so the backup has none. Opening them in the app records them.`,
      )
      continue
    }
    yield { type: 'tables', name, version }
    for (const table of tables)
      for await (const row of readRows(db, kind, table))
        yield { type: 'row', table, values: mapValues(row, toValue) }
  }
  for (const [name, version] of await listStagedSets(db)) {
    if (sets.some((set) => set.name === name)) continue
    yield { type: 'tables', name, version }
    yield* stagedLines(db, name)
  }
}
