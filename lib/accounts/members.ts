import { randomUUID } from 'node:crypto'
import { hashPassword } from 'better-auth/crypto'
import { ValidationError } from 'next-tincture'
import { createLink, type Link, spendLink } from './links'
import { type Db, timeIn } from './tables'

export interface Person {
  email: string
  /** When their unused link expires. */
  invitedUntil?: string
}

/** A tenant's editors, or with `null` the operators. */
type Team = string | null

const isOn = (team: Team): ['tenantId', 'is' | '=', Team] => ['tenantId', team === null ? 'is' : '=', team]

export async function listPeople(db: Db, team: Team): Promise<Person[]> {
  const members = await db
    .selectFrom('studio_members')
    .select('email')
    .where(...isOn(team))
    .execute()
  const invited = await db
    .selectFrom('studio_links')
    .select(['email', 'expiresAt as invitedUntil'])
    .where(...isOn(team))
    .where('kind', '=', 'invitation')
    .where('expiresAt', '>', timeIn(0))
    .$narrowType<{ email: string }>()
    .execute()
  const byEmail = new Map<string, Person>([...members, ...invited].map((person) => [person.email, person]))
  return [...byEmail.values()].sort((a, b) => a.email.localeCompare(b.email))
}

/** A link never moves a member to another team, or an editor's invitation could take over an operator. */
async function findTeammate(db: Db, email: string, team: Team): Promise<string | undefined> {
  const member = await db
    .selectFrom('studio_members')
    .select(['id', 'tenantId'])
    .where('email', '=', email)
    .executeTakeFirst()
  if (!member || member.tenantId === team) return member?.id
  const role = member.tenantId ? `an editor of "${member.tenantId}"` : 'an operator'
  const message = `${email} is already ${role}. Remove them there first.`
  throw new ValidationError('member', [{ path: 'email', message }])
}

async function withdrawLinks(db: Db, email: string, team: Team): Promise<number> {
  const links = db
    .deleteFrom('studio_links')
    .where('email', '=', email)
    .where(...isOn(team))
  return Number((await links.executeTakeFirst()).numDeletedRows)
}

export async function invite(db: Db, email: string, team: Team): ReturnType<typeof createLink> {
  await findTeammate(db, email, team)
  await withdrawLinks(db, email, team)
  return createLink(db, 'invitation', { email, tenantId: team })
}

/** Whether there was a member or a link to remove. Sign-ins go with the member. */
export async function removePerson(db: Db, email: string, team: Team): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const links = await withdrawLinks(transaction, email, team)
    const member = transaction
      .deleteFrom('studio_members')
      .where('email', '=', email)
      .where(...isOn(team))
    return links + Number((await member.executeTakeFirst()).numDeletedRows) > 0
  })
}

/** Spends the link and sets the password in one transaction, which better-auth's own functions cannot join. */
export async function join(db: Db, link: Link, email: string, password: string): Promise<boolean> {
  const hash = await hashPassword(password)
  return db.transaction().execute(async (transaction) => {
    if (!(await spendLink(transaction, link))) return false
    const known = await findTeammate(transaction, email, link.tenantId)
    // Starting again also ends every sign-in made with the old password.
    if (known) await transaction.deleteFrom('studio_members').where('id', '=', known).execute()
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
