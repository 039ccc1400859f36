import { type Db, type LinkKind, type Tables, timeIn } from './tables'
import { hashToken, randomToken } from './tokens'

export type Link = Tables['studio_links']

const HOUR = 60 * 60
const WEEK = 7 * 24 * HOUR
const LIFETIME: Record<LinkKind, number> = { setup: 24 * HOUR, recovery: HOUR, invitation: WEEK, reset: WEEK }
/** An invitation that nobody took up stays on the list, so that whoever sent it can see that. */
export const EXPIRED_SHOWN_FOR = 12 * WEEK

export async function createLink(
  db: Db,
  kind: LinkKind,
  invitation?: Pick<Link, 'email' | 'tenantId' | 'invitedBy'>,
): Promise<{ path: string; expiresAt: string }> {
  const token = randomToken()
  const expiresAt = timeIn(LIFETIME[kind])
  await db
    .deleteFrom('studio_links')
    .where('expiresAt', '<', timeIn(0))
    .where((link) =>
      link.or([link('kind', '<>', 'invitation'), link('expiresAt', '<', timeIn(-EXPIRED_SHOWN_FOR))]),
    )
    .execute()
  await db
    .insertInto('studio_links')
    .values({ hash: hashToken(token), kind, expiresAt, ...invitation })
    .execute()
  return { path: `/studio/join/${token}`, expiresAt }
}

export async function hasOperator(db: Db): Promise<boolean> {
  return !!(await db
    .selectFrom('studio_users')
    .select('id')
    .where('role', '=', 'operator')
    .executeTakeFirst())
}

/** A link that can still be used. */
export async function findLink(db: Db, token: string): Promise<Link | undefined> {
  const link = await db
    .selectFrom('studio_links')
    .selectAll()
    .where('hash', '=', hashToken(token))
    .where('expiresAt', '>', timeIn(0))
    .executeTakeFirst()
  return link?.kind === 'setup' && (await hasOperator(db)) ? undefined : link
}

/** Returns whether this transaction is the one that used the link. */
export async function consumeLink(transaction: Db, { hash, kind }: Link): Promise<boolean> {
  const links = transaction.deleteFrom('studio_links')
  // Each start prints a set-up link, and only one of them may make an operator.
  const ended = kind === 'setup' ? links.where('kind', '=', kind) : links.where('hash', '=', hash)
  const deleted = await ended.returning('hash').execute()
  return deleted.some((row) => row.hash === hash)
}

/** Returns whether this address had a link to the tenant, or with `null` to the operators. */
export async function withdrawLinksTo(db: Db, email: string, tenantId: string | null): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('studio_links')
    .where('email', '=', email)
    .where('tenantId', tenantId === null ? 'is' : '=', tenantId)
    .executeTakeFirst()
  return numDeletedRows > 0
}

/** The teams that an address has an open invitation to. */
export async function listInvitedTeams(db: Db, email: string): Promise<(string | null)[]> {
  const links = await db
    .selectFrom('studio_links')
    .select('tenantId')
    .where('email', '=', email)
    .where('kind', '=', 'invitation')
    .where('expiresAt', '>', timeIn(0))
    .execute()
  return links.map(({ tenantId }) => tenantId)
}

export async function withdrawResets(db: Db, email: string): Promise<void> {
  await db.deleteFrom('studio_links').where('email', '=', email).where('kind', '=', 'reset').execute()
}

/** The links that an operator made, or may have made, since whoever made a link can use it. */
export async function withdrawLinksMadeBy(db: Db, email: string): Promise<void> {
  await db
    .deleteFrom('studio_links')
    .where((link) => link.or([link('invitedBy', '=', email), link('invitedBy', 'is', null)]))
    .execute()
}
