// Nothing proves that a link's holder owns the address that it names. So an invitation never opens an account that
// exists: only that account's password accepts it. A reset does open one, and an operator has to ask for that.
import { hashPassword } from 'better-auth/crypto'
import { ValidationError } from 'next-tincture'
import type { Caller } from '../http/guards'
import { HttpError } from '../http/respond'
import {
  consumeLink,
  createLink,
  type Link,
  listInvitedTeams,
  withdrawLinksTo,
  withdrawResets,
} from './links'
import {
  addTenant,
  createMember,
  deleteMember,
  findMemberBy,
  isFormerEditor,
  isInTeam,
  lockMember,
  type Member,
  type Team,
} from './members'
import type { Db } from './tables'

export interface Invitee {
  email: string
  tenantId: Team
  /** Asks for a link that sets a member's password, however many tenants that opens. */
  resetPassword?: boolean
}

export interface Invitation {
  path: string
  expiresAt: string
  kind: 'invitation' | 'reset'
}

const invalidEmail = (message: string): Error => new ValidationError('member', [{ path: 'email', message }])
const quoted = (ids: string[]): string => new Intl.ListFormat('en-GB').format(ids.map((id) => `"${id}"`))

/** A former editor has nothing left to protect, so links treat their address as a new one. */
const unlessFormer = (member: Member | undefined): Member | undefined =>
  member && !isFormerEditor(member) ? member : undefined

/** An address is an operator's or an editor's, and no link changes which. */
function refuseOtherRole({ email, role, tenantIds }: Member, team: Team): void {
  if ((role === 'operator') === (team === null)) return
  const current = role === 'operator' ? 'an operator' : `an editor of ${quoted(tenantIds)}`
  throw invalidEmail(`${email} is already ${current}. Remove them there first.`)
}

function refuseOtherInvitation(invitedTo: Team[], { email, tenantId }: Invitee): void {
  const others = invitedTo.filter((team) => (team === null) !== (tenantId === null))
  if (!others.length) return
  const role = tenantId === null ? `an editor of ${quoted(others as string[])}` : 'an operator'
  throw invalidEmail(`${email} is already invited as ${role}. Remove that invitation first.`)
}

/** Inviting a member again resets their password, unless the link would then open more than the team it is for. */
function kindOfLink(
  member: Member | undefined,
  { email, tenantId, resetPassword }: Invitee,
): Invitation['kind'] {
  if (!member || !isInTeam(member, tenantId)) {
    if (resetPassword) throw new HttpError('not-found', `${email} is not a member here.`)
    return 'invitation'
  }
  if (resetPassword || member.tenantIds.length <= 1) return 'reset'
  throw invalidEmail(
    `${email} already edits ${quoted(member.tenantIds)}. If they have forgotten their password, ` +
      'choose "Reset password", or send "resetPassword": true.',
  )
}

/** Replaces any earlier link for the same person and team. */
export function invite(db: Db, inviter: Caller, invitee: Invitee): Promise<Invitation> {
  const { email, tenantId } = invitee
  return db.transaction().execute(async (transaction) => {
    // The lock makes a removal of the inviter wait, and then see the link.
    if (!inviter.isToken && (await lockMember(transaction, inviter.name))?.role !== 'operator')
      throw new HttpError('unauthorized', 'You are no longer an operator.')
    const member = unlessFormer(await lockMember(transaction, email))
    if (member) refuseOtherRole(member, tenantId)
    else refuseOtherInvitation(await listInvitedTeams(transaction, email), invitee)
    const kind = kindOfLink(member, invitee)
    await withdrawLinksTo(transaction, email, tenantId)
    return { kind, ...(await createLink(transaction, kind, { email, tenantId, invitedBy: inviter.name })) }
  })
}

/** The member whose current password a link asks for. Without one, the link sets a password. */
export async function findInvitedMember(db: Db, { kind, email }: Link): Promise<Member | undefined> {
  return kind === 'invitation' && email ? unlessFormer(await findMemberBy(db, 'email', email)) : undefined
}

/** Adds the link's tenant to a member who has given their password. Returns whether the link still worked. */
export function acceptInvitation(db: Db, link: Link, { id, email }: Member): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const member = await lockMember(transaction, email)
    if (member?.id !== id || !(await consumeLink(transaction, link))) return false
    refuseOtherRole(member, link.tenantId)
    if (link.tenantId !== null) await addTenant(transaction, id, link.tenantId)
    // A reset that is still open would now open more than its maker knew of.
    await withdrawResets(transaction, email)
    return true
  })
}

/**
 * Uses up the link and sets the password in one transaction, which better-auth's own functions cannot join. Returns
 * whether the link still worked.
 */
export async function setPassword(db: Db, link: Link, email: string, password: string): Promise<boolean> {
  const { kind, tenantId } = link
  const hash = await hashPassword(password)
  const taken = (): Error => invalidEmail(`${email} has just been given an account. Enter its password.`)
  return db.transaction().execute(async (transaction) => {
    const existing = await lockMember(transaction, email)
    if (!(await consumeLink(transaction, link))) return false
    const member = unlessFormer(existing)
    if (kind === 'reset' && !(member && isInTeam(member, tenantId))) return false
    if (member) refuseOtherRole(member, tenantId)
    if (member && kind === 'invitation') throw taken()

    // Under a new id, the account is out of reach even of a request that is checking the old password just now.
    if (existing) await deleteMember(transaction, existing)
    const role = tenantId === null ? 'operator' : 'editor'
    const tenantIds = tenantId === null ? [] : [tenantId]
    if (await createMember(transaction, member ?? { email, role, tenantIds, deletedTenantIds: [] }, hash))
      return true
    throw taken()
  })
}
