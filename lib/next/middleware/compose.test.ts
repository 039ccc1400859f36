import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { NextResponse } from 'next/server'
import { describe, expect, test, vi } from 'vitest'
import { forwarded, SERVER, site } from '../../testing/site'

/** next-intl imports "next/server" without an extension, which takes a bundler to resolve. */
function loadNextIntl() {
  const options = { bundle: true, format: 'cjs', external: ['next'], write: false }
  const [{ text }] = buildSync({ entryPoints: ['next-intl/middleware'], ...options }).outputFiles
  const loaded = {}
  new Function('module', 'require', text)(loaded, createRequire(import.meta.url))
  return loaded.exports.default
}

const createIntlMiddleware = loadNextIntl()
const selectTenant = { path: '/t' }
const intl = createIntlMiddleware({ locales: ['en', 'de'], defaultLocale: 'en', localePrefix: 'as-needed' })

function session(request) {
  const headers = new Headers(request.headers)
  headers.set('x-user', 'ada')
  const response = NextResponse.next({ request: { headers } })
  response.cookies.set('access', '1').set('refresh', '2')
  return response
}

describe.each([
  ['a subdomain', 'a.example.test', ''],
  ['a path prefix', 'example.test', '/t/a'],
])('another middleware under %s', (_, host, prefix) => {
  test("next-intl's rewrite keeps the tenant, locale and query", async () => {
    const { send, rendered } = site({ inner: intl, selectTenant, basePath: '/app' })
    const response = await send(host, `/app${prefix}/about?q=1`)
    expect(response.headers.get('x-middleware-rewrite')).toBe(`${SERVER}/app/en/about?q=1`)
    expect(forwarded(response).get('x-next-intl-locale')).toBe('en')
    expect(await rendered(forwarded(response))).toBe('a')
  })

  test("next-intl's redirect stays with the tenant", async () => {
    const { send } = site({ inner: intl, selectTenant, basePath: '/app' })
    const response = await send(host, `/app${prefix}/about?q=1`, { 'accept-language': 'de' })
    expect(response.headers.get('location')).toBe(`${SERVER}/app${prefix}/de/about?q=1`)
  })

  test("next-intl's cookie survives", async () => {
    const response = await site({ inner: intl, selectTenant }).send(host, `${prefix}/de`, {
      'accept-language': 'en',
    })
    expect(response.headers.get('set-cookie')).toContain('NEXT_LOCALE=de')
  })

  test('every cookie and forwarded header survives', async () => {
    const { send, rendered } = site({ inner: session, selectTenant })
    const response = await send(host, `${prefix}/about`, { cookie: 'theme=dark' })
    expect(response.headers.getSetCookie()).toEqual(['access=1; Path=/', 'refresh=2; Path=/'])
    expect(Object.fromEntries(forwarded(response))).toMatchObject({ 'x-user': 'ada', cookie: 'theme=dark' })
    expect(await rendered(forwarded(response))).toBe('a')
  })

  test('a middleware that forwards only its own headers does not lose the tenant', async () => {
    const inner = () => NextResponse.next({ request: { headers: new Headers({ 'x-user': 'ada' }) } })
    expect(await site({ inner, selectTenant }).visit(host, `${prefix}/about`)).toBe('a')
  })

  test('a middleware can read the body and answer', async () => {
    const inner = async (request) => new Response(await request.text(), { status: 401 })
    const response = await site({ inner, selectTenant }).send(
      host,
      `${prefix}/about`,
      {},
      { method: 'POST', body: 'hello' },
    )
    expect([response.status, await response.text()]).toEqual([401, 'hello'])
  })
})

test.each([
  [`${SERVER}/app/`, `${SERVER}/app/t/a`],
  ['http://example.test/app/login', 'http://example.test/app/t/a/login'],
  [`${SERVER}/apple`, `${SERVER}/apple`],
  ['https://login.test/app', 'https://login.test/app'],
])('under a prefix, a redirect to %s leads to %s', async (target, expected) => {
  const { send } = site({ inner: () => Response.redirect(target), selectTenant, basePath: '/app' })
  expect((await send('example.test', '/app/t/a/page')).headers.get('location')).toBe(expected)
})

test('the other middleware does not run for an unknown tenant', async () => {
  const inner = vi.fn()
  await site({ inner }).send('nobody.example.test')
  expect(inner).not.toHaveBeenCalled()
})
