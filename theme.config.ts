import { defaultSchema, defineTheming, type Tenant, type ThemingConfig, token } from 'next-tincture'
import { createStore } from 'next-tincture/store'
import { FRAUNCES, GROTESK, INTER, MONO } from './components/ui/brand/fonts'
import catalog from './app/fonts.json'
import { parseSettings } from './lib/settings/settings'

export const settings = parseSettings(process.env)

/** Holds the id of the tenant that a visitor previews on the root domain. */
export const TENANT_COOKIE = 'tenant'

export const isStudioPath = (pathname: string): boolean => /^\/studio(\/|$)/.test(pathname)

/** Written by scripts/app/fonts.mjs, from the Fontsource packages in package.json. */
export const fonts = catalog as NonNullable<ThemingConfig['fonts']>

/** The editor offers an upload for each image that the schema names. */
const schema = defaultSchema.extend({
  'cover-image': token.url({ default: 'none', description: 'Cover image' }),
})

const demoTenants = {
  acme: {
    name: 'Acme',
    domains: ['shop.acme.test'],
    defaultTheme: 'system',
    brand: {
      color: '#e11d48',
      palettes: { lagoon: { color: '#0e7490' }, moss: { color: '#4d7c0f' }, iris: { color: '#7c3aed' } },
      logo: { light: '/logos/acme.svg', aspectRatio: 1 },
      tokens: { radius: '1rem', 'font-sans': INTER, 'font-mono': MONO },
    },
  },
  globex: {
    name: 'Globex',
    defaultTheme: 'system',
    brand: {
      color: '#0f766e',
      logo: { light: '/logos/globex.svg', dark: '/logos/globex-dark.svg', aspectRatio: 1 },
      tokens: {
        radius: '0.375rem',
        'font-sans': INTER,
        'font-heading': FRAUNCES,
        'font-mono': MONO,
        'cover-image': '/images/ridges.webp',
      },
      themes: {
        dark: { tokens: { 'cover-image': '/images/ridges-dark.webp' } },
        midnight: { scheme: 'dark', tokens: { background: '#0a1230', primary: '#7dd3fc' } },
        sand: { scheme: 'light', tokens: { background: '#f7efdf', primary: '#9a4a12' } },
      },
    },
  },
  initech: {
    name: 'Initech',
    defaultTheme: 'system',
    brand: {
      color: '#2563eb',
      logo: {
        light: '/logos/initech.svg',
        dark: '/logos/initech-dark.svg',
        icon: '/logos/initech-icon.svg',
        aspectRatio: 3.88,
      },
      tokens: { radius: '0rem', 'font-sans': GROTESK, 'font-heading': MONO, 'font-mono': MONO },
    },
  },
  northlight: {
    name: 'Northlight',
    locked: ['fonts'],
    brand: {
      color: '#7c3aed',
      logo: { light: '/logos/northlight.svg', aspectRatio: 1 },
      tokens: { radius: '0.75rem', 'font-sans': INTER, 'font-heading': GROTESK, 'font-mono': MONO },
    },
  },
  juniper: {
    name: 'Juniper',
    parent: 'northlight',
    allow: ['logo', 'color', 'radius'],
    brand: { color: '#15803d' },
  },
} satisfies Record<string, Tenant<typeof schema>>

export const SAMPLE_IDS = Object.keys(demoTenants)

export const store = createStore({
  seed: settings.DEMO_TENANTS ? demoTenants : {},
  poll: settings.DATABASE_POLL,
})

export const theming = defineTheming({
  name: 'Tincture',
  schema,
  brand: { color: '#4f46e5', tokens: { radius: '0.625rem', 'font-sans': INTER, 'font-mono': MONO } },
  fonts,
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
