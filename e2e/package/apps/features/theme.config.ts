import { defineTheming } from 'next-tincture'

const tenants = {
  acme: { name: 'Acme', brand: { color: '#e11d48' } },
  globex: { name: 'Globex', brand: { color: '#2563eb' } },
}

// One app holds both modes, so that one build covers them: pages under /live render per request.
export const live = defineTheming({ tenants, forcedThemes: { '/live/launch': 'dark' }, brandPath: '/brand' })
export const cached = defineTheming({
  tenants,
  forcedThemes: { '/launch': 'dark' },
  brandPath: '/brand',
  rendering: 'cached',
})
