import { type RawBuilder, sql } from 'kysely'
import type { DatabaseKind, Db } from '../tables'

// What the databases' own catalogs say about tables. In PostgreSQL, these are the tables on the search path.

export interface Column {
  name: string
  /** With no length, since a cast to one would cut a value short where an insert refuses it. */
  type: string
}

export interface ForeignKey {
  table: string
  parent: string
  /** Each column, with the parent's column that it refers to. */
  columns: [string, string][]
  cascades: boolean
}

async function rowsOf<Row>(db: Db, query: RawBuilder<unknown>): Promise<Row[]> {
  return (await query.execute(db)).rows as Row[]
}

const POSTGRES_TABLES = sql`pg_class where relkind in ('r', 'p') and not relispartition
  and relnamespace <> 'pg_catalog'::regnamespace and pg_table_is_visible(oid)`
const SQLITE_TABLES = sql`select name from pragma_table_list
  where schema = 'main' and type = 'table' and name not like 'sqlite!_%' escape '!'`

export async function listTables(db: Db, kind: DatabaseKind): Promise<string[]> {
  const query = kind === 'sqlite' ? SQLITE_TABLES : sql`select relname as name from ${POSTGRES_TABLES}`
  return (await rowsOf<{ name: string }>(db, query)).map(({ name }) => name).sort()
}

/** The columns that can be written, which leaves out generated ones. */
export function listColumns(db: Db, kind: DatabaseKind, table: string): Promise<Column[]> {
  if (kind === 'sqlite') return rowsOf(db, sql`select name, type from pragma_table_info(${table})`)
  return rowsOf(
    db,
    sql`select attname as name, format_type(atttypid, -1) as type from pg_attribute
      where attrelid = to_regclass(quote_ident(${table})) and attnum > 0 and not attisdropped and attgenerated = ''
      order by attnum`,
  )
}

const SQLITE_FOREIGN_KEYS = sql`
  select child.name as "table", fk."table" as parent, fk.on_delete = 'CASCADE' as cascades,
    json_group_array(json_array(
      fk."from",
      coalesce(fk."to", (select name from pragma_table_info(fk."table") where pk = fk.seq + 1))
    )) as columns
  from (${SQLITE_TABLES}) child, pragma_foreign_key_list(child.name) fk
  group by child.name, fk.id`
const POSTGRES_FOREIGN_KEYS = sql`
  select child.relname as "table", parent.relname as parent, confdeltype = 'c' as cascades,
    (select json_agg(json_build_array(own.attname, theirs.attname))::text
      from unnest(conkey, confkey) pair (own_number, their_number)
      join pg_attribute own on own.attrelid = conrelid and own.attnum = own_number
      join pg_attribute theirs on theirs.attrelid = confrelid and theirs.attnum = their_number) as columns
  from pg_constraint join pg_class child on child.oid = conrelid join pg_class parent on parent.oid = confrelid
  where contype = 'f' and conparentid = 0 and pg_table_is_visible(child.oid) and pg_table_is_visible(parent.oid)`

export async function listForeignKeys(db: Db, kind: DatabaseKind): Promise<ForeignKey[]> {
  const query = kind === 'sqlite' ? SQLITE_FOREIGN_KEYS : POSTGRES_FOREIGN_KEYS
  const rows = await rowsOf<Omit<ForeignKey, 'columns'> & { columns: string }>(db, query)
  return rows.map((row) => ({ ...row, cascades: !!row.cascades, columns: JSON.parse(row.columns) }))
}

/**
 * Turns on row security, which with no policy shows a table's rows to its owner alone. Unlike revoking privileges,
 * it outlasts a later `grant … on all tables`, and it is what hosts that serve tables over HTTP go by.
 */
export async function hideFromOtherRoles(db: Db, kind: DatabaseKind, tables: string[]): Promise<void> {
  if (kind === 'sqlite') return
  const exposed = sql`select relname as name from ${POSTGRES_TABLES} and not relrowsecurity and relname = any(${tables})`
  for (const { name } of await rowsOf<{ name: string }>(db, exposed))
    await sql`alter table ${sql.id(name)} enable row level security`.execute(db)
}
