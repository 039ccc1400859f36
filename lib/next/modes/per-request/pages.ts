import { findById } from '../../../tenant/theming'
import { oncePerRender } from '../../server/once-per-render'
import { readRequestContext, requireTenant } from '../../server/request-context'
import type { PagesMode } from '../mode'

const getRequestContext = oncePerRender(readRequestContext)

export const perRequestPages: PagesMode = {
  async readContext(config) {
    const request = await getRequestContext(config)
    return { ...request, tenant: requireTenant(config, request), hasMiddleware: !!request.url }
  },
  async readScope(config, id) {
    const { nonce } = await getRequestContext(config)
    return { tenant: await findById(config, id), nonce }
  },
}
