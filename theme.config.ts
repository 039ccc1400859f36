import { defineTheming } from 'next-tincture'
import { createStore } from 'next-tincture/store'
import { demoTenants, isDemo, platformBrand } from './app/_lib/demo-tenants'
import { isStudioPath, TENANT_COOKIE } from './app/_lib/tenants'

export const store = createStore({ seed: isDemo ? demoTenants : {} })

export const theming = defineTheming({
  name: 'Tincture',
  brand: platformBrand,
  tenants: store,
  // A tenant that is being previewed by cookie must not brand the studio.
  selectTenant: {
    cookie: false,
    resolve: ({ url, cookies }) =>
      isStudioPath(url.pathname) ? undefined : cookies.get(TENANT_COOKIE)?.value,
  },
  forcedThemes: { '/launch': 'dark' },
  brandPath: '/brand',
})
