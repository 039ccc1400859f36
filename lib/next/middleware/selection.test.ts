import { expect, test, vi } from 'vitest'
import { SERVER, site } from '../../testing/site'

const ids = ['cookie', 'path', 'header', 'query', 'function']
const tenants = Object.fromEntries(ids.map((id) => [id, { name: id }]))
const selectTenant = { path: '/t', header: 'x-tenant', query: 'tenant', resolve: () => 'function' }

test.each([
  ['cookie', '/t/path?tenant=query', { cookie: 'tenant=cookie', 'x-tenant': 'header' }],
  ['path', '/t/path?tenant=query', { 'x-tenant': 'header' }],
  ['header', '/?tenant=query', { 'x-tenant': 'header' }],
  ['query', '/?tenant=query', { cookie: 'tenant=deleted' }],
  ['function', '/', {}],
])('on a neutral host, the %s outranks what comes after it', async (expected, path, headers) => {
  expect(await site({ tenants, selectTenant }).visit('example.test', path, headers)).toBe(expected)
})

test('only the cookie chooses by default, and it can be renamed or turned off', async () => {
  const request = ['example.test', '/t/c?tenant=c', { cookie: 'tenant=a; org=b', 'x-tenant': 'c' }]
  expect(await site().visit(...request)).toBe('a')
  expect(await site({ selectTenant: { cookie: 'org' } }).visit(...request)).toBe('b')
  expect(await site({ selectTenant: { cookie: false } }).visit(...request)).toBe('default')
})

test('a path prefix is rewritten away, keeping basePath and the query', async () => {
  const { send, visit } = site({ selectTenant: { path: '/t' }, basePath: '/app' })
  const response = await send('example.test', '/app/t/a/pricing?plan=1')
  expect(response.headers.get('x-middleware-rewrite')).toBe(`${SERVER}/app/pricing?plan=1`)
  expect(await visit('example.test', '/app/t/nobody')).toBe(404)
})

test('with the prefix "/", other first segments are ordinary pages', async () => {
  const { visit } = site({ selectTenant: { path: '/' } })
  expect(await visit('example.test', '/a/pricing')).toBe('a')
  expect(await visit('example.test', '/pricing')).toBe('default')
})

test.each(['a.example.test', 'shop.a.test'])(
  'on %s nothing that names b shows b, with or without the middleware',
  async (host) => {
    const resolve = vi.fn(() => 'b')
    const { visit, rendered } = site({ selectTenant: { ...selectTenant, resolve } })
    const headers = {
      cookie: 'tenant=b',
      'x-tenant': 'b',
      'x-forwarded-host': 'b.example.test',
      'x-tincture-host': 'guess b.example.test',
      'x-tincture-url': '/t/b?tenant=b',
    }
    expect(await visit(host, '/t/b?tenant=b', headers)).toBe('a')
    expect(await rendered(new Headers({ host, ...headers }))).toBe('a')
    expect(resolve).not.toHaveBeenCalled()
  },
)
