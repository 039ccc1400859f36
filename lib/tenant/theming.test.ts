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
  ['rootDomain', { rootDomain: 'https://example.test/app' }],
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

const hosted = (more = {}) =>
  defineTheming({
    rootDomain: ['example.test', 'eu.example.test'],
    tenants: { acme: { name: 'Acme', domains: ['bücher.test'] } },
    trustProxy: false,
    ...more,
  })

test.each([
  ['example.test:3000', { kind: 'platform', rootDomain: 'example.test' }],
  ['WWW.example.test.', { kind: 'platform', rootDomain: 'example.test' }],
  ['localhost', { kind: 'platform' }],
  ['[::1]:3000', { kind: 'platform' }],
  ['acme.eu.example.test', { kind: 'subdomain', id: 'acme', rootDomain: 'eu.example.test' }],
  ['Shop.test:8443', { kind: 'domain', domain: 'shop.test' }],
  ['default.example.test', { kind: 'invalid', rootDomain: 'example.test' }],
  ['not a host', { kind: 'invalid' }],
])('readHost says what %s names', (host, meaning) => {
  expect(hosted().readHost(new Headers({ host }))).toEqual({ host, origin: `http://${host}`, ...meaning })
})

test('readHost believes X-Forwarded-Host only behind a trusted proxy', () => {
  const headers = new Headers({
    host: 'shop.test',
    'x-forwarded-host': 'example.test',
    'x-forwarded-proto': 'https',
  })
  expect(hosted().readHost(headers)).toMatchObject({ kind: 'domain', origin: 'https://shop.test' })
  expect(hosted({ trustProxy: true }).readHost(headers)).toMatchObject({
    kind: 'platform',
    origin: 'https://example.test',
  })
})

test('getTenant finds a tenant by any spelling of its domain', async () => {
  const theming = hosted()
  for (const domain of ['xn--bcher-kva.test', 'BÜCHER.test.'])
    expect((await theming.getTenant({ domain })).id).toBe('acme')
  for (const domain of ['other.test', 'acme', 'not a domain', ''])
    expect(await theming.getTenant({ domain })).toBeUndefined()
})
