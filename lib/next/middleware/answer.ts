import { readHost } from '../../tenant/host'
import { findById } from '../../tenant/theming'
import { answerAccountCheck, saveToAccount } from '../account/middleware'
import { listPalettes, servePaletteCss } from '../palettes/styles'
import { answerPreviewLink } from '../previews/middleware'
import { isForPreview } from '../previews/protocol'
import { CHOICE_PATH, PAGE_HEADER } from '../protocol'
import { getChoices } from '../tenant-styles'
import { handleChoiceRequest } from './choice-endpoint'
import { unknownTenantPage } from './error-pages'
import { redirectToPrimaryDomain } from './primary-domain'
import { answerTenantVersion } from './tenant-version'
import { publicHomeUrl, redirectToFallback, withoutFinalSlash } from './urls'
import { findFallback, type Visit } from './visit'

/** One path takes choices and serves palettes, so that a matcher needs to cover only one. */
async function answerChoicePath(visit: Visit): Promise<Response> {
  const { config, request, host, prefix, tenant = config.defaultTenant } = visit
  const query = request.nextUrl.searchParams
  if (request.method === 'GET' && query.has('palette')) {
    // A stylesheet's request lacks the query or header that may have chosen the page's tenant.
    const id = readHost(host, config).kind === 'platform' && query.get('tenant')
    return servePaletteCss(config, (id && (await findById(config, id))) || tenant, request)
  }
  if (config.account && request.method === 'PUT' && query.has('account')) return answerAccountCheck(visit)
  const offered = { theme: getChoices(config, tenant), palette: listPalettes(tenant) }
  const home = publicHomeUrl(request, host, prefix)
  return handleChoiceRequest(request, offered, config.cookie, home, (chosen, response) =>
    saveToAccount(visit, chosen, response),
  )
}

/** The middleware's own answer to a request that needs no page. Nothing, if it does need one. */
export async function answerWithoutPage(visit: Visit): Promise<Response | undefined> {
  const { config, request, host, tenant, pathname } = visit
  // `matchTenant` has tried a `{ tenant }` fallback, so that tenant does not exist either.
  if (!tenant && (!config.fallback || 'tenant' in config.fallback)) return unknownTenantPage(config, host)
  if (withoutFinalSlash(pathname) === CHOICE_PATH && isForPreview(request)) return answerPreviewLink(visit)
  if (withoutFinalSlash(pathname) === CHOICE_PATH)
    return request.headers.has(PAGE_HEADER) ? answerTenantVersion(visit) : answerChoicePath(visit)
  if (tenant?.primaryDomain) return redirectToPrimaryDomain(config, tenant, request, host)

  const fallback = findFallback(visit)
  if (fallback && 'redirect' in fallback)
    return redirectToFallback(fallback.redirect, request, publicHomeUrl(request, host))
}
