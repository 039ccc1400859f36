import { NextResponse } from 'next/server'
import { describe, expect, test } from 'vitest'
import { forwarded, SERVER, site } from '../../../testing/site'

const cached = (config = {}) => site({ rendering: 'cached', ...config })
const rewriteOf = (response) => response.headers.get('x-middleware-rewrite')
/** The rewritten path, with the fingerprint as HASH. */
const pathOf = (response) =>
  rewriteOf(response)
    ?.replace(SERVER, '')
    .replace(/~[a-z\d]{14}/, '~HASH')

describe('the rewrite', () => {
  test.each([
    ['a.example.test', '/', '/~a~HASH'],
    ['shop.a.test', '/x/y?q=1&q=%20', '/~a~HASH/x/y?q=1&q=%20'],
    ['b.example.test', '/x/', '/~b~HASH/x/'],
    ['b.example.test', '/caf%C3%A9/a%2Fb', '/~b~HASH/caf%C3%A9/a%2Fb'],
    ['b.example.test', '/people/jo.kim', '/~b~HASH/people/jo.kim'],
    ['b.example.test', '/apiary', '/~b~HASH/apiary'],
    ['example.test', '/x', '/~default~HASH/x'],
  ])('sends %s%s to %s', async (host, path, expected) => {
    expect(pathOf(await cached().send(host, path))).toBe(expected)
    expect(pathOf(await cached({ basePath: '/app' }).send(host, `/app${path}`))).toBe(`/app${expected}`)
  })

  test.each([
    '/logo.svg',
    '/fonts/a.WOFF2',
    '/brand/manifest.webmanifest',
    '/api/x',
    '/.well-known/x',
    '/_next/image',
    '/_next/static/~a~b.js',
  ])('leaves %s outside', async (path) => {
    const response = await cached().send('a.example.test', path)
    expect(response.headers.get('x-middleware-next')).toBe('1')
    expect(rewriteOf(response)).toBeNull()
  })

  test.each(['/~b~0/x', '/~b~0/x.png', '/%7Eb~0/x.png', '/%257eb~0/x.png', '/_next/~b~0.json', '/api/~b~0'])(
    "puts %s inside the host's own segment",
    async (path) => {
      const response = await cached().send('a.example.test', path, { cookie: 'tenant=b' })
      expect(pathOf(response)).toBe(`/~a~HASH${path}`)
    },
  )

  test('is the same for every choice, and changes with the tenant', async () => {
    const tenant = { name: 'A' }
    const { send, theming } = cached({ tenants: async () => tenant })
    const first = rewriteOf(await send('a.example.test', '/', { cookie: 'theme=dark' }))
    expect(rewriteOf(await send('a.example.test', '/', { cookie: 'theme=light' }))).toBe(first)
    tenant.brand = { color: '#047857' }
    theming.invalidate('a')
    expect(rewriteOf(await send('a.example.test'))).not.toBe(first)
  })

  test('names a path prefix in the segment, since the page links under it', async () => {
    const { send } = cached({ selectTenant: { path: '/t' } })
    expect(pathOf(await send('example.test', '/t/a/x?q=1'))).toBe('/~a~HASH~a/x?q=1')
    expect(pathOf(await send('example.test', '/t/a/x', { cookie: 'tenant=b' }))).toBe('/~b~HASH~a/x')
    expect(pathOf(await send('example.test', '/t/a/logo.svg'))).toBe('/logo.svg')
  })

  test("shows a fallback page in the default tenant's brand, and an outage as a 503", async () => {
    const { send } = cached({ fallback: { rewrite: '/unknown' } })
    expect(pathOf(await send('nobody.example.test', '/x'))).toBe('/~default~HASH/unknown')
    const down = await cached({ tenants: () => Promise.reject(new Error('down')) }).send('a.example.test')
    expect([down.status, down.headers.get('cache-control')]).toEqual([503, 'no-store'])
  })
})

describe('with an inner middleware', () => {
  const rewriting = (to) => (request) => NextResponse.rewrite(new URL(to, request.url))

  test('comes after its rewrite', async () => {
    const { send } = cached({ basePath: '/app', inner: rewriting('/app/en/x?from=inner') })
    expect(pathOf(await send('a.example.test', '/app/x'))).toBe('/app/~a~HASH/en/x?from=inner')
  })

  test('leaves a rewrite to another site alone', async () => {
    const { send } = cached({ inner: rewriting('https://blog.test/x') })
    expect(rewriteOf(await send('a.example.test', '/x'))).toBe('https://blog.test/x')
  })

  test('keeps a response that sets a cookie out of shared caches', async () => {
    const inner = () => NextResponse.next({ headers: { 'set-cookie': 'session=1' } })
    const { headers } = await cached({ inner }).send('a.example.test')
    expect([headers.get('set-cookie'), headers.get('cache-control')]).toEqual([
      'session=1',
      'private, no-store',
    ])
  })
})

describe('headers', () => {
  test('a plain visit gets the rewrite and nothing else, so a dynamic page keeps its own Cache-Control', async () => {
    const { headers } = await cached().send('a.example.test', '/', { cookie: 'theme=dark' })
    expect([...headers.keys()]).toEqual(['x-middleware-rewrite'])
  })

  test('a page is private wherever a cookie could have chosen its tenant', async () => {
    const control = async (config, headers) =>
      (await cached(config).send('example.test', '/', headers)).headers.get('cache-control')
    expect(await control({}, { cookie: 'tenant=a' })).toBe('private, no-store')
    expect(await control({}, {})).toBe('private, no-store')
    expect(await control({ selectTenant: { cookie: false } }, {})).toBeNull()
  })

  test("the fetch behind an action's redirect stays with the tenant", async () => {
    const { send } = cached()
    const action = forwarded(await send('a.example.test', '/', { 'next-action': '1' }, { method: 'POST' }))
    const seal = { 'x-tincture-host': action.get('x-tincture-host') }
    expect(pathOf(await send('localhost:3000', '/next', seal))).toBe('/~a~HASH/next')
  })

  test.each([
    [{ path: '/t', cookie: false }, '/t/b/api/x'],
    [{ query: 'as', cookie: false }, '/api/x?as=b'],
  ])('a route handler still finds a tenant chosen by %o', async (selectTenant, path) => {
    expect(await cached({ selectTenant }).visit('example.test', path)).toBe('b')
  })
})
