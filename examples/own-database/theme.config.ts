import { defineTheming } from 'next-tincture'
import { findCompany, toBrand } from './lib/companies'
import { findUser } from './lib/session'

export const theming = defineTheming({
  name: 'Ledger',
  brand: { color: '#4f46e5', tokens: { radius: '0.375rem' } },
  inherit: true,
  tenants: async ({ id }) => {
    const company = id ? findCompany(id) : undefined
    return company && { name: company.name, brand: toBrand(company) }
  },
  selectTenant: {
    cookie: false,
    resolve: async ({ cookies }) => (await findUser(cookies))?.company,
  },
  fallback: { tenant: 'default' },
})
