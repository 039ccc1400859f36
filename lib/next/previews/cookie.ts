import { readCookieValues } from '../../client/cookie'
import { findDraft } from '../../previews/find-draft'
import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { isPagePath } from '../page-paths'
import { PREVIEW_COOKIE, PREVIEW_FLAG_COOKIE } from './protocol'

function readToken(headers: Pick<Headers, 'get'>): string | undefined {
  const cookies = headers.get('cookie')
  return cookies?.includes(PREVIEW_COOKIE) ? readCookieValues(cookies, PREVIEW_COOKIE).at(-1) : undefined
}

/** Whether a request's answer may show a draft. Files and API routes never do, since others may be given them. */
export function mayShowDraft(pathname: string, headers: Pick<Headers, 'get'>): boolean {
  return !!readToken(headers) && isPagePath(pathname)
}

/** The draft that a request's cookie opens. If the storage fails, the site goes on in its published brand. */
export async function findRequestDraft(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  headers: Pick<Headers, 'get'>,
): Promise<ResolvedTenant | undefined> {
  const token = readToken(headers)
  if (!token) return
  return findDraft(config, tenant, token).catch((error: unknown) => void warnOfFailure(error))
}

export function warnOfFailure(error: unknown): void {
  warn(`Cannot read a preview. ${messageOf(error)}`)
}

/** The `Set-Cookie` values that start a preview on this host alone, or with no preview end it. */
export function previewCookies(
  { rendering }: ResolvedConfig,
  site: URL,
  preview?: { token: string; expiresAt: string },
): string[] {
  const seconds = preview ? Math.ceil((Date.parse(preview.expiresAt) - Date.now()) / 1000) : 0
  const rules = `Path=/; Max-Age=${seconds}; SameSite=Lax${site.protocol === 'https:' ? '; Secure' : ''}`
  const token = `${PREVIEW_COOKIE}=${preview?.token ?? ''}; ${rules}; HttpOnly`
  return rendering === 'static' ? [token, `${PREVIEW_FLAG_COOKIE}=${preview ? 1 : ''}; ${rules}`] : [token]
}
