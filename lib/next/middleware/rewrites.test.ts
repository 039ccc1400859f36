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

describe('with dynamicPaths', () => {
  const config = { rendering: 'cached', dynamicPaths: ['/search/**'] }

  test("a cached page is asked for again without its query, which the app's middleware still sees once", async () => {
    listenOn('localhost')
    const seen = []
    const inner = ({ nextUrl }) => void seen.push(nextUrl.search)
    const { send } = site({ ...config, inner, basePath: '/app', selectTenant: { query: 'as' } })
    const first = await send('example.test', '/app/x?as=b&token=1')
    expect(rewriteOf(first)).toBe('ws://localhost:3000/app/x')
    const headers = { ...Object.fromEntries(forwarded(first)), host: 'localhost:3000' }
    expect(rewriteOf(await send('localhost:3000', '/app/x', headers))).toMatch(/\/app\/~b~\w+\/x$/)
    expect(seen).toEqual(['?as=b&token=1'])
  })

  test('a listed page and a route outside the segment keep their query', async () => {
    listenOn('localhost')
    const { send } = site(config)
    expect(rewriteOf(await send('a.example.test', '/search/all?q=1'))).toMatch(/~a~\w+\/search\/all\?q=1$/)
    expect(rewriteOf(await send('a.example.test', '/api/x?q=1'))).toBeNull()
  })

  test('on a host that renders from the rewritten URL, the query is left out of that', async () => {
    expect(rewriteOf(await site(config).send('a.example.test', '/x?token=1'))).toMatch(/~a~\w+\/x$/)
  })

  test('a query in the header counts only from this process', async () => {
    const response = await site(config).send('example.test', '/', { 'x-tincture-query': '?as=b' })
    expect([response.status, response.headers.get('cache-control')]).toEqual([500, 'no-store'])
  })
})

describe('a metadata image by its internal path', () => {
  const OLD = '0'.repeat(14)
  const pathOf = async (config, host, path) => {
    const response = await site({ rendering: 'cached', ...config }).send(host, path)
    return (
      rewriteOf(response)
        ?.replace(SERVER, '')
        .replace(/~\w{14}/, '~REV') ?? response.status
    )
  }

  test.each(['/opengraph-image', '/news/twitter-image-1a2b3c', '/icon1', '/news/apple-icon/small'])(
    '%s is served at the current revision',
    async (rest) => {
      expect(await pathOf({}, 'a.example.test', `/~a~${OLD}${rest}?hash`)).toBe(`/~a~REV${rest}?hash`)
    },
  )

  test("is not served on another tenant's host", async () => {
    expect(await pathOf({}, 'a.example.test', `/~b~${OLD}/icon`)).toBe(404)
  })

  test('is served on the root domain only where a visitor may choose that tenant', async () => {
    const selectTenant = { cookie: false, path: '/t' }
    expect(await pathOf({}, 'example.test', `/~b~${OLD}/icon`)).toBe('/~b~REV/icon')
    expect(await pathOf({ selectTenant }, 'example.test', `/~b~${OLD}~b/icon`)).toBe('/~b~REV~b/icon')
    expect(await pathOf({ selectTenant }, 'example.test', `/~b~${OLD}/icon`)).toBe(404)
  })
})
