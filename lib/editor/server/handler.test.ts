import { redirect } from 'next/navigation'
import { describe, expect, test, vi } from 'vitest'
import { defaultSchema, defineTheming, token } from '../..'
import { resolveTenant } from '../../tenant/tenant'
import { bothDatabases, instanceOf, tablesOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'
import { TENANT_HEADER } from '../model/protocol'
import { readRules } from '../model/rules'
import { createEditorHandler } from './handler'
import { ROUTES } from './routes'
import { clientOf } from './testing/client'

vi.mock('./run-in-worker', () => ({
  runInWorker: async (_task, bytes) => ({ type: 'image/svg+xml', bytes, colors: [] }),
}))

const JO = { tenant: 'acme', author: 'jo@acme.test' }
const ACME = { name: 'Acme', domains: ['shop.acme.test'], brand: { color: '#e11d48' } }
const BLUE = { brand: { color: '#0000ff' } }
const EVERY_ROUTE = Object.entries(ROUTES).flatMap(([path, handlers]) =>
  Object.keys(handlers).map((method) => `${method} ${path.replace(/:\w+/g, '1')}`),
)

function setUp({ url = `file:${folderWith()}/test.db`, config = {}, options = {} } = {}) {
  const store = instanceOf(url, { acme: ACME, globex: { name: 'Globex' } })
  const theming = defineTheming({ ...config, rootDomain: 'example.test', tenants: store })
  const handlers = createEditorHandler(theming, { authorize: async () => JO, ...options })
  return { store, theming, handlers, call: clientOf(handlers) }
}

describe.each(bothDatabases())('over the store, on $kind', ({ newUrl }) => {
  test('a publish shows at once, for that tenant alone, and can be restored', async () => {
    const { store, theming, call } = setUp({ url: await newUrl() })
    const before = await theming.getTenant('acme')
    const { json: state, headers } = await call('GET /')
    expect(state).toMatchObject({
      tenant: { id: 'acme', name: 'Acme' },
      published: { revision: 1, design: { brand: ACME.brand }, resolvedBrand: before.brand },
      features: { history: true, uploads: true },
    })
    const etag = headers.get('etag')
    expect((await call('GET /', undefined, { 'if-none-match': etag })).status).toBe(304)

    const { json: published } = await call('PUT /', BLUE, { 'if-match': etag })
    expect(published).toMatchObject({ revision: 2, author: JO.author, design: BLUE })
    expect(await theming.getTenant('acme')).toEqual({ ...before, brand: published.resolvedBrand })
    expect((await store.get('globex')).revision).toBe(1)
    expect((await call('GET /', undefined, { 'if-none-match': etag })).status).toBe(200)
    expect(await call('PUT /', BLUE, { 'if-match': etag })).toMatchObject({
      status: 412,
      json: { published },
    })

    expect((await call('GET /revisions?limit=1')).json).toEqual({ revisions: [published], total: 2 })
    expect((await call('POST /revisions/1/restore')).json.revision).toBe(3)
    expect(await theming.getTenant('acme')).toEqual(before)
  })

  test('of several publishes over one revision, one is kept and the rest are told', async () => {
    const { call } = setUp({ url: await newUrl() })
    const answers = await Promise.all([1, 2, 3].map(() => call('PUT /', BLUE, { 'if-match': '"1"' })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412])
  })
})

test('without a sign-in, or when the check redirects, every route is a 401', async () => {
  for (const authorize of [async () => null, () => redirect('/login')]) {
    const { call } = setUp({ options: { authorize } })
    for (const route of EVERY_ROUTE) expect((await call(route)).status, route).toBe(401)
  }
})

test("another site's page can write nothing", async () => {
  const { call } = setUp()
  const elsewhere = [
    { origin: 'http://globex.example.test' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
  ]
  for (const route of EVERY_ROUTE.filter((one) => !one.startsWith('GET')))
    for (const headers of elsewhere)
      expect(await call(route, BLUE, headers), route).toMatchObject({
        status: 403,
        json: { code: 'cross-site' },
      })

  expect((await call('PUT /', BLUE, { origin: 'http://acme.example.test' })).status).toBe(200)
  const proxied = {
    host: 'app:3000',
    'x-forwarded-host': 'acme.example.test',
    origin: 'https://acme.example.test',
  }
  expect((await call('PUT /', BLUE, proxied)).status).toBe(200)
})

test('nothing that is sent names another tenant, renames this one or changes its domains', async () => {
  const { store, call } = setUp()
  for (const extra of [{ id: 'globex' }, { tenant: 'globex' }, { name: 'Other' }, { domains: [] }])
    expect((await call('PUT /', { ...BLUE, ...extra })).status).toBe(422)
  const asGlobex = { host: 'globex.example.test', cookie: 'tenant=globex' }
  expect((await call('GET /revisions?tenant=globex', undefined, asGlobex)).text).not.toContain('Globex')
  for (const route of EVERY_ROUTE)
    expect((await call(route, undefined, { [TENANT_HEADER]: 'globex' })).json.code).toBe('tenant-changed')
  expect((await store.get('acme')).tenant).toEqual(ACME)
})

test('a publish does not undo a rename that lands after it read the tenant, and keeps its own author', async () => {
  const { store, call } = setUp()
  const { get } = store
  vi.spyOn(store, 'get').mockImplementationOnce(async (id) => {
    const read = await get(id)
    await store.put(id, { ...ACME, name: 'Renamed' })
    return read
  })
  expect((await call('PUT /', BLUE)).json).toMatchObject({ name: 'Renamed', design: BLUE })
  await store.put('acme', { name: 'Again', ...BLUE }, { author: 'operator' })
  expect((await call('GET /')).json.published).toMatchObject({ revision: 4, author: JO.author })
})

test("the app's schema and brand rule a write, and the browser resolves a draft to the same tokens", async () => {
  const schema = defaultSchema.extend({
    hero: {
      ink: token.color({ opaque: true, default: '#111' }),
      image: token.url({ origins: ['https://cdn.test'], default: '/a.png' }),
    },
  })
  const brand = { tokens: { radius: '3px' }, themes: { sepia: { scheme: 'light' } } }
  const { call } = setUp({ config: { schema, brand, inherit: true, stylesheet: {} } })
  const rules = { ...readRules((await call('GET /')).json.rules), rootDomains: [] }
  const inBrowser = (design) => resolveTenant('acme', { name: 'Acme', ...design }, rules).brand

  const design = {
    brand: { color: 'teal', tokens: { hero: { image: 'https://cdn.test/b.png' } } },
    defaultTheme: 'sepia',
  }
  expect((await call('PUT /', design)).json.resolvedBrand).toEqual(inBrowser(design))
  expect(inBrowser(design).themes.sepia.tokens.radius).toBe('3px')
  expect((await call('POST /export', { brand: BLUE.brand })).json.files.css).toContain('--hero-ink')

  const translucent = { brand: { tokens: { hero: { ink: '#1118' } } } }
  expect((await call('PUT /', translucent)).json.issues).toMatchObject([{ path: 'brand.tokens.hero.ink' }])
  expect(() => inBrowser(translucent)).toThrow('must be opaque')
  for (const body of [{}, null, [], { brand: null }, { brand: [] }, { ...BLUE, defaultTheme: 1 }])
    expect((await call('PUT /', body)).status, JSON.stringify(body)).toBe(422)
})

test('an upload is served to strangers under the endpoint, or named under assetPath', async () => {
  const { theming, call } = setUp()
  const { path } = (await call('POST /logos', Buffer.from('<svg/>'))).json
  expect(path).toMatch(/^\/api\/brand\/assets\/[\da-f]{64}\.svg$/)
  const asStranger = clientOf(createEditorHandler(theming, { authorize: () => null }))
  const served = await asStranger(`GET ${path.slice('/api/brand'.length)}`)
  expect(served.text).toBe('<svg/>')
  expect(served.headers.get('content-security-policy')).toContain('sandbox')
  expect((await asStranger('GET /assets/nope.svg')).status).toBe(404)

  const elsewhere = clientOf(createEditorHandler(theming, { authorize: () => JO, assetPath: '/files/' }))
  expect((await elsewhere('POST /logos', Buffer.from('<svg/>'))).json.path).toMatch(/^\/files\/\w+\.svg$/)
})

test('a damaged brand opens as a placeholder, which a restore repairs', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, call } = setUp()
  await call('PUT /', BLUE)
  await (
    await tablesOf(store)
  )
    .updateTable('tincture_revisions')
    .set({ tenant: '{' })
    .where('revision', '=', 2)
    .execute()
  expect((await call('GET /')).json.published).toMatchObject({ revision: 2, corrupt: true })
  expect((await call('PUT /', BLUE)).json.error).toBe('corrupt')
  expect((await call('POST /revisions/1/restore')).json).toMatchObject({
    name: 'Acme',
    domains: ACME.domains,
  })
})

test("Next 14's params, unknown paths and methods, and a tenant that does not exist", async () => {
  const { handlers, call } = setUp({
    options: { authorize: (_, { params }) => ({ ...JO, tenant: params.org ?? 'acme' }) },
  })
  const get = (params) => handlers.GET(new Request('http://localhost/'), { params })
  expect((await (await get({ org: 'globex', rest: ['revisions', '1'] })).json()).name).toBe('Globex')
  expect((await get(undefined)).status).toBe(200)
  expect((await get({ org: 'nobody' })).status).toBe(404)
  for (const route of ['GET /nope', 'GET /constructor', 'GET /revisions/9', 'GET /revisions/x'])
    expect((await call(route)).status, route).toBe(404)
  expect((await call('DELETE /')).status).toBe(405)
})

test('a handler with nowhere to publish, or no authorize, says so when it is made', () => {
  const authorize = () => JO
  expect(() => createEditorHandler(defineTheming({ tenants: async () => null }), { authorize })).toThrow(
    'needs "storage"',
  )
  expect(() => createEditorHandler(defineTheming({ tenants: { acme: ACME } }), { authorize })).toThrow(
    'createStore()',
  )
  expect(() => createEditorHandler(setUp().theming, {})).toThrow('needs "authorize"')
})

test('the history leaves out what palettes derive, and a restore brings it back', async () => {
  const { store, call } = setUp()
  const brand = { color: '#e11d48', palettes: { sea: { color: '#0369a1' } } }
  const { resolved } = await store.put('acme', { ...ACME, brand })
  await store.put('acme', ACME)
  const [, listed] = (await call('GET /revisions')).json.revisions
  expect(listed.design.brand).toEqual(brand)
  expect(listed.resolvedBrand).toEqual({ ...resolved.brand, palettes: undefined })
  expect((await call('POST /revisions/2/restore')).json.resolvedBrand).toEqual(resolved.brand)
})
