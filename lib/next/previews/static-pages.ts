// A static page and its stylesheet are the same for everyone, and caches keep both whatever the cookies. So a script
// in the page looks for a preview's cookie, and has the brand handler's private files take the stylesheet's place.
import { findPreviewStorage } from '../../previews/storage'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import type { LogoOptions } from '../brand-files/logo'
import { BASE_PATH } from '../internals/base-path'
import { writeStylesheet } from '../modes/linked/stylesheet'
import { VERSION_HEADER } from '../protocol'
import type { RequestContext } from '../server/request-context'
import { BAR_CSS, barHtml, showBar } from './bar'
import { findRequestDraft } from './cookie'
import { answerPreviewRequest } from './endpoint'
import { markAsPreview, PREVIEW_FILES, PREVIEW_FLAG_COOKIE, PREVIEW_PARAM, previewEndpoint } from './protocol'

/** For a script between the stylesheet's link and the script that reads it. Nothing, in an app without previews. */
export function previewLoaderScript(config: ResolvedConfig, nonce?: string): string | undefined {
  if (!findPreviewStorage(config)) return
  const src = encodeURI(`${BASE_PATH}${config.brandPath}/${PREVIEW_FILES.script}`)
  const tag = `<script src="${src}"${nonce ? ' nonce="${document.currentScript.nonce}"' : ''}><\\/script>`
  // Only what the parser itself inserts holds back the first paint in every browser.
  return `/${PREVIEW_FLAG_COOKIE}=1/.test(document.cookie)&&document.write(\`${tag}\`)`
}

/** React would put the published link back if it were removed, and would take this script's element for its own. */
function writeScript(config: ResolvedConfig, preview: ResolvedTenant['preview']): string {
  const leave = 'document.currentScript.remove()'
  if (!preview) return leave
  const path = encodeURI(BASE_PATH + config.brandPath)
  const tags =
    `<link rel="stylesheet" href="${path}/${PREVIEW_FILES.stylesheet}" data-tincture>` +
    `<link rel="icon" type="image/svg+xml" sizes="any" href="${path}/icon.svg?${PREVIEW_PARAM}">` +
    '<meta name="robots" content="noindex">'
  return `{
    const published = document.querySelector('link[data-tincture]')
    published.media = 'not all'
    published.removeAttribute('data-tincture')
    document.write(${JSON.stringify(tags)})
    ${leave};
    ${showBar}(${JSON.stringify(barHtml(preview, previewEndpoint(config)))})
  }`
}

export const isPreviewFile = (name: string): boolean => Object.values(PREVIEW_FILES).includes(name)

/** Once the preview has ended, these files give the published brand. */
export async function servePreviewFile(
  config: ResolvedConfig,
  name: string,
  request: Request,
  { tenant = config.defaultTenant, protocol, host }: RequestContext,
  options: LogoOptions,
): Promise<Response> {
  if (name === PREVIEW_FILES.link)
    return answerPreviewRequest(config, tenant, request, new URL(`${protocol}//${host}${BASE_PATH || '/'}`))

  const draft = await findRequestDraft(config, tenant, request.headers)
  if (name === PREVIEW_FILES.script) {
    const headers = { 'content-type': 'text/javascript; charset=utf-8' }
    return markAsPreview(new Response(writeScript(config, draft?.preview), { headers }))
  }
  const { css, version } = await writeStylesheet(config, draft ?? tenant, options)
  // By another version an open page learns of the end, even if its draft changed nothing.
  const headers = { 'content-type': 'text/css; charset=utf-8', [VERSION_HEADER]: draft ? version : 'ended' }
  return markAsPreview(new Response(css + BAR_CSS, { headers }))
}
