import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Kysely, type QueryResult, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely'
import type Libsql from 'libsql'
import { messageOf } from '../../shared/errors'
import { type Connection, createKyselyDriver, type PooledConnection } from './driver'
import { missingDriver, unavailable } from '../errors'
import type { Tables } from '../tables'

const MAX_HANDLES = 8
const MAX_STATEMENTS = 200
const BUSY_WAIT_MS = 3000
// The size limit gives back the disk that an import's log took.
const SETUP =
  'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma journal_size_limit = 16777216'
const TRANSACTION_END = /^(commit|rollback)$/
const BUSY = /database (table )?is locked/
const OUTAGE = /database (table )?is locked|disk|unable to open|readonly|not a database/i

interface Handle {
  database: Libsql.Database
  statements: Map<string, Libsql.Statement>
}

/** SQLite's own busy timeout would hold up every request in the process while it waits. */
async function retryWhileLocked<Result>(work: () => Result): Promise<Result> {
  const deadline = performance.now() + BUSY_WAIT_MS
  for (;;) {
    try {
      return work()
    } catch (error) {
      if (!BUSY.test(messageOf(error)) || performance.now() > deadline)
        throw OUTAGE.test(messageOf(error)) ? unavailable(error) : error
      await sleep(1 + Math.random() * 10)
    }
  }
}

/** The driver aborts the process on a value that SQLite has no type for. */
function toSqliteValue(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  if (typeof value === 'object' && value) throw new TypeError('SQLite cannot store an object.')
  return value ?? null
}

function execute({ database, statements }: Handle, sql: string, values: unknown[]): QueryResult<unknown> {
  if (TRANSACTION_END.test(sql)) {
    database.exec(sql)
    return { rows: [] }
  }
  // A statement's memory is freed only by the garbage collector, which cannot see how much it is.
  if (statements.size >= MAX_STATEMENTS) statements.clear()
  if (!statements.has(sql)) statements.set(sql, database.prepare(sql))
  const statement = statements.get(sql)!
  if (statement.reader) return { rows: statement.all(values) }
  return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) }
}

async function openHandle(Database: typeof Libsql, path: string): Promise<Handle> {
  try {
    mkdirSync(dirname(path), { recursive: true })
    const database = new Database(path)
    await retryWhileLocked(() => database.exec(SETUP))
    return { database, statements: new Map() }
  } catch (error) {
    throw unavailable(new Error(`cannot open ${path}. ${messageOf((error as Error).cause ?? error)}`))
  }
}

export async function connectSqlite(path: string): Promise<Connection> {
  let Database: typeof Libsql
  try {
    Database = (await import(/* turbopackOptional: true */ 'libsql')).default
  } catch (error) {
    throw missingDriver('libsql', error)
  }
  const idle: Handle[] = []
  const waiting: (() => void)[] = []
  let handlesInUse = 0

  function freeSlot(): void {
    if (waiting.length) waiting.shift()!()
    else handlesInUse--
  }

  async function acquire(): Promise<PooledConnection> {
    if (handlesInUse < MAX_HANDLES) handlesInUse++
    else await new Promise<void>((resolve) => waiting.push(resolve))
    let handle: Handle
    try {
      handle = idle.pop() ?? (await openHandle(Database, path))
    } catch (error) {
      freeSlot()
      throw error
    }
    let hasFailed = false
    const attempt = <Result>(work: () => Result): Promise<Result> =>
      retryWhileLocked(work).catch((error: unknown) => {
        hasFailed = true
        throw error
      })
    return {
      // Taking the write lock at once means that no later statement can be refused it.
      begin: (readOnly) => attempt(() => handle.database.exec(readOnly ? 'begin' : 'begin immediate')),
      run: (sql, parameters = []) => attempt(() => execute(handle, sql, parameters.map(toSqliteValue))),
      release() {
        // A statement that failed half-way would block this handle's next commit.
        if (hasFailed) handle.database.close()
        else idle.push(handle)
        freeSlot()
      },
    }
  }

  const db = new Kysely<Tables>({
    dialect: {
      createDriver: () => createKyselyDriver(acquire),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (of) => new SqliteIntrospector(of),
    },
  })
  return {
    kind: 'sqlite',
    db,
    watcher: () => db,
    notifyWatchers: async () => {},
    // Every write transaction already holds the file's one lock.
    lockForMigration: async () => {},
    allowLongTransaction: async () => {},
    async close() {
      for (const { database } of idle.splice(0)) {
        // Leaves the main file whole, for whoever copies it.
        database.exec('pragma wal_checkpoint(passive)')
        database.close()
      }
    },
  }
}
