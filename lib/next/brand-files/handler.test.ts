import { expect, test, vi } from 'vitest'
import { defineTheming } from '../../tenant/theming'
import { createBrandHandler } from './handler'

// Next has these only inside its server.
vi.mock('next/headers', () => ({
  headers: async () => new Headers({ host: 'localhost' }),
  cookies: async () => new Map(),
}))
// Stands for an upgrade that changes what is written for the same tenant.
const release = vi.hoisted(() => ({ extra: '' }))
vi.mock('../../tokens/css', async (original) => {
  const css = await original()
  const upgraded = (write) => (brand, options) => write(brand, options) + release.extra
  return { ...css, brandCss: upgraded(css.brandCss), pageCss: upgraded(css.pageCss) }
})

function get(file, { etag = '', config = {}, readAsset = undefined } = {}) {
  const theming = defineTheming({ brand: { color: 'teal', logo: { light: '/logo.svg' } }, ...config })
  const request = new Request(`http://localhost/brand/${file}`, { headers: { 'if-none-match': etag } })
  return createBrandHandler(theming, { readAsset })(request)
}
const versionOf = async (options) =>
  (await (await get('manifest.webmanifest', options)).text()).match(/v=\w+/)[0]

test.each(['theme.css', 'brand.json'])('%s is 304 until an upgrade changes it', async (file) => {
  const etag = (await get(file)).headers.get('etag')
  expect((await get(file, { etag })).status).toBe(304)
  release.extra += 'a{}'
  expect((await get(file, { etag })).status).toBe(200)
})

test.each([
  ['theme.css', {}],
  ['theme.css', { rendering: 'static', tenants: {}, brandPath: '/brand' }],
  ['brand.json', {}],
  ['icon.svg', {}],
])('%s under %j has Netlify key on its query', async (file, config) => {
  const { headers } = await get(`${file}?tenant=default`, { config })
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': expect.stringContaining('public'),
    'netlify-vary': 'query',
  })
})

test("with an accent, theme.css is the app in the tenant's colour, and nothing else", async () => {
  const stylesheet = { accent: { color: '#008080', variables: { '--brand': '#008080' } } }
  const css = await (await get('theme.css', { config: { stylesheet, brand: { color: '#9f1239' } } })).text()
  expect(css).toContain('--brand:#9f1239')
  expect(css).not.toContain('--background')
})

test("an icon is 304 until its logo's file changes", async () => {
  const logo = (text) => async () => ({ type: 'image/svg+xml', bytes: Buffer.from(text) })
  const etag = (await get('icon.svg', { readAsset: logo('old') })).headers.get('etag')
  expect((await get('icon.svg', { etag, readAsset: logo('old') })).status).toBe(304)
  expect((await get('icon.svg', { etag, readAsset: logo('new') })).status).toBe(200)
})

test("the version in the files' URLs follows the config and the release", async () => {
  const before = await versionOf()
  expect(await versionOf()).toBe(before)
  expect(await versionOf({ config: { attribute: 'class' } })).not.toBe(before)
  release.extra += 'a{}'
  expect(await versionOf()).not.toBe(before)
})
