import { expect, test } from 'vitest'
import { defineTheming } from './theming'

function faultsOf(config) {
  try {
    defineTheming(config)
    return []
  } catch (error) {
    return error.issues.map(({ path }) => path)
  }
}

test.each([
  ['rootDomain', { rootDomain: 'https://example.test' }],
  ['tenants', { tenants: 'acme' }],
  ['previewHosts.0', { previewHosts: ['not a host'] }],
  ['selectTenant.path', { selectTenant: { path: 't' } }],
  ['fallback.redirect', { fallback: { redirect: 'https://' } }],
  ['cache.ttl', { cache: { ttl: -1 } }],
  ['cookie.name', { cookie: { name: 'a;b' } }],
  ['forcedThemes./100%', { forcedThemes: { '/100%': 'dark' } }],
  ['defaultTheme', { defaultTheme: 'sepia' }],
  ['brand.tokens.primry', { brand: { tokens: { primry: 'red' } } }],
  ['id', { tenants: { www: { name: 'W' } } }],
  ['domains.0', { tenants: { a: { name: 'A', domains: ['b.localhost'] } } }],
  ['domains', { tenants: { a: { name: 'A', domains: ['x.test'] }, b: { name: 'B', domains: ['X.test'] } } }],
])('a bad %s is refused by its path', (path, config) => {
  expect(faultsOf(config)).toEqual([path])
})

test('every bad setting is reported at once', () => {
  expect(faultsOf({ rootDomain: 'a b', trustProxy: 'yes', cookie: { maxAge: 0 } })).toEqual([
    'rootDomain',
    'trustProxy',
    'cookie.maxAge',
  ])
})

test('the message suggests the near name, and names the tenant at fault', () => {
  expect(() => defineTheming({ rootDomian: 'example.test' })).toThrow('Did you mean "rootDomain"?')
  expect(() => defineTheming({ tenants: { acme: {} } })).toThrow(/tenant "acme"[^]*name: Required/)
})
