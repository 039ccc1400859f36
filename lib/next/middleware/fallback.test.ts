import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { SERVER, site } from '../../testing/site'

const UNKNOWN = 'nobody.example.test:8080'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('the 404 names the host as text and is not cached', async () => {
  const response = await site().send('<b>x</b>.test')
  expect(response.status).toBe(404)
  expect(response.headers.get('cache-control')).toBe('no-store')
  const html = await response.text()
  expect(html).not.toContain('<b>')
  expect(html).toMatch(/&[#\w]+;b&[#\w]+;x/)
})

test('the log points at ROOT_DOMAIN, once, for a host outside every root', async () => {
  const { send } = site()
  await send(UNKNOWN)
  expect(console.warn).not.toHaveBeenCalled()
  await send('a.production.test')
  await send('a.production.test')
  expect(console.warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/a\.production\.test.*ROOT_DOMAIN/),
  )
})

test.each([undefined, { tenant: 'default' }, { redirect: '/welcome' }])(
  'a failing source gives a 503 that hides the cause, with fallback %j',
  async (fallback) => {
    const response = await site({ fallback, tenants: () => Promise.reject(new Error('db is down')) }).send(
      'a.example.test',
    )
    expect(response.status).toBe(503)
    expect(response.headers.get('retry-after')).toBe('5')
    expect(await response.text()).not.toContain('db is down')
  },
)

test('a fallback tenant stands in for unknown hosts only', async () => {
  const { visit } = site({ fallback: { tenant: 'b' } })
  expect(await visit(UNKNOWN)).toBe('b')
  expect(await visit('other.test')).toBe('b')
  expect(await visit('a.example.test')).toBe('a')
  expect(await site({ fallback: { tenant: 'gone' } }).visit(UNKNOWN)).toBe(404)
})

test('a redirect keeps the public host, basePath and the query', async () => {
  const { send } = site({ fallback: { redirect: '/welcome?from=unknown' }, basePath: '/app' })
  const response = await send(UNKNOWN, '/app/page?q=1&q=2&from=x', { 'x-forwarded-proto': 'https' })
  expect(response.status).toBe(307)
  expect(response.headers.get('location')).toBe(`https://${UNKNOWN}/app/welcome?from=unknown&q=1&q=2`)
})

test.each([
  ['/welcome', '/app/welcome/?q=1'],
  ['/', '/app'],
  ['/café', '/app/caf%C3%A9'],
  [`https://${UNKNOWN}/app/welcome`, '/app/welcome'],
])('the fallback page %s does not redirect to itself', async (redirect, path) => {
  const response = await site({ fallback: { redirect }, basePath: '/app' }).send(UNKNOWN, path)
  expect(response.headers.get('x-middleware-next')).toBe('1')
})

test.each([
  ['/welcome', '/welcome?q=1'],
  ['/welcome?from=unknown', '/welcome?from=unknown&q=1'],
])('a rewrite to %s keeps basePath and the query', async (rewrite, expected) => {
  const response = await site({ fallback: { rewrite }, basePath: '/app' }).send(UNKNOWN, '/app/page?q=1')
  expect(response.headers.get('x-middleware-rewrite')).toBe(`${SERVER}/app${expected}`)
})

test.each([{ redirect: '/welcome' }, { rewrite: '/welcome' }])(
  'the page of %j can load its assets',
  async (fallback) => {
    const response = await site({ fallback }).send(UNKNOWN, '/_next/static/page.css')
    expect(response.headers.get('x-middleware-next')).toBe('1')
  },
)
