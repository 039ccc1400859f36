import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely'
import type pg from 'pg'
import { messageOf } from '../../shared/errors'
import { type Connection, createKyselyDriver, type PooledConnection } from './driver'
import { missingDriver, StoreError, unavailable } from '../errors'
import type { Db, Tables } from '../tables'

const CHANNEL = 'tincture_changes'
const MIGRATION_LOCK = 0x74696e63
const POOL = { connectionTimeoutMillis: 1500, query_timeout: 3000, keepAlive: true, allowExitOnIdle: true }
// Set for each transaction, since poolers refuse them as start-up options. A stalled writer must not block the rest.
const BEGIN_WRITE =
  "begin isolation level read committed; set local lock_timeout = '2s'; set local idle_in_transaction_session_timeout = '10s'"
const BEGIN_READ = 'begin isolation level repeatable read read only'
// Statistics lag behind an import, and a plan made for a small table would then scan it for every row.
const LONG_TRANSACTION =
  "set local idle_in_transaction_session_timeout = '10min'; set local enable_seqscan = off"
/** Lost connections, refused sign-ins, exhausted resources, shutdowns, lock waits and read-only replicas. */
const OUTAGE = /^(08|28|3D|53|57|58|55P03|25006|25P03)/

function isOutage(error: unknown): boolean {
  const { code, severity } = error as pg.DatabaseError
  return !severity || OUTAGE.test(code ?? '')
}

type Prepare = (client: pg.PoolClient) => Promise<void>

async function acquire(pool: pg.Pool, prepare?: Prepare): Promise<PooledConnection> {
  const client = await pool.connect().catch((error: unknown) => Promise.reject(unavailable(error)))
  await prepare?.(client)
  let outage: Error | undefined
  const run: PooledConnection['run'] = async (text, parameters = []) => {
    if (outage) throw outage
    try {
      const { rows = [], rowCount } = await client.query(text, [...parameters])
      return { rows, numAffectedRows: BigInt(rowCount ?? 0) }
    } catch (error) {
      if (isOutage(error)) outage = unavailable(error)
      throw outage ?? error
    }
  }
  return {
    run,
    begin: (readOnly) => run(readOnly ? BEGIN_READ : BEGIN_WRITE),
    release: () => client.release(outage),
  }
}

export async function connectPostgres(connectionString: string): Promise<Connection> {
  let driver: typeof pg
  try {
    driver = (await import(/* turbopackOptional: true */ 'pg')).default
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

  function open(max: number, prepare?: Prepare): Db {
    const pool = new driver.Pool({ ...POOL, connectionString, max })
    pools.push(pool)
    // Without listeners, a dropped connection ends the process. The next query reports it.
    pool.on('error', () => {})
    pool.on('connect', (client) => client.on('error', () => {}))
    return new Kysely<Tables>({
      dialect: {
        createDriver: () => createKyselyDriver(() => acquire(pool, prepare)),
        createAdapter: () => new PostgresAdapter(),
        createQueryCompiler: () => new PostgresQueryCompiler(),
        createIntrospector: (of) => new PostgresIntrospector(of),
      },
    })
  }

  return {
    kind: 'postgres',
    db: open(10),
    watcher: (onNotice) =>
      open(1, async (client) => {
        if (client.listenerCount('notification')) return
        client.on('notification', onNotice)
        // A pooler may refuse this or drop the notices. Polling covers both.
        await client.query(`listen ${CHANNEL}`).catch(() => {})
      }),
    notifyWatchers: async (transaction) =>
      void (await sql`select pg_notify(${CHANNEL}, '')`.execute(transaction)),
    lockForMigration: async (transaction) =>
      void (await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction)),
    allowLongTransaction: async (transaction) => void (await sql.raw(LONG_TRANSACTION).execute(transaction)),
    close: async () => void (await Promise.all(pools.splice(0).map((pool) => pool.end()))),
  }
}
