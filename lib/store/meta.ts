import { CHANGE_COUNTER, type Db } from './tables'

export async function createMeta(db: Db): Promise<void> {
  await db.schema
    .createTable('tincture_meta')
    .ifNotExists()
    .addColumn('name', 'text', (column) => column.primaryKey().notNull())
    .addColumn('value', 'integer', (column) => column.notNull())
    .execute()
  await db
    .insertInto('tincture_meta')
    .values({ name: CHANGE_COUNTER, value: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

export async function readMeta(db: Db, name: string): Promise<number> {
  const row = await db.selectFrom('tincture_meta').select('value').where('name', '=', name).executeTakeFirst()
  return row?.value ?? 0
}

/** The values whose names start with `prefix`, by the rest of their names. */
export async function listMeta(db: Db, prefix: string): Promise<Map<string, number>> {
  const rows = await db.selectFrom('tincture_meta').selectAll().execute()
  const matching = rows
    .filter(({ name }) => name.startsWith(prefix))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
  return new Map(matching.map(({ name, value }) => [name.slice(prefix.length), value]))
}

export async function writeMeta(db: Db, name: string, value: number): Promise<void> {
  await db
    .insertInto('tincture_meta')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute()
}

export async function deleteMeta(db: Db, name: string): Promise<void> {
  await db.deleteFrom('tincture_meta').where('name', '=', name).execute()
}
