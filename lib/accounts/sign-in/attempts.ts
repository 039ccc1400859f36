import { sql } from 'kysely'
import { type Db, timeIn } from '../tables'

const WINDOW_SECONDS = 10 * 60

export interface Attempt {
  email: string
  /** The client's IP address, or for IPv6 its network. */
  address: string
  /** Set for a browser that has signed in to this account before. */
  device?: string
}

interface Counter {
  key: string
  limit: number
}

/**
 * An attempt is counted against each in turn, until one refuses it. So one address uses only a tenth of an account's
 * attempts, and the account's own limit is for guesses spread over many addresses.
 */
function countersFor({ email, address, device }: Attempt): Counter[] {
  if (device) return [{ key: `device ${device}`, limit: 10 }]
  return [
    { key: `address ${address}`, limit: 30 },
    { key: `account ${email} from ${address}`, limit: 10 },
    { key: `account ${email}`, limit: 100 },
  ]
}

/**
 * Counts a sign-in before its password is checked, so that parallel guesses count too. The counts are in the
 * database, which every instance shares. Returns the seconds to wait, or 0 if the attempt may go ahead.
 */
export async function countAttempt(db: Db, attempt: Attempt): Promise<number> {
  await db.deleteFrom('studio_attempts').where('until', '<', timeIn(0)).execute()
  for (const { key, limit } of countersFor(attempt)) {
    const { count, until } = await db
      .insertInto('studio_attempts')
      .values({ key, count: 1, until: timeIn(WINDOW_SECONDS) })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ count: sql`studio_attempts.count + 1` }))
      .returning(['count', 'until'])
      .executeTakeFirstOrThrow()
    if (count > limit) return Math.max(1, Math.ceil((Date.parse(until) - Date.now()) / 1000))
  }
  return 0
}

/** Takes back the count of an attempt that had the right password. */
export async function refundAttempt(db: Db, attempt: Attempt): Promise<void> {
  const keys = countersFor(attempt).map(({ key }) => key)
  await db
    .updateTable('studio_attempts')
    .set({ count: sql`count - 1` })
    .where('key', 'in', keys)
    .execute()
}
