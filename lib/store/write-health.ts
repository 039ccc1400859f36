import type { Connection } from './drivers/driver'
import { StoreError } from './errors'
import { deleteMeta, writeMeta } from './meta'

/** Anyone may ask for the app's health, and each trial wakes the disk. */
const TRIAL_HOLDS_MS = 2000
/** A small trial can find room where a tenant did not, so a real write's failure counts for longer. */
const FAILURE_HOLDS_MS = 60_000
const NO_ROOM = /disk is full|no space left|could not extend/i

const outcomes = new WeakMap<Connection, { outcome: Promise<unknown>; until: number }>()

export function noteWrite(connection: Connection, write: Promise<unknown>): void {
  write.then(
    () => outcomes.delete(connection),
    (error: unknown) => {
      if (error instanceof StoreError && NO_ROOM.test(error.message))
        outcomes.set(connection, { outcome: write, until: performance.now() + FAILURE_HOLDS_MS })
    },
  )
}

/** Commits a write that leaves nothing changed, which a full disk or a read-only server refuses. */
export async function checkWrites(connection: Connection): Promise<void> {
  if ((outcomes.get(connection)?.until ?? 0) < performance.now()) {
    const outcome = connection.db.transaction().execute(async (transaction) => {
      await writeMeta(transaction, 'trial', 1)
      await deleteMeta(transaction, 'trial')
    })
    outcomes.set(connection, { outcome, until: performance.now() + TRIAL_HOLDS_MS })
  }
  await outcomes.get(connection)!.outcome
}
