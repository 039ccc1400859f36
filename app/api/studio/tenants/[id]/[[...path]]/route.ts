import { createEditorHandler } from 'next-tincture/editor/server'
import { domains, guards } from '@/app/services'
import { tenantUrl } from '@/app/urls'
import { theming } from '@/theme.config'

export const { GET, POST, PUT, DELETE } = createEditorHandler(theming, {
  async authorize(request, { params }) {
    const tenant = String(params.id)
    const { name, role } = await guards.requireCaller(request, tenant)
    return { tenant, author: name, isOperator: role === 'operator' }
  },
  assetPath: '/assets',
  domains,
  // The subdomain leads on to whichever domain is primary by the time that the link is followed.
  siteUrl: (tenant, request) => tenantUrl(tenant, request.headers).href,
})
