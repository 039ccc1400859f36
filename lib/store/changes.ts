import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import { readMeta } from './meta'
import { CHANGE_COUNTER, type Db } from './tables'
import { onWake } from './wake'
import { noteWrite } from './write-health'

const POLL_MS = 400
/** Past this many changed tenants, everything cached is read again. */
const MAX_CHANGED_IDS = 500

/** A write in progress. The rows that it changes are marked with `changeNumber`, for watchers to find. */
export interface WriteTransaction {
  db: Db
  changeNumber: number
}

/**
 * Starts by raising the change counter, whose row lock makes writers take turns: so numbers commit in order, and
 * what a write has checked still holds when it commits.
 */
export function runWrite<Result>(
  connection: Connection,
  work: (transaction: WriteTransaction) => Promise<Result>,
  prepare?: (db: Db) => Promise<void>,
): Promise<Result> {
  return connection.db.transaction().execute(async (db) => {
    await prepare?.(db)
    const { value: changeNumber } = await db
      .updateTable('tincture_meta')
      .set((column) => ({ value: column('value', '+', 1) }))
      .where('name', '=', CHANGE_COUNTER)
      .returning('value')
      .executeTakeFirstOrThrow()
    const result = await work({ db, changeNumber })
    await connection.notifyWatchers(db)
    return result
  })
}

/** Each connection's latest write. It rejects only if the database was unavailable to it. */
const lastWrites = new WeakMap<Connection, Promise<unknown>>()

/**
 * Runs a write in one transaction. An instance's writes queue here, so that waiting for the lock leaves its
 * connections to readers. An outage fails the whole queue, so that each write does not wait out its own timeout.
 */
export function inWriteTransaction<Result>(
  connection: Connection,
  work: (transaction: WriteTransaction) => Promise<Result>,
): Promise<Result> {
  const write = Promise.resolve(lastWrites.get(connection)).then(() => runWrite(connection, work))
  const queued = write.catch((error: unknown) => {
    if (error instanceof StoreError && error.code === 'unavailable') throw error
  })
  lastWrites.set(connection, queued)
  noteWrite(connection, write)
  return write.finally(() => {
    queued.catch(() => {})
    if (lastWrites.get(connection) === queued) lastWrites.delete(connection)
  })
}

export interface Watcher {
  /** Leaves out a change that this instance made and has already acted on. */
  skip(number: number): void
  /** The last change that it will not report. */
  since: number
  /** Just after the process has been suspended, waits for the writes that it missed. Otherwise there is no promise. */
  catchUp(): Promise<unknown> | undefined
  stop(): Promise<void>
}

function changedSince(db: Db, seen: number): Promise<{ id: string; change: number }[]> {
  return db
    .selectFrom('tincture_tenants')
    .select(['id', 'change'])
    .where('change', '>', seen)
    .unionAll(db.selectFrom('tincture_deleted').select(['id', 'change']).where('change', '>', seen))
    .limit(MAX_CHANGED_IDS + 1)
    .execute()
}

/** Reports tenants written after change `seen`. A notice only brings the next poll forward, so none has to arrive. */
export function watchChanges(
  connection: Connection,
  seen: number,
  onChange: (id?: string) => void,
  pollMs = POLL_MS,
): Watcher {
  const db = connection.watcher(pollNow)
  const ownChanges = new Set<number>()
  let timer: NodeJS.Timeout | undefined
  let polling: Promise<void> | undefined
  let isPollPending = false
  let isStopped = false

  async function poll(on = db): Promise<void> {
    const from = seen
    const latest = await readMeta(on, CHANGE_COUNTER)
    if (latest === from) return
    const rows = await changedSince(on, from)
    // A counter that went back means that the database was replaced.
    if (latest < from || rows.length > MAX_CHANGED_IDS) onChange()
    else {
      // This instance's own writes have already told its listeners.
      for (const { id, change } of rows) if (!ownChanges.has(change)) onChange(id)
    }
    for (const number of ownChanges) if (number <= latest || latest < from) ownChanges.delete(number)
    if (seen === from) watcher.since = seen = latest
  }

  function pollNow(): void {
    isPollPending = !!polling
    if (polling || isStopped) return
    clearTimeout(timer)
    polling = poll()
      .catch((error: unknown) => warn(`Cannot check for changed tenants. ${messageOf(error)}`))
      .then(() => {
        polling = undefined
        timer = setTimeout(pollNow, isPollPending ? 0 : pollMs).unref()
      })
  }

  // Not on the watcher's one connection, where a poll from before the suspension may be waiting on a dead socket.
  const waking = onWake(() => poll(connection.db))
  const watcher: Watcher = {
    skip: (number) => void ownChanges.add(number),
    since: seen,
    catchUp: waking.pending,
    async stop() {
      isStopped = true
      waking.stop()
      await polling
      clearTimeout(timer)
    },
  }
  timer = setTimeout(pollNow).unref()
  return watcher
}
