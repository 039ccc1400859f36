import { NextResponse } from 'next/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { forwarded, SERVER, site } from '../../testing/site'

const rewriteOf = (response) => response.headers.get('x-middleware-rewrite')
const rewriting = (to) => (request) => NextResponse.rewrite(new URL(to, request.url))
const listenOn = (address) => vi.stubEnv('__NEXT_PRIVATE_ORIGIN', `http://${address}:3000`)
afterEach(() => vi.unstubAllEnvs())

describe.each(['127.0.0.1', '[::1]'])('on a server that listens on %s', (address) => {
  test.each([
    ['a cached page', { rendering: 'cached' }, 'a.example.test', '/'],
    ['a cached page with a query', { rendering: 'cached', dynamicPaths: [] }, 'a.example.test', '/?a=1'],
    ['a tenant in the path', { selectTenant: { path: '/t' } }, 'example.test', '/t/a/x'],
    ['a fallback page', { fallback: { rewrite: '/unknown' } }, 'nobody.example.test', '/'],
  ])('%s is refused with the cure', async (_, config, host, path) => {
    listenOn(address)
    const response = await site(config).send(host, path)
    expect([response.status, rewriteOf(response)]).toEqual([500, null])
    expect(await response.text()).toContain('-H localhost')
  })

  test("the app's own rewrite keeps its tenant through Next's proxy", async () => {
    listenOn(address)
    const headers = forwarded(await site({ inner: rewriting('/en') }).send('a.example.test'))
    headers.set('host', 'localhost:3000')
    expect(await site().visit('localhost:3000', '/en', Object.fromEntries(headers))).toBe('a')
  })

  test('a rewrite to another site is left alone, and is not given the secret', async () => {
    listenOn(address)
    const response = await site({ inner: rewriting('https://blog.test/') }).send('a.example.test')
    expect(rewriteOf(response)).toBe('https://blog.test/')
    expect(forwarded(response).has('x-tincture-host')).toBe(false)
  })
})

test.each([
  ['into a segment', { rendering: 'cached', tenants: undefined }],
  ["by the app's middleware", { inner: rewriting('/again') }],
])('a rewrite %s that keeps coming back ends with 508', async (_, config) => {
  const { send } = site(config)
  let response = await send('a.example.test')
  for (let pass = 0; pass < 10 && rewriteOf(response); pass++) {
    const headers = { ...Object.fromEntries(forwarded(response) ?? []), host: 'localhost:3000' }
    response = await send('localhost:3000', new URL(rewriteOf(response)).pathname, headers)
  }
  expect([response.status, await response.text()]).toEqual([508, expect.stringContaining('-H localhost')])
})

describe("a rewrite by the app's middleware on a tenant's host", () => {
  const rewrittenTo = async (url, config = {}, host = 'a.example.test') =>
    rewriteOf(await site({ inner: rewriting(url), ...config }).send(host, config.basePath))

  test.each(['https://example.test', 'http://example.test:3000', 'https://www.example.test'])(
    'to %s stays on this server, where it keeps the tenant',
    async (origin) => {
      expect(await rewrittenTo(`${origin}/x?q=1`)).toBe(`${SERVER}/x?q=1`)
      expect(await rewrittenTo(`${origin}/x`, { rendering: 'cached' })).toMatch(/:3000\/~a~\w+\/x$/)
      expect(await site({ inner: rewriting(`${origin}/x`) }).visit('a.example.test')).toBe('a')
    },
  )

  test.each([
    'https://docs.example.test/x',
    'http://example.test:4000/x',
    'http://localhost:4000/x',
    'http://localhost/x',
  ])('to %s is for another service, even if the client names that as its host', async (url) => {
    expect(await rewrittenTo(url)).toBe(url)
    expect(await rewrittenTo(url, { fallback: { tenant: 'default' } }, new URL(url).host)).toBe(url)
  })

  test('to a path outside basePath is for another app', async () => {
    expect(await rewrittenTo('https://example.test/blog', { basePath: '/app' })).toBe(
      'https://example.test/blog',
    )
  })
})
