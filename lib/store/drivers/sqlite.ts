import { setTimeout as sleep } from 'node:timers/promises'
import {
  Kysely,
  type QueryResult,
  sql as rawSql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely'
import type Libsql from 'libsql'
import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'
import { processWide } from '../../shared/process-wide'
import { missingDriver, StoreError, unavailable } from '../errors'
import type { Tables } from '../tables'
import { type Connection, createKyselyDriver, type PooledConnection } from './driver'
import { fileIdentity, fileSize, preparePrivateFile } from './sqlite-file'

const MAX_HANDLES = 8
const MAX_STATEMENTS = 200
const BUSY_WAIT_MS = 3000
const CHECKPOINT_DELAY_MS = 1000
const MAX_RECHECKED_BYTES = 16 * 1024 * 1024
// The size limit gives back the disk that an import's log took.
const SETUP =
  'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma journal_size_limit = 16777216'
const TRANSACTION_END = /^(commit|rollback)$/
const WRITE = /^\s*(insert|update|delete|replace|create|alter|drop)\b/i
const BUSY = /database (table )?is locked/
const OUTAGE = /database (table )?is locked|disk|unable to open|readonly|not a database/i
const TEMPORARY = /is locked|disk is full|I\/O error|ENOSPC|EMFILE/
const DAMAGED = /malformed|not a database/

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
    preparePrivateFile(path)
    const database = new Database(path)
    await retryWhileLocked(() => database.exec(SETUP))
    return { database, statements: new Map() }
  } catch (error) {
    const reason = messageOf((error as Error).cause ?? error)
    if (TEMPORARY.test(reason)) throw unavailable(new Error(`cannot open ${path}. ${reason}`))
    throw new StoreError('incompatible', `DATABASE_URL names ${path}, which cannot be opened: ${reason}`)
  }
}

/**
 * Moves the write-ahead log into the main file and empties it. Until then a copy of that file lacks recent writes,
 * and a file copied over it has the old log applied to it. It gives up at once if another process is using the log.
 */
function checkpoint(handle: Handle | undefined): void {
  try {
    handle?.database.exec('pragma wal_checkpoint(truncate)')
  } catch (error) {
    if (!BUSY.test(messageOf(error)))
      warn(`Cannot empty SQLite's log into its main file. ${messageOf(error)}`)
  }
}

/** Next ends the process with `process.exit`, and gives an app no time to close anything before that. */
const atExit = processWide('sqlite-at-exit', () => {
  const tasks = new Set<() => void>()
  process.on('exit', () => tasks.forEach((task) => task()))
  return tasks
})

export async function connectSqlite(path: string): Promise<Connection> {
  let Database: typeof Libsql
  try {
    Database = (await import(/* turbopackOptional: true */ 'libsql')).default
  } catch (error) {
    throw missingDriver('libsql', error)
  }
  const idle = [await openHandle(Database, path)]
  const identity = fileIdentity(path)
  const inUse = new Set<Handle>()
  const waiting: (() => void)[] = []
  let slotsTaken = 0
  let checkpointTimer: NodeJS.Timeout | undefined
  let damage: string | undefined
  let hasReadEveryPage = false

  const findReplacement = (): string | undefined =>
    fileIdentity(path) === identity ? undefined : `${path} was deleted or replaced while it was open.`

  /** SQLite goes on writing to a file that has lost its name, and all of that is gone once the process ends. */
  function requireSameFile(): void {
    const reason = findReplacement()
    if (reason) throw unavailable(new Error(`${reason} Restart the app.`))
  }

  function freeSlot(): void {
    if (waiting.length) waiting.shift()!()
    else slotsTaken--
  }

  /** So that a process that is killed outright has most likely left an empty log too. */
  function checkpointSoon(): void {
    checkpointTimer ??= setTimeout(() => {
      checkpointTimer = undefined
      checkpoint(idle[0])
    }, CHECKPOINT_DELAY_MS).unref()
  }

  function closeHandles(handles: Handle[]): void {
    atExit.delete(abandon)
    clearTimeout(checkpointTimer)
    checkpoint(handles[0])
    for (const { database } of handles) database.close()
  }

  function abandon(): void {
    for (const { database } of inUse) if (database.inTransaction) database.exec('rollback')
    closeHandles([...idle, ...inUse])
  }
  atExit.add(abandon)

  async function acquire(): Promise<PooledConnection> {
    if (slotsTaken < MAX_HANDLES) slotsTaken++
    else await new Promise<void>((resolve) => waiting.push(resolve))
    let handle: Handle
    try {
      // Opening the path again would make a new, empty database.
      if (!idle.length) requireSameFile()
      handle = idle.pop() ?? (await openHandle(Database, path))
    } catch (error) {
      freeSlot()
      throw error
    }
    inUse.add(handle)
    let hasFailed = false
    const attempt = <Result>(work: () => Result): Promise<Result> =>
      retryWhileLocked(work).catch((error: unknown) => {
        hasFailed = true
        if (DAMAGED.test(messageOf(error))) damage = `SQLite cannot read all of ${path}.`
        throw error
      })
    return {
      // Taking the write lock at once means that no later statement can be refused it. Every isolation level is met.
      begin: ({ accessMode }) =>
        attempt(() => handle.database.exec(accessMode === 'read only' ? 'begin' : 'begin immediate')),
      async run(sql, parameters = []) {
        if (WRITE.test(sql)) requireSameFile()
        if (!/^select\b/i.test(sql)) checkpointSoon()
        return attempt(() => execute(handle, sql, parameters.map(toSqliteValue)))
      },
      release() {
        inUse.delete(handle)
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

  async function findFileDamage(): Promise<string | undefined> {
    const replacement = findReplacement()
    if (replacement) return replacement
    // Reading every page holds up the process, so a large file gets that once. After it, failed queries tell.
    if (damage || (hasReadEveryPage && fileSize(path) > MAX_RECHECKED_BYTES)) return damage
    try {
      const { rows } = await rawSql<{ quick_check: string }>`pragma quick_check(1)`.execute(db)
      if (rows[0]?.quick_check !== 'ok') damage = `SQLite cannot read all of ${path}.`
    } catch (error) {
      if (!damage) throw error
    }
    hasReadEveryPage = true
    return damage
  }

  return {
    kind: 'sqlite',
    db,
    appDb: db as Kysely<unknown>,
    watcher: () => db,
    notifyWatchers: async () => {},
    // Every write transaction already holds the file's one lock.
    lockForMigration: async () => {},
    allowLongTransaction: async () => {},
    findFileDamage,
    close: async () => closeHandles(idle.splice(0)),
  }
}
