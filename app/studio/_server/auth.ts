import { randomBytes } from 'node:crypto'
import { type Auth, betterAuth, type BetterAuthOptions } from 'better-auth'
import { lazily, studioDatabase } from './tables'

export const SESSION_SECONDS = 7 * 24 * 60 * 60
const COOKIE = 'tincture-studio'

/** Kept in the database, so that every instance signs cookies alike with nothing to configure. */
async function sharedSecret(): Promise<string> {
  const { db } = await studioDatabase()
  await db
    .insertInto('studio_settings')
    .values({ name: 'secret', value: randomBytes(32).toString('base64url') })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  const row = db.selectFrom('studio_settings').select('value').where('name', '=', 'secret')
  return (await row.executeTakeFirstOrThrow()).value
}

/** Browsers refuse a `__Host-` cookie from a subdomain, so over https no tenant's page can plant one. */
export function cookieName(origin: string): string {
  return origin.startsWith('https:') ? `__Host-${COOKIE}` : COOKIE
}

async function createAuth(origin: string): Promise<Auth> {
  const { db, kind } = await studioDatabase()
  return betterAuth<BetterAuthOptions>({
    // Only its functions are called. None of its routes is mounted, so this address is never used.
    baseURL: origin,
    secret: await sharedSecret(),
    database: { db, type: kind },
    user: {
      modelName: 'studio_members',
      additionalFields: { tenantId: { type: 'string', required: false, input: false } },
    },
    account: { modelName: 'studio_passwords' },
    verification: { modelName: 'studio_verifications' },
    session: { modelName: 'studio_sessions', expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    emailAndPassword: { enabled: true, disableSignUp: true },
    advanced: {
      useSecureCookies: false,
      cookies: {
        session_token: { name: cookieName(origin), attributes: { secure: origin.startsWith('https:') } },
      },
    },
    telemetry: { enabled: false },
    logger: { level: 'error' },
  })
}

const plain = lazily(() => createAuth('http://localhost'))
const secure = lazily(() => createAuth('https://localhost'))

export function authFor(origin: string): Promise<Auth> {
  return origin.startsWith('https:') ? secure() : plain()
}
