import { defineTheming } from 'next-tincture'
import { demoTenants, platformBrand } from './app/_lib/demo-tenants'

export const theming = defineTheming({
  name: 'Tincture',
  brand: platformBrand,
  tenants: demoTenants,
  forcedThemes: { '/launch': 'dark' },
  brandPath: '/brand',
})
