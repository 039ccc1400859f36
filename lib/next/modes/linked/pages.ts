import { readRequestContext } from '../../server/request-context'
import { oncePerRender } from '../../server/once-per-render'
import type { PagesMode } from '../mode'
import { staticPages } from '../static/pages'
import { describeSharedDocument } from './document'

const getRequestContext = oncePerRender(readRequestContext)

/** Static pages whose brand is a stylesheet. The layout reads nothing from the request, and `getTheme` still may. */
export const linkedPages: PagesMode = {
  ...staticPages,
  describeDocument: describeSharedDocument,
  async readContext(config) {
    if (!config.tenants) return staticPages.readContext(config)
    const request = await getRequestContext(config)
    // No middleware has answered an unknown host, whose stylesheet is the default tenant's too.
    return { ...request, tenant: request.tenant ?? config.defaultTenant }
  },
}
