import { findById } from '../../../tenant/theming'
import type { PagesMode } from '../mode'

/** Reads nothing from the request, so Next prerenders every page. */
export const staticPages: PagesMode = {
  readContext: async (config) => ({ tenant: config.defaultTenant, isPrerendered: true }),
  readScope: async (config, id) => ({ tenant: await findById(config, id) }),
}
