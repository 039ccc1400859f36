import { sql } from 'kysely'
import { type Db, timeIn } from './tables'

const WINDOW_SECONDS = 10 * 60
const LIMITS = { account: 10, address: 30 }

export interface Attempt {
  account: string
  /** Without a proxy a client can lie about this, which is why the account has a limit of its own. */
  address: string
}

/**
 * Counts a sign-in before its password is checked, so that parallel guesses count too. The counts are in the
 * database, which every instance shares. Returns the seconds to wait, or 0 to go on.
 */
export async function countAttempt(db: Db, attempt: Attempt): Promise<number> {
  await db.deleteFrom('studio_attempts').where('until', '<', timeIn(0)).execute()
  for (const kind of ['address', 'account'] as const) {
    const { count, until } = await db
      .insertInto('studio_attempts')
      .values({ key: `${kind} ${attempt[kind]}`, count: 1, until: timeIn(WINDOW_SECONDS) })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ count: sql`studio_attempts.count + 1` }))
      .returning(['count', 'until'])
      .executeTakeFirstOrThrow()
    if (count > LIMITS[kind]) return Math.max(1, Math.ceil((Date.parse(until) - Date.now()) / 1000))
  }
  return 0
}

/** After a good sign-in: the account starts afresh, and its address is not charged. */
export async function forgiveAttempt(db: Db, { account, address }: Attempt): Promise<void> {
  await db.deleteFrom('studio_attempts').where('key', '=', `account ${account}`).execute()
  await db
    .updateTable('studio_attempts')
    .set({ count: sql`count - 1` })
    .where('key', '=', `address ${address}`)
    .execute()
  await db.deleteFrom('studio_sessions').where('expiresAt', '<', timeIn(0)).execute()
}
