import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { resolveBrand } from '../brand/resolve'
import { site } from '../testing/site'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('a loader finds tenants by id and by domain', async () => {
  const tenants = async ({ id, domain }) =>
    id === 'a' || domain === 'shop.a.test' ? { id: 'a', name: 'A' } : null
  const { visit } = site({ tenants })
  expect([await visit('a.example.test'), await visit('shop.a.test'), await visit('b.example.test')]).toEqual([
    'a',
    'a',
    404,
  ])
})

test.each([
  ['another tenant for an id', 'a.example.test', { id: 'b', name: 'B' }],
  ['another tenant for a domain', 'shop.a.test', { id: 'b', name: 'B', domains: ['shop.b.test'] }],
  ['no id for a domain', 'shop.a.test', { name: 'A' }],
  ['no name', 'a.example.test', { name: null, brand: { color: 'red;}' } }],
  ['something else', 'a.example.test', 'A'],
])('a loader that returns %s gives a 503', async (_, host, found) => {
  expect(await site({ tenants: async () => found }).visit(host)).toBe(503)
})

test('an invalid tenant leaves the last good one in place, and the log names the field', async () => {
  const tenants = vi
    .fn()
    .mockResolvedValueOnce({ name: 'Good' })
    .mockResolvedValue({ name: 'Bad', domains: ['not a domain'] })
  const { theming } = site({ tenants })
  await theming.getTenant('a')
  theming.invalidate('a')
  expect((await theming.getTenant('a')).name).toBe('Good')
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('domains.0'))
})

test('development warns when the tenant cookie would outrank selectTenant.resolve', () => {
  const resolve = () => 'a'
  site({ selectTenant: { resolve } })
  vi.stubEnv('NODE_ENV', 'development')
  site({ selectTenant: { resolve, cookie: false } })
  site({ selectTenant: { resolve, cookie: 'tenant' } })
  expect(console.warn).not.toHaveBeenCalled()
  site({ selectTenant: { resolve } })
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('outranks selectTenant.resolve'))
})

test('the log says when a fallback hides that selectTenant.resolve was not asked', async () => {
  const { visit } = site({
    selectTenant: { cookie: false, resolve: () => 'a' },
    fallback: { tenant: 'default' },
  })
  expect([await visit('example.test'), await visit('nobody.example.test')]).toEqual(['a', 'default'])
  expect(console.warn).not.toHaveBeenCalled()
  expect(await visit('app.other.test')).toBe('default')
  expect(console.warn).toHaveBeenCalledWith(expect.stringMatching(/not asked on app.other.test.*ROOT_DOMAIN/))
})

const load = (row) => site({ tenants: async () => row }).theming.getTenant('a')

test('a bad colour in a loaded row costs its colours and a log line, and the rest of the brand stays', async () => {
  const row = { name: 'A', brand: { color: 'red;}', tokens: { radius: '2px' } } }
  expect(await site({ tenants: async () => row }).visit('a.example.test')).toBe('a')
  expect((await load(row)).brand).toEqual(resolveBrand({ tokens: { radius: '2px' } }))
  expect(console.warn).toHaveBeenCalledWith(expect.stringMatching(/"a" is shown without "brand.color".*red;/))
  expect(row.brand.color).toBe('red;}')
})

const font = { family: 'Inter', src: '/inter.woff2' }

test.each([
  ['a token', { tokens: { radius: 'big', primary: 'red' } }, { tokens: { primary: 'red' } }],
  ['a logo', { logo: { light: 'javascript:x' } }, {}],
  ['one of two fonts', { fonts: [{ family: 'X', src: 'nowhere' }, font] }, { fonts: [font] }],
  ['a theme that system names', { themes: { dusk: {} }, system: { dark: 'dusk' } }, {}],
  ['a name with a dot', { tokens: { 'no.such': 1, radius: '1px' } }, { tokens: { radius: '1px' } }],
  ['a cycle', { tokens: { 'font-sans': 'var(--font-heading)' } }, {}],
])('a fault in %s costs only that', async (_, given, kept) => {
  const { brand } = await load({ name: 'A', brand: { color: 'teal', ...given } })
  expect(brand).toEqual(resolveBrand({ color: 'teal', ...kept }))
})

test('empty columns count as unset, and are not logged', async () => {
  const tenant = await load({ name: 'A', domains: null, defaultTheme: null, brand: { color: null } })
  expect(tenant.brand).toEqual(resolveBrand({}))
  expect(console.warn).not.toHaveBeenCalled()
})

test('whatever a row holds for its look, the tenant is served', async () => {
  await fc.assert(
    fc.asyncProperty(fc.anything(), fc.jsonValue(), async (junk, defaultTheme) => {
      for (const brand of [junk, { color: junk, tokens: junk, themes: { dark: junk }, fonts: [junk] }])
        expect((await load({ name: 'A', brand, defaultTheme })).name).toBe('A')
    }),
    { numRuns: 40 },
  )
})
