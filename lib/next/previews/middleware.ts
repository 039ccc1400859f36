import { redirectToPrimaryDomain } from '../middleware/primary-domain'
import { publicHomeUrl } from '../middleware/urls'
import type { Visit } from '../middleware/visit'
import { answerPreviewRequest } from './endpoint'

export async function answerPreviewLink(visit: Visit): Promise<Response> {
  const { config, request, host, prefix, tenant = config.defaultTenant } = visit
  // The cookie must be set on the host that will show the pages.
  const moved = tenant.primaryDomain && (await redirectToPrimaryDomain(config, tenant, request, host))
  return moved || answerPreviewRequest(config, tenant, request, publicHomeUrl(request, host, prefix))
}
