import { getOwn } from '../shared/objects'
import { isWithin } from '../tenant/host'
import { traceChain } from '../tenant/parents'
import type { SourceRules } from '../tenant/source'
import type { Tenant } from '../tenant/tenant'
import { inWriteTransaction } from './changes'
import type { Connection } from './drivers/driver'
import { connectPostgres } from './drivers/postgres'
import { connectSqlite } from './drivers/sqlite'
import { describeDatabase, locateDatabase, requireExisting } from './drivers/url'
import { StoreError } from './errors'
import { readMeta } from './meta'
import { migrateStore, readStoreVersion } from './migrate'
import { CHANGE_COUNTER, type DatabaseKind, type Db } from './tables'
import { tenantReader } from './tenants/parents'
import { checkTenant, putTenant } from './tenants/write'

/** A brand's tokens depend on the config's schema, so they are checked when they are written. */
export type Seed = Record<string, Omit<Tenant, 'brand'> & { brand?: object }>

async function seedDatabase(connection: Connection, seed: Seed, rules: SourceRules): Promise<void> {
  if (await readMeta(connection.db, CHANGE_COUNTER)) return
  // The root domain is a run-time setting, which a seed cannot know.
  const isUnderRoot = (domain: string): boolean => rules.rootDomains.some((root) => isWithin(domain, root))
  const depthOf = ([id, tenant]: [string, unknown]): number =>
    traceChain(id, tenant, (parent) => getOwn(seed, parent)).ancestors.length
  await inWriteTransaction(connection, async (transaction) => {
    // Another instance got there while this one waited.
    if (transaction.changeNumber > 1) return
    for (const [id, tenant] of Object.entries(seed).sort((a, b) => depthOf(a) - depthOf(b))) {
      const domains = tenant.domains?.filter((domain) => !isUnderRoot(domain))
      const primaryDomain = isUnderRoot(tenant.primaryDomain ?? '') ? undefined : tenant.primaryDomain
      const input = { ...tenant, domains, primaryDomain }
      const checked = await checkTenant(id, input, rules, tenantReader(transaction.db))
      await putTenant(transaction, checked, { author: 'seed' })
    }
  })
}

/** Sends no query. */
export async function connect(url: string): Promise<Connection> {
  const location = locateDatabase(url)
  return location.kind === 'sqlite' ? connectSqlite(location.path) : connectPostgres(url)
}

/** Migrates, and seeds a database that has never been written to. */
export async function prepareDatabase(
  connection: Connection,
  seed: Seed | undefined,
  rules: SourceRules,
): Promise<void> {
  await migrateStore(connection)
  if (seed) await seedDatabase(connection, seed, rules)
}

export const neverWritten = (url: string): Error =>
  new StoreError(
    'not-found',
    `Nothing has ever been written to ${describeDatabase(url)}. Check DATABASE_URL.`,
  )

/**
 * Opens an existing database as it is. An earlier release that may still be running on it refuses one that has been
 * migrated, so a command that only reads must not do that.
 */
export async function withoutMigrating<Result>(
  url: string,
  work: (connection: Connection, version: number) => Promise<Result>,
): Promise<Result> {
  requireExisting(url)
  const connection = await connect(url)
  try {
    const version = await readStoreVersion(connection)
    if (version) return await work(connection, version)
    throw neverWritten(url)
  } finally {
    await connection.close()
  }
}

/** Reads an existing database as it was at one moment, however long `work` takes. */
export function withSnapshot<Result>(
  url: string,
  work: (db: Db, kind: DatabaseKind, version: number) => Promise<Result>,
): Promise<Result> {
  return withoutMigrating(url, (connection, version) =>
    connection.db
      .transaction()
      .setAccessMode('read only')
      .execute(async (db) => {
        await connection.allowLongTransaction(db)
        return work(db, connection.kind, version)
      }),
  )
}
