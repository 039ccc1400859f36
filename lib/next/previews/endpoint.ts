import { findDraft } from '../../previews/find-draft'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { pageToReturnTo } from '../middleware/choice-endpoint'
import { errorPage, unavailablePage } from '../middleware/error-pages'
import { previewCookies, warnOfFailure } from './cookie'
import { EXIT, markAsPreview, PREVIEW_PARAM } from './protocol'

async function answer(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  request: Request,
  home: URL,
): Promise<Response> {
  function redirect(to: string | null, cookies: string[]): Response {
    const headers = new Headers({ location: pageToReturnTo([to], home).href })
    for (const cookie of cookies) headers.append('set-cookie', cookie)
    return new Response(null, { status: 303, headers })
  }

  const query = new URL(request.url).searchParams
  // A link that was pasted into a sentence may have taken its punctuation along.
  const token = /^[\w.-]*\w/.exec(query.get(PREVIEW_PARAM) ?? '')?.[0] ?? ''
  if (token === EXIT) return redirect(request.headers.get('referer'), previewCookies(config, home))
  const preview = (await findDraft(config, tenant, token))?.preview
  if (preview) return redirect(query.get('returnTo'), previewCookies(config, home, { ...preview, token }))
  const text = 'It has expired, was revoked or is for another site. Ask whoever sent it for a new one.'
  return errorPage(config, 410, 'This preview link does not work', text)
}

/**
 * Opens a link, or ends a preview. The token moves to a cookie, and so stays out of the address bar and of `Referer`.
 * Both are a GET, which is all that the brand handler takes.
 */
export async function answerPreviewRequest(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  request: Request,
  home: URL,
): Promise<Response> {
  const response = await answer(config, tenant, request, home).catch((error: unknown) => {
    warnOfFailure(error)
    return unavailablePage(config)
  })
  return markAsPreview(response)
}
