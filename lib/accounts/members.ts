import { randomUUID } from 'node:crypto'
import { hashPassword } from 'better-auth/crypto'
import { ValidationError } from 'next-tincture'
import type { Caller } from '../http/guards'
import { HttpError } from '../http/respond'
import { createLink, type Link, consumeLink } from './links'
import { type Db, timeIn } from './tables'

export interface Person {
  email: string
  /** When their unused link expires. */
  invitedUntil?: string
}

/** A tenant's editors, or with `null` the operators. */
type Team = string | null

const inTeam = (team: Team): ['tenantId', 'is' | '=', Team] => ['tenantId', team === null ? 'is' : '=', team]

export async function listPeople(db: Db, team: Team): Promise<Person[]> {
  const members = await db
    .selectFrom('studio_members')
    .select('email')
    .where(...inTeam(team))
    .execute()
  const invited = await db
    .selectFrom('studio_links')
    .select(['email', 'expiresAt as invitedUntil'])
    .where(...inTeam(team))
    .where('kind', '=', 'invitation')
    .where('expiresAt', '>', timeIn(0))
    .$narrowType<{ email: string }>()
    .execute()
  const byEmail = new Map<string, Person>([...members, ...invited].map((person) => [person.email, person]))
  return [...byEmail.values()].sort((a, b) => a.email.localeCompare(b.email))
}

/** A link never moves a member to another team, or an editor's invitation could take over an operator. */
async function refuseOtherTeam(db: Db, email: string, team: Team): Promise<void> {
  const member = await db
    .selectFrom('studio_members')
    .select('tenantId')
    .where('email', '=', email)
    .executeTakeFirst()
  if (!member || member.tenantId === team) return
  const role = member.tenantId ? `an editor of "${member.tenantId}"` : 'an operator'
  const message = `${email} is already ${role}. Remove them there first.`
  throw new ValidationError('member', [{ path: 'email', message }])
}

async function withdrawLinksFor(db: Db, email: string, team: Team): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('studio_links')
    .where('email', '=', email)
    .where(...inTeam(team))
    .executeTakeFirst()
  return numDeletedRows > 0
}

/**
 * Returns whether there was such a member. Their sessions go with them. So do the links that an operator made, or
 * may have made, since whoever made a link can use it.
 */
async function deleteMember(transaction: Db, email: string, team: Team): Promise<boolean> {
  const { numDeletedRows } = await transaction
    .deleteFrom('studio_members')
    .where('email', '=', email)
    .where(...inTeam(team))
    .executeTakeFirst()
  if (!numDeletedRows) return false
  if (team === null) {
    await transaction
      .deleteFrom('studio_links')
      .where((link) => link.or([link('invitedBy', '=', email), link('invitedBy', 'is', null)]))
      .execute()
  }
  return true
}

/** Throws unless they are still an operator. The row stays locked, so that a removal waits and then sees the link. */
async function lockOperator(transaction: Db, email: string): Promise<void> {
  const { numUpdatedRows } = await transaction
    .updateTable('studio_members')
    .set({ updatedAt: timeIn(0) })
    .where('email', '=', email)
    .where(...inTeam(null))
    .executeTakeFirst()
  if (!numUpdatedRows) throw new HttpError('unauthorized', 'You are no longer an operator.')
}

/** Replaces any earlier invitation for the same person. */
export function invite(db: Db, inviter: Caller, email: string, team: Team): ReturnType<typeof createLink> {
  return db.transaction().execute(async (transaction) => {
    if (!inviter.isToken) await lockOperator(transaction, inviter.name)
    await refuseOtherTeam(transaction, email, team)
    await withdrawLinksFor(transaction, email, team)
    return createLink(transaction, 'invitation', { email, tenantId: team, invitedBy: inviter.name })
  })
}

/** Returns whether there was a member or an invitation to remove. */
export function removePerson(db: Db, email: string, team: Team): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const wasMember = await deleteMember(transaction, email, team)
    const wasInvited = await withdrawLinksFor(transaction, email, team)
    return wasMember || wasInvited
  })
}

/** Uses up the link and sets the password in one transaction, which better-auth's own functions cannot join. */
export async function join(db: Db, link: Link, email: string, password: string): Promise<boolean> {
  const hash = await hashPassword(password)
  return db.transaction().execute(async (transaction) => {
    if (!(await consumeLink(transaction, link))) return false
    await refuseOtherTeam(transaction, email, link.tenantId)
    // Whoever had the old password loses the sessions and the invitations that they made with it.
    await deleteMember(transaction, email, link.tenantId)
    const row = { id: randomUUID(), createdAt: timeIn(0), updatedAt: timeIn(0) }
    await transaction
      .insertInto('studio_members')
      .values({ ...row, name: email, email, tenantId: link.tenantId })
      .execute()
    await transaction
      .insertInto('studio_passwords')
      .values({ ...row, userId: row.id, accountId: row.id, providerId: 'credential', password: hash })
      .execute()
    return true
  })
}
