import { expect, test } from '@playwright/test'
import { description } from '../lib/api/openapi/description'
import { BEARER, call } from './support/api'
import { startInstance } from './support/instance'
import { DEMO_PORT, OPERATOR_TOKEN } from './support/ports'
import { demo } from './support/sites'

// With no such tenant, a guard that failed still could not change the shared server's data.
const GUARDED = Object.entries(description.paths)
  .filter(([path]) => path.startsWith('/api/tenants'))
  .flatMap(([path, { parameters, ...methods }]) =>
    Object.keys(methods).map((method) => [
      method.toUpperCase(),
      path
        .replace('{id}', 'nobody')
        .replace('{revision}', '1')
        .replace('{domain}', 'nobody.test')
        .replace('{preview}', 'none'),
    ]),
  )

const statusOf = async (url, headers = {}) => (await call(url, { headers })).status
const onHost = (host, path, port = DEMO_PORT) => `http://${host}:${port}${path}`

test('every tenant route needs the token and the root domain', async () => {
  expect(GUARDED).toHaveLength(16)
  for (const [method, path] of GUARDED) {
    expect((await call(demo('', `${path}?limit=x`), { method })).status).toBe(401)
    expect((await call(demo('acme', path), { method, headers: BEARER })).json).toMatchObject({
      error: 'not-found',
      message: expect.stringContaining('ROOT_DOMAIN'),
    })
  }
})

test('only the whole token is accepted', async () => {
  const url = demo('', '/api/tenants')
  const wrong = [
    `Bearer ${OPERATOR_TOKEN}x`,
    `Bearer ${OPERATOR_TOKEN.slice(0, -1)}`,
    'Bearer',
    OPERATOR_TOKEN,
  ]
  for (const authorization of wrong) expect(await statusOf(url, { authorization })).toBe(401)
  expect(await statusOf(url, { authorization: `bearer ${OPERATOR_TOKEN}` })).toBe(200)
})

test('the API answers on hosts that name no tenant', async () => {
  for (const host of ['localhost', 'www.localhost', '127.0.0.1', '[::1]'])
    expect(await statusOf(onHost(host, '/api/tenants'), BEARER), host).toBe(200)
  for (const host of ['shop.acme.test', 'nobody.localhost', 'other.test'])
    expect(await statusOf(onHost(host, '/api/tenants'), { ...BEARER, 'x-forwarded-host': 'localhost' })).toBe(
      404,
    )
})

test('health, the TLS check and the description are public on any host', async () => {
  for (const host of ['localhost', 'acme.localhost', 'other.test']) {
    expect((await call(onHost(host, '/api/health'))).json).toEqual({
      status: 'ok',
      database: { kind: 'sqlite', status: 'ok' },
    })
    expect(await statusOf(onHost(host, '/api/tls?domain=acme.localhost'))).toBe(200)
    expect((await call(onHost(host, '/api/openapi.json'))).json).toEqual(description)
  }
})

test('the brand files and assets are as described', async () => {
  for (const file of ['/brand/theme.css', '/brand/brand.json']) {
    for (const id of ['acme', 'globex', 'initech']) {
      const texts = new Set()
      for (const url of [demo(id, file), demo('', `${file}?tenant=${id}`)]) {
        const { status, headers, text } = await call(url)
        expect([status, await statusOf(url, { 'if-none-match': headers.etag })]).toEqual([200, 304])
        // Logos and fonts are on the host that was asked.
        texts.add(text.replaceAll(new URL(url).origin, ''))
      }
      expect(texts.size).toBe(1)
    }
    expect(await statusOf(demo('nobody', file))).toBe(404)
  }
  expect(await statusOf(demo('', '/assets/missing.png'))).toBe(404)
})

test.describe('behind a proxy, on a real root domain and with no token', () => {
  test.describe.configure({ mode: 'default' })
  let app
  test.beforeAll(async () => {
    app = await startInstance({ ROOT_DOMAIN: 'example.test', TRUST_PROXY: '1', OPERATOR_TOKEN: '' })
  })
  test.afterAll(() => app.stop())

  test('the forwarded host decides, and no bearer gets in', async () => {
    const url = onHost('internal.test', '/api/tenants', app.port)
    expect(await statusOf(url, { 'x-forwarded-host': 'acme.example.test' })).toBe(404)
    for (const authorization of ['Bearer ', 'Bearer undefined', BEARER.authorization])
      expect(await statusOf(url, { 'x-forwarded-host': 'example.test', authorization })).toBe(401)
  })

  test('the TLS check allows only our hosts', async () => {
    const ask = (domain) => statusOf(app.url('', `/api/tls?domain=${encodeURIComponent(domain)}`))
    for (const domain of ['example.test', 'www.example.test', 'acme.example.test', 'SHOP.acme.test.'])
      expect(await ask(domain), domain).toBe(200)
    const subdomains = ['nobody', 'default', 'a.acme', '*'].map((name) => `${name}.example.test`)
    for (const domain of [
      ...subdomains,
      'acme.test',
      'acme',
      'localhost',
      '127.0.0.1',
      '[::1]',
      '::1',
      '',
      '例\n',
    ])
      expect(await ask(domain), domain).toBe(404)
  })
})
