import { defineTheming } from 'next-tincture'
import { findUser } from '@/lib/auth'
import { loadTenant } from '@/lib/load-tenant'
import { previewStorage } from '@/lib/preview-storage'
import { APP_URL } from '@/lib/urls'

export const theming = defineTheming({
  name: 'Ledger',
  brand: { color: '#4f46e5', tokens: { radius: '0.5rem' } },
  inherit: true,
  rootDomain: APP_URL.hostname,
  tenants: loadTenant,
  selectTenant: {
    cookie: false,
    resolve: async ({ headers }) => (await findUser(headers))?.company,
  },
  previews: previewStorage,
})
