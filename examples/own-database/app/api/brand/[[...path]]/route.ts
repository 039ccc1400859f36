import { createDomains } from 'next-tincture/domains'
import { createEditorHandler } from 'next-tincture/editor/server'
import { findUser } from '@/lib/auth'
import { domainStorage } from '@/lib/domain-storage'
import { editorStorage } from '@/lib/editor-storage'
import { portalUrl } from '@/lib/urls'
import { theming } from '@/theme.config'

export const { GET, POST, PUT, DELETE } = createEditorHandler(theming, {
  async authorize({ headers }) {
    const user = await findUser(headers)
    return user && { tenant: user.company, author: user.email }
  },
  storage: editorStorage,
  domains: createDomains(theming, { storage: domainStorage }),
  siteUrl: async (id) => portalUrl((await theming.getTenant(id))!).href,
})
