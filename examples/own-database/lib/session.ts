// Stands for the sign-in that your app already has. It has no expiry and no rate limit, so do not copy it.
import { randomUUID } from 'node:crypto'
import { database } from './database'
import { isPassword } from './password'

export const SESSION_COOKIE = 'session'

interface Cookies {
  get(name: string): { value: string } | undefined
}

export interface User {
  email: string
  company: string
}

export async function findUser(cookies: Cookies): Promise<User | undefined> {
  return database()
    .prepare('select email, company from sessions join users using (email) where token = ?')
    .get(cookies.get(SESSION_COOKIE)?.value ?? '') as User | undefined
}

/** Returns the new session's token, or nothing for a wrong email or password. */
export function startSession(email: string, password: string): string | undefined {
  const user = database().prepare('select password from users where email = ?').get(email) as
    { password: string } | undefined
  if (!user || !isPassword(password, user.password)) return
  const token = randomUUID()
  database().prepare('insert into sessions values (?, ?)').run(token, email)
  return token
}

export function endSession(cookies: Cookies): void {
  database()
    .prepare('delete from sessions where token = ?')
    .run(cookies.get(SESSION_COOKIE)?.value ?? '')
}
