import { createApiHandler } from 'next-tincture/api'
import { accounts, domains } from '@/app/services'
import { siteUrl } from '@/app/urls'
import { settings, theming } from '@/theme.config'

export const { GET, POST, PUT, DELETE, OPTIONS } = createApiHandler(theming, {
  token: settings.OPERATOR_TOKEN,
  authorize: accounts.identify,
  domains,
  siteUrl: async (tenant, request) => (await siteUrl(tenant, request.headers)).href,
})
