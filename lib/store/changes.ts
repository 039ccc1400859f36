import { warn } from '../shared/log'
import { messageOf } from '../shared/errors'
import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import { readMeta } from './migrate'
import { CHANGE_COUNTER, type Db } from './tables'

const POLL_MS = 400
/** Past this many changed tenants, everything cached is read again. */
const MAX_NAMED = 500

/** A write in progress, and the number that marks its rows. */
export interface Change {
  db: Db
  number: number
}

/**
 * Starts by raising the change counter, whose row lock makes writers take turns: so numbers commit in order, and
 * what a write has checked still holds when it commits.
 */
function transact<Result>(
  connection: Connection,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return connection.db.transaction().execute(async (db) => {
    const { value: number } = await db
      .updateTable('tincture_meta')
      .set((column) => ({ value: column('value', '+', 1) }))
      .where('name', '=', CHANGE_COUNTER)
      .returning('value')
      .executeTakeFirstOrThrow()
    const result = await work({ db, number })
    await connection.announce(db)
    return result
  })
}

/** Each connection's latest write. It rejects only if the database was unavailable to it. */
const lastWrites = new WeakMap<Connection, Promise<unknown>>()

/**
 * Runs a write in one transaction. An instance's writes queue here, so that waiting for the lock leaves its
 * connections to readers. An outage fails the whole queue, where each write would else wait out its own timeout.
 */
export function change<Result>(
  connection: Connection,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  const write = Promise.resolve(lastWrites.get(connection)).then(() => transact(connection, work))
  const turn = write.catch((error: unknown) => {
    if (error instanceof StoreError && error.code === 'unavailable') throw error
  })
  lastWrites.set(connection, turn)
  return write.finally(() => {
    turn.catch(() => {})
    if (lastWrites.get(connection) === turn) lastWrites.delete(connection)
  })
}

export interface Watch {
  /** Leaves out a change that this instance made and has already acted on. */
  skip(number: number): void
  stop(): Promise<void>
}

function changedSince(db: Db, seen: number): Promise<{ id: string; change: number }[]> {
  return db
    .selectFrom('tincture_tenants')
    .select(['id', 'change'])
    .where('change', '>', seen)
    .unionAll(db.selectFrom('tincture_deleted').select(['id', 'change']).where('change', '>', seen))
    .limit(MAX_NAMED + 1)
    .execute()
}

/** Reports tenants written after change `seen`. A notice only hurries the next poll, so none has to arrive. */
export function watch(
  connection: Connection,
  seen: number,
  onChange: (id?: string) => void,
  pollMs = POLL_MS,
): Watch {
  const db = connection.watcher(hurry)
  const own = new Set<number>()
  let timer: NodeJS.Timeout | undefined
  let polling: Promise<void> | undefined
  let isHurried = false
  let isStopped = false

  async function poll(): Promise<void> {
    const latest = await readMeta(db, CHANGE_COUNTER)
    if (latest === seen) return
    const rows = await changedSince(db, seen)
    // A counter that went back means that the database was replaced.
    if (latest < seen || rows.length > MAX_NAMED) onChange()
    else {
      // This instance's write dropped the tenant after every earlier write to it had committed.
      for (const { id, change } of rows) if (!own.has(change)) onChange(id)
    }
    for (const number of own) if (number <= latest || latest < seen) own.delete(number)
    seen = latest
  }

  function hurry(): void {
    isHurried = !!polling
    if (polling || isStopped) return
    clearTimeout(timer)
    polling = poll()
      .catch((error: unknown) => warn(`Cannot check for changed tenants. ${messageOf(error)}`))
      .then(() => {
        polling = undefined
        timer = setTimeout(hurry, isHurried ? 0 : pollMs).unref()
      })
  }

  hurry()
  return {
    skip: (number) => void own.add(number),
    async stop() {
      isStopped = true
      await polling
      clearTimeout(timer)
    },
  }
}
