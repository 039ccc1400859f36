import { isAPIError } from 'better-auth/api'
import type { Theming } from 'next-tincture'
import type { Store } from 'next-tincture/store'
import * as v from 'valibot'
import { readJsonFields } from '../http/body'
import { clientAddress } from '../http/client-address'
import { publicOrigin, refuseCrossSite } from '../http/cross-site'
import type { Caller, Guards, RouteHandler } from '../http/guards'
import { empty, errorResponse, HttpError, json } from '../http/respond'
import { assertTenantExists } from '../http/tenants'
import type { Accounts } from './accounts'
import { emailSchema, newPasswordSchema } from './credentials'
import { findLink } from './links'
import { invite, join, removePerson } from './members'
import { countAttempt, refundAttempt } from './sign-in/attempts'
import { deviceCookie, findDevice } from './sign-in/devices'
import { timeIn } from './tables'

interface Context {
  accounts: Accounts
  theming: Theming
  store: Store
  guards: Guards
}

export interface AccountRoutes {
  session: Record<'POST' | 'DELETE', RouteHandler>
  join: { POST: RouteHandler }
  members: Record<'POST' | 'DELETE', RouteHandler>
}

/** Passes on better-auth's cookies and nothing else: its own answer holds the session's token. */
function withCookies(from: Headers): Response {
  const response = empty(204)
  for (const cookie of from.getSetCookie()) response.headers.append('set-cookie', cookie)
  return response
}

function tooManyAttempts(secondsToWait: number): Response {
  const message = `Too many attempts. Try again in ${Math.ceil(secondsToWait / 60)} min.`
  return json({ error: 'too-many-attempts', message }, 429, { 'retry-after': String(secondsToWait) })
}

async function signIn(
  accounts: Accounts,
  request: Request,
  email: string,
  password: string,
): Promise<Response> {
  const { api } = await accounts.auth(request.headers)
  try {
    const { headers } = await api.signInEmail({ body: { email, password }, returnHeaders: true })
    const db = await accounts.database()
    await db.deleteFrom('studio_sessions').where('expiresAt', '<', timeIn(0)).execute()
    const device = await deviceCookie(db, email, accounts.isHttps(request.headers))
    if (device) headers.append('set-cookie', device)
    return withCookies(headers)
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error
    return json({ error: 'wrong-password', message: 'The email or the password is wrong.' }, 401)
  }
}

function createSessionRoutes({ accounts, theming, guards }: Context): AccountRoutes['session'] {
  return {
    POST: guards.onRootDomain(async (request) => {
      refuseCrossSite(theming, request)
      const { email, password } = await readJsonFields(request, { email: emailSchema, password: v.string() })
      const db = await accounts.database()
      const address = clientAddress(theming, request.headers)
      const attempt = { email, address, device: await findDevice(db, email, request.headers) }
      const wait = await countAttempt(db, attempt)
      if (wait) return tooManyAttempts(wait)
      const response = await signIn(accounts, request, email, password)
      if (response.ok) await refundAttempt(db, attempt)
      return response
    }),
    DELETE: guards.onRootDomain(async (request) => {
      refuseCrossSite(theming, request)
      const { api } = await accounts.auth(request.headers)
      const { headers } = await api.signOut({ headers: request.headers, returnHeaders: true })
      return withCookies(headers)
    }),
  }
}

function createJoinRoutes({ accounts, theming, guards }: Context): AccountRoutes['join'] {
  return {
    POST: guards.onRootDomain(async (request) => {
      refuseCrossSite(theming, request)
      const fields = { token: v.string(), email: emailSchema, password: newPasswordSchema }
      const given = await readJsonFields(request, fields)
      const db = await accounts.database()
      const link = await findLink(db, given.token)
      const email = link?.email ?? given.email
      const hasJoined = link && (await join(db, link, email, given.password))
      if (hasJoined) return signIn(accounts, request, email, given.password)
      const message = 'This link was used, withdrawn or has expired. Ask an operator for a new one.'
      return errorResponse('not-found', message)
    }),
  }
}

function createMemberRoutes({ accounts, theming, store, guards }: Context): AccountRoutes['members'] {
  /** Without a tenant, the person is an operator. */
  async function readPerson(
    request: Request,
    caller: Caller,
  ): Promise<{ email: string; tenantId: string | null }> {
    if (caller.role !== 'operator')
      throw new HttpError('forbidden', 'Only an operator may invite or remove people.')
    const person = await readJsonFields(request, {
      email: emailSchema,
      tenantId: v.nullish(v.string(), null),
    })
    if (person.tenantId !== null) await assertTenantExists(store, person.tenantId)
    return person
  }

  return {
    POST: guards.forCaller(async (request, caller) => {
      const { email, tenantId } = await readPerson(request, caller)
      const { path, expiresAt } = await invite(await accounts.database(), caller, email, tenantId)
      return json({ email, url: publicOrigin(theming, request) + path, expiresAt }, 201)
    }),
    DELETE: guards.forCaller(async (request, caller) => {
      const { email, tenantId } = await readPerson(request, caller)
      if (email === caller.name) return errorResponse('forbidden', 'Ask another operator to remove you.')
      const wasRemoved = await removePerson(await accounts.database(), email, tenantId)
      return wasRemoved ? empty(204) : errorResponse('not-found', `${email} is not a member here.`)
    }),
  }
}

/** The handlers for signing in and out, using a one-time link, and inviting and removing people. */
export function createAccountRoutes(context: Context): AccountRoutes {
  return {
    session: createSessionRoutes(context),
    join: createJoinRoutes(context),
    members: createMemberRoutes(context),
  }
}
