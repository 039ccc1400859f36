import { expect, test } from 'vitest'
import { site } from '../../testing/site'

function choose(form, { host = 'a.example.test', at = '', method = 'POST', headers = {}, ...config } = {}) {
  const body = typeof form === 'string' ? form : new URLSearchParams(form)
  return site(config).send(host, `${at}/_tincture/theme`, headers, { method, body })
}
const cookiesOf = async (response) => (await response).headers.getSetCookie()

test('the cookie is host-only, lax and lasts a year', async () => {
  const response = await choose('theme=midnight', { method: 'PUT' })
  expect(response.status).toBe(204)
  expect(await cookiesOf(response)).toEqual(['theme=midnight; Path=/; Max-Age=31536000; SameSite=Lax'])
})

test('it is Secure on https', async () => {
  const [cookie] = await cookiesOf(choose('theme=dark', { headers: { 'x-forwarded-proto': 'https' } }))
  expect(cookie).toMatch(/; Secure$/)
})

test('a configured domain replaces the host-only cookie, where it covers the host', async () => {
  const cookie = { name: 'look', domain: '.example.test', maxAge: 60 }
  expect(await cookiesOf(choose('theme=dark', { cookie }))).toEqual([
    'look=; Path=/; Max-Age=0; SameSite=Lax',
    'look=dark; Path=/; Max-Age=60; SameSite=Lax; Domain=example.test',
  ])
  expect((await cookiesOf(choose('theme=dark', { cookie, host: 'shop.a.test' }))).at(-1)).toBe(
    'look=dark; Path=/; Max-Age=60; SameSite=Lax',
  )
})

test('a cookie for frames is Secure once, on either protocol', async () => {
  const cookie = { sameSite: 'None', partitioned: true }
  for (const headers of [{}, { 'x-forwarded-proto': 'https' }])
    expect(await cookiesOf(choose('theme=dark', { cookie, headers }))).toEqual([
      'theme=dark; Path=/; Max-Age=31536000; SameSite=None; Secure; Partitioned',
    ])
})

test.each([
  [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 303],
  [{ origin: 'http://a.example.test' }, 303],
  [{ origin: 'http://a.example.test:8080' }, 303],
  [{ origin: 'a.example.test' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ origin: 'http://b.example.test' }, 403],
  [{ origin: 'null' }, 403],
])('under SameSite=None, a choice sent with %j gets %i', async (headers, status) => {
  expect((await choose('theme=dark', { cookie: { sameSite: 'none' }, headers })).status).toBe(status)
})

test('an empty choice clears the cookie, and the last value counts', async () => {
  expect(await cookiesOf(choose('theme=dark&theme='))).toEqual(['theme=; Path=/; Max-Age=0; SameSite=Lax'])
})

test('a form returns to its page, else the referrer, else the home page', async () => {
  const headers = { referer: 'http://a.example.test/from' }
  const response = await choose({ theme: 'dark', returnTo: '/page?q=1' }, { headers })
  expect([response.status, response.headers.get('location')]).toEqual([303, 'http://a.example.test/page?q=1'])
  expect((await choose('theme=dark', { headers })).headers.get('location')).toBe(headers.referer)
  const prefixed = await choose('theme=dark', {
    host: 'example.test',
    at: '/t/a',
    selectTenant: { path: '/t' },
  })
  expect(prefixed.headers.get('location')).toBe('http://example.test/t/a')
})

test.each([
  'https://other.test',
  '//other.test',
  '/\\other.test',
  '/\t/other.test',
  '/.//other.test',
  'http://a.example.test@other.test',
  'http://b.example.test/',
  'javascript:void 0',
  'blob:http://a.example.test/id',
  'http://[',
])('returnTo %j does not leave the site', async (returnTo) => {
  expect((await choose({ theme: 'dark', returnTo })).headers.get('location')).toBe('http://a.example.test/')
})

test.each([
  ["another tenant's theme", 400, 'theme=midnight', { host: 'b.example.test' }],
  ['a value with attributes', 400, 'theme=dark;Domain=test', {}],
  ['no choice', 400, '', {}],
  ['another site', 403, 'theme=dark', { headers: { 'sec-fetch-site': 'cross-site' } }],
  ['a sibling tenant', 403, 'theme=dark', { headers: { 'sec-fetch-site': 'same-site' } }],
  ['another origin', 403, 'theme=dark', { headers: { origin: 'http://b.example.test' } }],
  ['another method', 405, 'theme=dark', { method: 'DELETE' }],
  ['too many bytes', 413, `theme=dark&pad=${'é'.repeat(9000)}`, {}],
])('%s is refused with %i and no cookie', async (_, status, form, options) => {
  const response = await choose(form, options)
  expect(response.status).toBe(status)
  expect(await cookiesOf(response)).toEqual([])
})
