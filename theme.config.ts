import { defineTheming } from 'next-tincture'
import { createStore } from 'next-tincture/store'
import { demoTenants, isDemo, platformBrand } from './app/_lib/demo-tenants'

export const store = createStore({ seed: isDemo ? demoTenants : {} })

export const theming = defineTheming({
  name: 'Tincture',
  brand: platformBrand,
  tenants: store,
  forcedThemes: { '/launch': 'dark' },
  brandPath: '/brand',
})
