import type { Kysely } from 'kysely'
import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import { recordedTables, recordTables, tablesNamedIn } from './app-tables'
import { loadStagedRows, stagedVersion } from './backup/staged-rows'
import { hideFromOtherRoles, listTables } from './drivers/catalog'
import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import { createMeta, readMeta, writeMeta } from './meta'
import { type DatabaseKind, type Db, type Migration, MIGRATIONS, STORE_TABLES } from './tables'

/** PostgreSQL's codes for a missing privilege, and for having no schema to create in. */
const NOT_ALLOWED = /^(42501|3F000)$/

function refuseNewer(set: string, version: number, known: number): void {
  if (version <= known) return
  throw new StoreError(
    'incompatible',
    `This database was written by a newer release of Tincture: its ${set} tables are at version ${version}, ` +
      `and this release knows up to ${known}. Upgrade, or set DATABASE_URL to another database.`,
  )
}

function explainPrivileges(cause: unknown): never {
  if (!NOT_ALLOWED.test((cause as { code?: string } | undefined)?.code ?? '')) throw cause
  throw new StoreError(
    'incompatible',
    `The role in DATABASE_URL cannot set up its tables: ${messageOf(cause)}. It must be able to create tables ` +
      "(grant create on schema public to ROLE), and own Tincture's or be a member of the role that does.",
    { cause },
  )
}

/** A new database has no table to read. */
async function readVersion({ db }: Connection, set: string, known: number): Promise<number> {
  const version = await readMeta(db, `version:${set}`).catch((error: unknown) => {
    if (error instanceof StoreError) throw error
    return 0
  })
  refuseNewer(set, version, known)
  return version
}

/** How many of the store's migrations have run. Throws if a newer release has run more. */
export const readStoreVersion = (connection: Connection): Promise<number> =>
  readVersion(connection, 'tenant', MIGRATIONS.length)

type Upgrade = (transaction: Db, from: number) => Promise<void>

const storeUpgrade =
  (connection: Connection): Upgrade =>
  async (transaction, from) => {
    await run(MIGRATIONS.slice(from), transaction, connection)
    await hideFromOtherRoles(transaction, connection.kind, STORE_TABLES)
  }

/** Runs the store's new migrations inside a transaction, so that they are undone if it is. */
export const migrateStoreIn = (transaction: Db, connection: Connection): Promise<void> =>
  upgradeIn(transaction, connection, 'tenant', MIGRATIONS.length, storeUpgrade(connection)).catch(
    explainPrivileges,
  )

/** Instances that start together take this in turn. */
async function upgradeIn(
  transaction: Db,
  connection: Connection,
  set: string,
  known: number,
  upgrade: Upgrade,
): Promise<void> {
  await connection.allowLongTransaction(transaction)
  await connection.lockForMigration(transaction)
  await createMeta(transaction)
  const version = await readMeta(transaction, `version:${set}`)
  refuseNewer(set, version, known)
  if (version === known) return
  await upgrade(transaction, version)
  await writeMeta(transaction, `version:${set}`, known)
}

/** Most starts have nothing to do, and need not wait for the lock. */
async function upgradeIfBehind(
  connection: Connection,
  set: string,
  known: number,
  upgrade: Upgrade,
): Promise<void> {
  if ((await readVersion(connection, set, known)) === known) return
  await connection.db
    .transaction()
    .execute((transaction) => upgradeIn(transaction, connection, set, known, upgrade))
    .catch(explainPrivileges)
}

async function run(migrations: Migration[], transaction: Db, { kind }: Connection): Promise<void> {
  for (const migration of migrations) await migration(transaction as unknown as Kysely<unknown>, kind)
}

/** For tables that release 0.1 made. A role that does not own them can still serve from them. */
async function hideExisting({ db, kind }: Connection, tables: string[]): Promise<void> {
  if (kind === 'sqlite') return
  await db
    .transaction()
    .execute((transaction) => hideFromOtherRoles(transaction, kind, tables))
    .catch((error: unknown) => warn(`Cannot hide the tables from other database roles. ${messageOf(error)}`))
}

export async function migrateStore(connection: Connection): Promise<void> {
  await upgradeIfBehind(connection, 'tenant', MIGRATIONS.length, storeUpgrade(connection))
  await hideExisting(connection, STORE_TABLES)
}

/** The tables of migrations that have already run. Release 0.1 kept no record of them, so this may have to make one. */
async function tablesMadeBy(
  db: Db,
  kind: DatabaseKind,
  set: string,
  migrations: Migration[],
): Promise<string[]> {
  const recorded = await recordedTables(db, set)
  if (recorded.length || !migrations.length) return recorded
  const named = await tablesNamedIn(migrations, kind)
  const tables = (await listTables(db, kind)).filter((table) => named.includes(table))
  await recordTables(db, set, tables)
  return tables
}

/** The sets whose existing tables a connection has recorded and hidden, since an app may ask for one often. */
const adoptedSets = new WeakMap<Connection, Set<string>>()

/** Runs an app's new migrations, and records the tables that they make, for backups. */
export async function migrateApp(
  connection: Connection,
  set: string,
  migrations: Migration[],
): Promise<void> {
  const { db, kind } = connection

  async function tablesAfter(transaction: Db, steps: Migration[], owned: string[]): Promise<string[]> {
    const before = await listTables(transaction, kind)
    await run(steps, transaction, connection)
    const after = await listTables(transaction, kind)
    return after.filter((table) => owned.includes(table) || !before.includes(table))
  }

  await upgradeIfBehind(connection, `app:${set}`, migrations.length, async (transaction, from) => {
    let tables = await tablesMadeBy(transaction, kind, set, migrations.slice(0, from))
    // A restored backup's rows go into the tables as they were then, and later migrations bring them up to date.
    const restored = from ? 0 : await stagedVersion(transaction, set)
    if (restored) {
      refuseNewer(`app:${set}`, restored, migrations.length)
      tables = await tablesAfter(transaction, migrations.slice(0, restored), tables)
      await loadStagedRows(transaction, kind, [{ name: set, version: restored, tables }])
    }
    tables = await tablesAfter(transaction, migrations.slice(restored || from), tables)
    await recordTables(transaction, set, tables)
    await hideFromOtherRoles(transaction, kind, tables)
  })

  const adopted = adoptedSets.get(connection) ?? new Set()
  if (adopted.has(set)) return
  await hideExisting(connection, await tablesMadeBy(db, kind, set, migrations))
  adoptedSets.set(connection, adopted.add(set))
}
