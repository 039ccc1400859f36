import type { Kysely } from 'kysely'
import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import { CHANGE_COUNTER, type Db, type Migration } from './tables'

export async function readMeta(db: Db, name: string): Promise<number> {
  const row = await db.selectFrom('tincture_meta').select('value').where('name', '=', name).executeTakeFirst()
  return row?.value ?? 0
}

async function createMeta(db: Db): Promise<void> {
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

/** Brings one set of tables up to date, in one transaction that instances starting together take in turn. */
export async function migrate(connection: Connection, set: string, migrations: Migration[]): Promise<void> {
  const name = `version:${set}`
  const known = migrations.length
  function isCurrent(version: number): boolean {
    if (version <= known) return version === known
    throw new StoreError(
      'incompatible',
      `This database was written by a newer release of Tincture: its ${set} tables are at version ${version}, ` +
        `and this release knows up to ${known}. Upgrade, or set DATABASE_URL to another database.`,
    )
  }

  // Most starts have nothing to do, and need not wait for the lock. A new database has no table to read.
  const found = await readMeta(connection.db, name).catch((error: unknown) => {
    if (error instanceof StoreError) throw error
    return 0
  })
  if (isCurrent(found)) return

  await connection.db.transaction().execute(async (transaction) => {
    await connection.lockForMigration(transaction)
    await createMeta(transaction)
    const version = await readMeta(transaction, name)
    if (isCurrent(version)) return
    for (const step of migrations.slice(version))
      await step(transaction as unknown as Kysely<unknown>, connection.kind)
    await transaction
      .insertInto('tincture_meta')
      .values({ name, value: known })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value: known }))
      .execute()
  })
}
