import { betterAuth } from 'better-auth'
import { drizzleAdapter } from 'better-auth/adapters/drizzle'
import { nextCookies } from 'better-auth/next-js'
import { db } from '@/db'
import * as schema from '@/db/auth'
import { APP_URL } from './urls'

export const auth = betterAuth({
  baseURL: APP_URL.origin,
  database: drizzleAdapter(db, { provider: 'sqlite', schema }),
  emailAndPassword: { enabled: true, disableSignUp: true },
  user: { additionalFields: { company: { type: 'string', input: false } } },
  // Sessions are read while pages render, where no cookie can be renewed.
  session: { disableSessionRefresh: true },
  logger: { level: 'error' },
  plugins: [nextCookies()],
})

export type User = typeof auth.$Infer.Session.user

export async function findUser(headers: Pick<Headers, 'get'>): Promise<User | undefined> {
  const cookie = headers.get('cookie')
  return cookie ? (await auth.api.getSession({ headers: new Headers({ cookie }) }))?.user : undefined
}
