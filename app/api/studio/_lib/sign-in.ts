import { isAPIError } from 'better-auth/api'
import { empty, json } from '@/app/api/_lib/respond'
import { type Attempt, forgiveAttempt } from '@/app/studio/_server/attempts'
import { authFor } from '@/app/studio/_server/auth'
import { theming } from '@/theme.config'

export function attemptOf({ headers }: Request, account: string): Attempt {
  // The last entry is the one that the nearest proxy, or Next itself, added.
  return { account, address: headers.get('x-forwarded-for')?.split(',').at(-1)!.trim().slice(0, 64) ?? '' }
}

/** Passes on better-auth's cookies and nothing else: its own answer holds the session's token. */
export function withCookies(from: Headers): Response {
  const response = empty(204)
  for (const cookie of from.getSetCookie()) response.headers.append('set-cookie', cookie)
  return response
}

export async function signIn(request: Request, email: string, password: string): Promise<Response> {
  const { api } = await authFor(theming.readHost(request.headers).origin)
  try {
    const { headers } = await api.signInEmail({ body: { email, password }, returnHeaders: true })
    await forgiveAttempt(attemptOf(request, email))
    return withCookies(headers)
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error
    return json({ error: 'wrong-password', message: 'The email or the password is wrong.' }, 401)
  }
}
