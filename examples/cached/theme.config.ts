import { defineTheming } from 'next-tincture'
import { createStore } from 'next-tincture/store'

const seed = {
  ember: {
    name: 'Ember Roasters',
    brand: { color: '#c2410c', tokens: { radius: '0.25rem' } },
  },
  fern: {
    name: 'Fern Tea House',
    brand: {
      color: '#047857',
      tokens: { radius: '1.25rem' },
      palettes: { oolong: { color: '#92400e' }, hibiscus: { color: '#be185d' } },
    },
  },
}

export const theming = defineTheming({
  rendering: 'cached',
  name: 'Corner Café',
  tenants: createStore({ seed }),
  selectTenant: { path: '/t' },
  forcedThemes: { '/evening': 'dark' },
  // Only these pages get the query string on the server. Next would store it in any other.
  dynamicPaths: ['/search'],
  brandPath: '/brand',
})
