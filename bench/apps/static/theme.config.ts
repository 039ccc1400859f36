import { defineTheming } from 'next-tincture'

export const theming = defineTheming({
  rendering: 'static',
  inlineCss: false,
  brandPath: '/brand',
  brand: { color: '#0f766e' },
})
