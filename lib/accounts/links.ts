import { createHash, randomBytes } from 'node:crypto'
import { type Db, type LinkKind, type Tables, timeIn } from './tables'

export type Link = Tables['studio_links']

const HOUR = 60 * 60
const LIFETIME: Record<LinkKind, number> = { setup: 24 * HOUR, recovery: HOUR, invitation: 7 * 24 * HOUR }

/** Only the hash is stored, so reading the database gives nobody a way in. */
const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex')

export async function createLink(
  db: Db,
  kind: LinkKind,
  invited?: { email: string; tenantId: string | null },
): Promise<{ path: string; expiresAt: string }> {
  const token = randomBytes(24).toString('base64url')
  const expiresAt = timeIn(LIFETIME[kind])
  await db.deleteFrom('studio_links').where('expiresAt', '<', timeIn(0)).execute()
  await db
    .insertInto('studio_links')
    .values({ hash: hashOf(token), kind, expiresAt, email: null, tenantId: null, ...invited })
    .execute()
  return { path: `/studio/join/${token}`, expiresAt }
}

export async function hasOperator(db: Db): Promise<boolean> {
  return !!(await db
    .selectFrom('studio_members')
    .select('id')
    .where('tenantId', 'is', null)
    .executeTakeFirst())
}

/** A link that can still be used. */
export async function findLink(db: Db, token: string): Promise<Link | undefined> {
  const link = await db
    .selectFrom('studio_links')
    .selectAll()
    .where('hash', '=', hashOf(token))
    .where('expiresAt', '>', timeIn(0))
    .executeTakeFirst()
  return link?.kind === 'setup' && (await hasOperator(db)) ? undefined : link
}

/** Whether this transaction is the one that used the link. Each start prints a set-up link, and they end together. */
export async function spendLink(transaction: Db, { hash, kind }: Link): Promise<boolean> {
  const spent = await transaction
    .deleteFrom('studio_links')
    .where(kind === 'setup' ? 'kind' : 'hash', '=', kind === 'setup' ? kind : hash)
    .returning('hash')
    .execute()
  return spent.some((row) => row.hash === hash)
}
