import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely'
import type pg from 'pg'
import { messageOf } from '../../shared/errors'
import { missingDriver, StoreError } from '../errors'
import type { Tables } from '../tables'
import { requiringChannelBinding } from './channel-binding'
import { type Connection, createKyselyDriver, type PooledConnection } from './driver'
import { StoreQueryCompiler } from './postgres-compiler'
import { connectionsFrom, LONG_TRANSACTION } from './postgres-pool'
import { readPostgresUrl } from './postgres-url'
import { requirePg } from './require-pg.cjs'

const CHANNEL = 'tincture_changes'
const MIGRATION_LOCK = 0x74696e63
const MAX_CONNECTIONS = 10

function kyselyOn<Of>(
  acquire: () => Promise<PooledConnection>,
  Compiler: typeof PostgresQueryCompiler,
): Kysely<Of> {
  return new Kysely<Of>({
    dialect: {
      createDriver: () => createKyselyDriver(acquire),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new Compiler(),
      createIntrospector: (of) => new PostgresIntrospector(of),
    },
  })
}

export async function connectPostgres(url: string): Promise<Connection> {
  const { requiresChannelBinding, ...options } = readPostgresUrl(url)
  let driver: typeof pg
  try {
    // The import is for bundles that have no require(), such as esbuild's ES modules. Next's bundlers skip it.
    driver = requirePg() ?? (await import(/* webpackIgnore: true */ 'pg')).default
  } catch (error) {
    throw missingDriver('pg', error)
  }
  try {
    // Reads the URL and any certificates that it names, without connecting.
    new driver.Client(options)
  } catch (error) {
    const hint = 'Characters such as "#" and "/" in a password must be percent-encoded.'
    throw new StoreError('incompatible', `DATABASE_URL cannot be used: ${messageOf(error)}. ${hint}`)
  }
  const pools: pg.Pool[] = []

  function open(
    max: number,
    onConnect?: Parameters<typeof connectionsFrom>[1],
  ): () => Promise<PooledConnection> {
    const pool = new driver.Pool({
      ...options,
      ...(requiresChannelBinding && { Client: requiringChannelBinding(driver) as never }),
      max,
      keepAlive: true,
      allowExitOnIdle: true,
    })
    pools.push(pool)
    // Without listeners, a dropped connection ends the process. The next query reports it.
    pool.on('error', () => {})
    pool.on('connect', (client) => client.on('error', () => {}))
    return connectionsFrom(pool, onConnect)
  }

  const acquire = open(MAX_CONNECTIONS)
  return {
    kind: 'postgres',
    db: kyselyOn<Tables>(acquire, StoreQueryCompiler),
    appDb: kyselyOn(acquire, PostgresQueryCompiler),
    watcher: (onNotice) =>
      kyselyOn<Tables>(
        open(1, async (client, query) => {
          client.on('notification', onNotice)
          // A pooler may refuse this or drop the notices. Polling covers both.
          await query(`listen ${CHANNEL}`).catch(() => {})
        }),
        StoreQueryCompiler,
      ),
    notifyWatchers: async (transaction) =>
      void (await sql`select pg_notify(${CHANNEL}, '')`.execute(transaction)),
    lockForMigration: async (transaction) =>
      void (await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction)),
    allowLongTransaction: async (transaction) => void (await sql.raw(LONG_TRANSACTION).execute(transaction)),
    findFileDamage: async () => undefined,
    close: async () => void (await Promise.all(pools.splice(0).map((pool) => pool.end()))),
  }
}
