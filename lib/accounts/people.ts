import { EXPIRED_SHOWN_FOR, withdrawLinksTo } from './links'
import { deleteMember, isInTeam, lockMember, removeTenant, type Team } from './members'
import { type Db, timeIn } from './tables'

/** Someone who is in a team, or invited to it. */
export interface Person {
  email: string
  hasJoined: boolean
  /** The other tenants that they edit. */
  otherTenantIds: string[]
  /** When their unused link expires. */
  invitedUntil?: string
  hasExpired: boolean
  /** Whom this operator has sent links that are still open. Those end if the operator is removed or reset. */
  invitees: string[]
}

export async function listPeople(db: Db, team: Team): Promise<Person[]> {
  const users = db.selectFrom('studio_users')
  const editorIds = db.selectFrom('studio_editors').select('userId').where('tenantId', '=', team)
  const inTeam = team === null ? users.where('role', '=', 'operator') : users.where('id', 'in', editorIds)
  const joined = (await inTeam.select('email').execute()).map(({ email }) => email)
  const all = await db
    .selectFrom('studio_links')
    .select(['email', 'expiresAt', 'kind', 'tenantId', 'invitedBy'])
    .$if(team !== null, (query) => query.where('tenantId', '=', team))
    .where('email', 'is not', null)
    .where('expiresAt', '>', timeIn(-EXPIRED_SHOWN_FOR))
    .$narrowType<{ email: string }>()
    .execute()
  const isOpen = ({ expiresAt }: { expiresAt: string }): boolean => expiresAt > timeIn(0)
  const links = all.filter(
    (link) =>
      link.tenantId === team &&
      (isOpen(link) || (link.kind === 'invitation' && !joined.includes(link.email))),
  )
  const sentBy = (operator: string): string[] =>
    all
      .filter((link) => isOpen(link) && link.email !== operator && (link.invitedBy ?? operator) === operator)
      .map(({ email }) => email)
  const emails = [...new Set([...joined, ...links.map(({ email }) => email)])]
  if (!emails.length) return []
  const edited = await users
    .innerJoin('studio_editors', 'userId', 'id')
    .select(['email', 'tenantId'])
    .where('email', 'in', emails)
    .orderBy('tenantId')
    .execute()
  return emails
    .sort((a, b) => a.localeCompare(b))
    .map((email) => ({
      email,
      hasJoined: joined.includes(email),
      otherTenantIds: edited
        .filter((row) => row.email === email && row.tenantId !== team)
        .map(({ tenantId }) => tenantId),
      invitedUntil: links.find((link) => link.email === email)?.expiresAt,
      hasExpired: links.some((link) => link.email === email && !isOpen(link)),
      invitees: team === null && joined.includes(email) ? [...new Set(sentBy(email))].sort() : [],
    }))
}

/** Returns whether there was a member or an invitation to remove. An account goes with its last tenant. */
export function removePerson(db: Db, email: string, team: Team): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const member = await lockMember(transaction, email)
    const wasInvited = await withdrawLinksTo(transaction, email, team)
    if (!member || !isInTeam(member, team)) return wasInvited
    if (team !== null && member.tenantIds.length > 1) await removeTenant(transaction, member.id, team)
    else await deleteMember(transaction, member)
    return true
  })
}
