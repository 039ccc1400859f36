import { store, theming } from '@/theme.config'
import { authFor, cookieName } from './auth'

export interface Member {
  email: string
  /** The one tenant that an editor may change. An operator has none. */
  tenantId?: string
}

/** Who is signed in. It is read from the database each time, so a removal takes effect at once. */
export async function memberOf(headers: Headers): Promise<Member | undefined> {
  const { kind, origin } = theming.readHost(headers)
  if (kind !== 'platform' || !headers.get('cookie')?.includes(`${cookieName(origin)}=`)) return
  const { api } = await authFor(origin)
  const session = await api.getSession({ headers }).catch(async (error: unknown) => {
    // better-auth hides the cause, and an outage must be reported as one.
    await store.check()
    throw error
  })
  if (!session) return
  const { email, tenantId } = session.user as typeof session.user & { tenantId: string | null }
  return { email, tenantId: tenantId ?? undefined }
}

/**
 * Whether a browser made this request for another origin's page. SameSite cookies are not enough: to them, a
 * tenant's subdomain is the same site.
 */
export function isCrossSite(headers: Headers): boolean {
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')]
  if (site && site !== 'same-origin' && site !== 'none') return true
  return origin !== null && origin.split('://')[1] !== theming.readHost(headers).host.toLowerCase()
}
