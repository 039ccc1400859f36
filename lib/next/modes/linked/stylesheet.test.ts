import { expect, test, vi } from 'vitest'
import { defineTheming } from '../../../tenant/theming'
import { createBrandHandler } from '../../brand-files/handler'

// Next has these only inside its server.
const current = vi.hoisted(() => ({ host: '', cookies: new Map() }))
vi.mock('next/headers', () => ({
  headers: async () => new Headers({ host: current.host }),
  cookies: async () => current.cookies,
}))

const ACME = { name: 'Acme', brand: { color: '#e11d48' } }

function site(config = {}) {
  const base = {
    rendering: 'static',
    brandPath: '/brand',
    rootDomain: 'example.test',
    tenants: { acme: ACME },
  }
  const theming = defineTheming({ ...base, ...config })
  const handler = createBrandHandler(theming)
  async function get(host, { etag = '', cookie = '' } = {}) {
    Object.assign(current, { host, cookies: new Map([['tenant', { value: cookie }]]) })
    const request = new Request(`http://${host}/brand/theme.css`, { headers: { 'if-none-match': etag } })
    const response = await handler(request)
    const css = await response.text()
    const [client] = css ? JSON.parse(decodeURIComponent(css.split('"')[1])) : [{}]
    const { status, headers } = response
    return { status, css, ...client, cache: headers.get('cache-control'), etag: headers.get('etag') }
  }
  return { theming, get }
}

test("a host's stylesheet is public, and 304 until a publish", async () => {
  let acme = ACME
  const { theming, get } = site({ tenants: () => ({ id: 'acme', ...acme }), revalidate: 30 })
  const first = await get('acme.example.test', { cookie: 'other' })
  expect(first).toMatchObject({ tenant: 'acme', name: 'Acme', cache: 'public, max-age=30' })
  expect(await get('acme.example.test', first)).toMatchObject({ status: 304, cache: first.cache })

  acme = { ...ACME, name: 'Acme Ltd' }
  theming.invalidate('acme')
  expect(await get('acme.example.test', first)).toMatchObject({ status: 200, name: 'Acme Ltd' })
})

test('where a cookie can choose the tenant, the stylesheet is private', async () => {
  const { get } = site()
  const cache = 'private, no-cache'
  expect(await get('example.test', { cookie: 'acme' })).toMatchObject({ tenant: 'acme', cache })
  expect(await get('example.test')).toMatchObject({ tenant: 'default', cache })
})

test.each([
  ['an unknown host', { other: ACME }],
  ['a source that is down', () => Promise.reject(new Error('down'))],
  ['a source that never answers', () => new Promise(() => {})],
])('%s gets the default brand, uncached', async (_, tenants) => {
  const { css, ...answer } = await site({ tenants, cache: { timeout: 600 } }).get('acme.example.test')
  expect(answer).toMatchObject({ status: 200, tenant: 'default', cache: 'no-store', etag: null })
  expect(css).toContain('--background:')
})

test("a tenant's name stays text", async () => {
  const name = '"}*{color:red}\\ </style>'
  const answer = await site({ tenants: { acme: { name } } }).get('acme.example.test')
  expect(answer.name).toBe(name)
  expect(answer.css).toContain('--_name:"\\22 }*{color:red}\\5c  \\3c /style\\3e "')
})

test("a logo's room is held before its file loads, and a wordmark hides the name", async () => {
  const logo = { light: 'https://cdn.example.test/a.svg', aspectRatio: 3 }
  const { css } = await site({ tenants: { acme: { name: 'Acme', brand: { logo } } } }).get(
    'acme.example.test',
  )
  expect(css).toContain('--_width:3;')
  expect(css).toContain('.tincture-logo-name{position:absolute')
})

test.each([
  [{ brandPath: undefined }, "Set brandPath: '/brand'"],
  [{ selectTenant: { path: '/t' } }, 'selectTenant.path'],
  [{ rendering: 'cached', inlineCss: false }, "It is for rendering: 'static'"],
])('%j is refused', (config, message) => {
  expect(() => site(config)).toThrow(message)
})
