import { type Brand, defineTheming, type Tenant } from 'next-tincture'

const tenants: Record<string, Tenant> = {
  acme: { name: 'Acme', brand: { color: '#e11d48' } },
  globex: { name: 'Globex', brand: { color: '#2563eb' } },
  initech: { name: 'Initech' },
  client: { name: 'Client', parent: 'initech' },
}

/** What the editor has published. Edge middleware has globals of its own, and so never hears of it. */
export const brands = ((globalThis as { brands?: Map<string, Brand> }).brands ??= new Map())

// One app holds both modes, so that one build covers them: pages under /live render per request.
export const live = defineTheming({
  tenants,
  forcedThemes: { '/live/launch': 'dark' },
  brandPath: '/brand',
  sharedPaths: ['/live/saved'],
})
export const cached = defineTheming({
  tenants: async ({ id = '' }) => tenants[id] && { brand: brands.get(id), ...tenants[id] },
  forcedThemes: { '/launch': 'dark' },
  brandPath: '/brand',
  rendering: 'cached',
  dynamicPaths: [],
})
