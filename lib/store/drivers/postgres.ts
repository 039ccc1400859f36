import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely'
import type pg from 'pg'
import { messageOf } from '../../shared/errors'
import { missingDriver, StoreError } from '../errors'
import type { Db, Tables } from '../tables'
import { type Connection, createKyselyDriver } from './driver'
import { connectionsFrom, LONG_TRANSACTION } from './postgres-pool'
import { requirePg } from './require-pg.cjs'

const CHANNEL = 'tincture_changes'
const MIGRATION_LOCK = 0x74696e63
const MAX_CONNECTIONS = 10
/** Long enough for a database that has scaled to zero to wake. */
const DEFAULT_CONNECT_SECONDS = 10

/** `pg` ignores this standard parameter. */
function connectSeconds(url: string): number {
  return Number(/[?&]connect_timeout=(\d{1,6})(&|$)/.exec(url)?.[1] ?? DEFAULT_CONNECT_SECONDS)
}

export async function connectPostgres(connectionString: string): Promise<Connection> {
  let driver: typeof pg
  try {
    // The import is for bundles that have no require(), such as esbuild's ES modules. Next's bundlers skip it.
    driver = requirePg() ?? (await import(/* webpackIgnore: true */ 'pg')).default
  } catch (error) {
    throw missingDriver('pg', error)
  }
  try {
    // Reads the URL and any certificates that it names, without connecting.
    new driver.Client({ connectionString })
  } catch (error) {
    const hint = 'Characters such as "#" and "/" in a password must be percent-encoded.'
    throw new StoreError('incompatible', `DATABASE_URL cannot be used: ${messageOf(error)}. ${hint}`)
  }
  const pools: pg.Pool[] = []

  function open(max: number, onConnect?: Parameters<typeof connectionsFrom>[1]): Db {
    const pool = new driver.Pool({
      connectionString,
      max,
      connectionTimeoutMillis: connectSeconds(connectionString) * 1000,
      keepAlive: true,
      allowExitOnIdle: true,
    })
    pools.push(pool)
    // Without listeners, a dropped connection ends the process. The next query reports it.
    pool.on('error', () => {})
    pool.on('connect', (client) => client.on('error', () => {}))
    return new Kysely<Tables>({
      dialect: {
        createDriver: () => createKyselyDriver(connectionsFrom(pool, onConnect)),
        createAdapter: () => new PostgresAdapter(),
        createQueryCompiler: () => new PostgresQueryCompiler(),
        createIntrospector: (of) => new PostgresIntrospector(of),
      },
    })
  }

  return {
    kind: 'postgres',
    db: open(MAX_CONNECTIONS),
    watcher: (onNotice) =>
      open(1, async (client, query) => {
        client.on('notification', onNotice)
        // A pooler may refuse this or drop the notices. Polling covers both.
        await query(`listen ${CHANNEL}`).catch(() => {})
      }),
    notifyWatchers: async (transaction) =>
      void (await sql`select pg_notify(${CHANNEL}, '')`.execute(transaction)),
    lockForMigration: async (transaction) =>
      void (await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction)),
    allowLongTransaction: async (transaction) => void (await sql.raw(LONG_TRANSACTION).execute(transaction)),
    findFileDamage: async () => undefined,
    close: async () => void (await Promise.all(pools.splice(0).map((pool) => pool.end()))),
  }
}
