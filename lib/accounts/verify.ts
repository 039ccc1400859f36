import { StoreError } from 'next-tincture/store'
import { warn } from '../shared/log'
import type { Db } from './tables'

/** An account is made with its password. A dump that is loaded over the app's tables brings accounts without theirs. */
export async function verifyAccounts(db: Db): Promise<void> {
  const locked = await db
    .selectFrom('studio_users')
    .select('id')
    .where('id', 'not in', db.selectFrom('studio_passwords').select('userId'))
    .limit(1)
    .executeTakeFirst()
  if (!locked) return
  const message =
    'The database is damaged. Some accounts have no password, as after a pg_dump was loaded into a database that the ' +
    'app had started on. Load it into a new database, before the app starts.'
  warn(message)
  throw new StoreError('corrupt', message)
}
