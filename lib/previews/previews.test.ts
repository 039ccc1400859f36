import { afterEach, describe, expect, it, vi } from 'vitest'
import { createApiHandler } from '../api/handler'
import { createEditorHandler } from '../editor/server/handler'
import { clientOf } from '../editor/server/testing/client'
import { exportBackup } from '../store/backup/export'
import { importLines } from '../testing/backup'
import { bothDatabases, instanceOf } from '../testing/databases'
import { forwarded, site } from '../testing/site'
import { getResolvedConfig } from '../tenant/theming'
import { findDraft } from './find-draft'

const GREEN = { color: '#15803d' }
const ROSE = { color: '#e11d48' }
const SEED = { acme: { name: 'Acme', brand: ROSE }, globex: { name: 'Globex' } }
const ROOT = { host: 'example.test' }

afterEach(() => vi.useRealTimers())

/** An app's own table, with no rules of its own. */
function ownStorage() {
  const rows = []
  const find = (tenant, id) => rows.find((row) => row.tenant === tenant && row.id === id)
  return {
    rows,
    add: (tenant, preview) => rows.push({ tenant, ...preview, expiresAt: new Date(preview.expiresAt) }),
    get: find,
    list: (tenant) => rows.filter((row) => row.tenant === tenant),
    remove: (tenant, id) => find(tenant, id) && rows.splice(rows.indexOf(find(tenant, id)), 1),
  }
}

function appOf(config, options = {}) {
  const app = site(config)
  const storage = { load: () => ({}), save: () => true }
  const editorOf = (tenant) =>
    clientOf(
      createEditorHandler(app.theming, { authorize: () => ({ tenant, author: 'ann' }), storage, ...options }),
    )
  const call = editorOf('acme')
  const tokenOf = (url) => new URL(url).searchParams.get('preview')
  return {
    ...app,
    call,
    editorOf,
    tokenOf,
    create: async (body = {}, headers = {}) =>
      (await call('POST /previews', { brand: GREEN, ...body }, headers)).json,
    open(url, host = new URL(url).host) {
      const { pathname, search } = new URL(url)
      return app.send(host, pathname + search)
    },
    draftOf: async (url, id = 'acme') =>
      findDraft(getResolvedConfig(app.theming), await app.theming.getTenant(id), tokenOf(url)),
  }
}

const primaryOf = (tenant) => tenant?.brand.themes.light.tokens.primary
const loaderOf =
  (tenants) =>
  async ({ id, domain }) =>
    id
      ? tenants[id]
      : Object.entries(tenants)
          .map(([id, one]) => ({ id, ...one }))
          .find((one) => one.domains?.includes(domain))
const ownApp = (config = {}, options = {}) =>
  appOf({ tenants: loaderOf(SEED), previews: ownStorage(), ...config }, options)

const databases = bothDatabases()
const withStore =
  ({ newUrl }) =>
  async () =>
    appOf({ tenants: instanceOf(await newUrl(), SEED) })

describe.each([
  ...databases.map((database) => [`the store on ${database.kind}`, withStore(database)]),
  ["an app's own storage", async () => ownApp()],
])('with %s', (_, start) => {
  it('a link shows its draft for its own tenant alone, until it is revoked', async () => {
    const app = await start()
    const created = await app.call('POST /previews', { brand: GREEN, defaultTheme: 'dark' })
    expect(created).toMatchObject({
      status: 201,
      json: { url: expect.stringMatching(/^http:\/\/acme\.example\.test\//) },
    })
    const { url, expiresAt } = created.json
    expect(await app.draftOf(url)).toMatchObject({
      id: 'acme',
      name: 'Acme',
      defaultTheme: 'dark',
      preview: { expiresAt },
    })
    expect(primaryOf(await app.draftOf(url))).toBe(GREEN.color)
    expect(primaryOf(await app.theming.getTenant('acme'))).toBe(ROSE.color)
    expect(await app.draftOf(url, 'globex')).toBeUndefined()
    expect(await app.draftOf(url, 'default')).toBeUndefined()
    expect(await app.draftOf(url.replace('=acme.', '=globex.'), 'globex')).toBeUndefined()

    const [listed] = (await app.call('GET /previews')).json.previews
    expect(listed).toEqual({
      id: expect.any(String),
      author: 'ann',
      createdAt: expect.any(String),
      expiresAt,
    })
    expect(created.headers.get('location')).toBe(`/api/brand/previews/${listed.id}`)
    const other = app.editorOf('globex')
    expect((await other('GET /previews')).json.previews).toEqual([])
    await other(`DELETE /previews/${listed.id}`)
    expect(await app.draftOf(url)).toBeDefined()

    expect((await app.call(`DELETE /previews/${listed.id}`)).status).toBe(204)
    expect(await app.draftOf(url)).toBeUndefined()
    expect((await app.open(url)).status).toBe(410)
  })

  it('a link expires, and its row goes', async () => {
    const app = await start()
    const { url } = await app.create({ expiresIn: 60 })
    expect((await app.open(url)).headers.get('set-cookie')).toContain('Max-Age=60;')
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 })
    expect(await app.draftOf(url)).toBeUndefined()
    expect((await app.call('GET /previews')).json.previews).toEqual([])
    vi.useRealTimers()
    expect((await app.call('GET /previews')).json.previews).toEqual([])
  })
})

describe.each(databases)('the store on $kind', ({ newUrl }) => {
  it("keeps a draft's uploads for as long as its link lives", async () => {
    const store = instanceOf(await newUrl(), SEED)
    const upload = (number) => store.putAsset('acme', { type: 'image/png', bytes: Uint8Array.of(number) })
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 1000 })
    const [logo, unused] = [await upload(200), await upload(201)]
    vi.useRealTimers()
    await appOf({ tenants: store }).create({ brand: { logo: { light: logo } }, expiresIn: 60 })
    for (let number = 0; number < 50; number++) await upload(number)
    expect(await store.getAsset(unused)).toBeUndefined()
    expect(await store.getAsset(logo)).toBeDefined()
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 })
    await upload(50)
    expect(await store.getAsset(logo)).toBeUndefined()
  })

  it('backs up links without their tokens, and deletes them with their tenant', async () => {
    const [from, to] = [await newUrl(), await newUrl()]
    const first = appOf({ tenants: instanceOf(from, SEED) })
    const { url } = await first.create()
    let backup = ''
    expect(await exportBackup(from, (text) => void (backup += text))).toMatchObject({ previews: 1 })
    expect(backup).toContain('"version":3')
    expect(backup).not.toContain(first.tokenOf(url).slice('acme.'.length))

    await importLines(to, backup.split('\n'))
    const store = instanceOf(to)
    const second = appOf({ tenants: store })
    expect(primaryOf(await second.draftOf(url))).toBe(GREEN.color)
    await store.delete('acme')
    await store.put('acme', { name: 'Another' })
    expect(await second.draftOf(url)).toBeUndefined()
  })
})

it("a draft is limited by the tenant's plan and parent, as they are now", async () => {
  const store = instanceOf(await databases[0].newUrl())
  await store.put('agency', { name: 'Agency', brand: { logo: { light: '/agency.svg' } } })
  await store.put('acme', { name: 'Acme', parent: 'agency' })
  const app = appOf({ tenants: store })
  const { url } = await app.create({ brand: { ...GREEN, tokens: { radius: '3px' } } })
  const read = async () => {
    const { logo, themes } = (await app.draftOf(url)).brand
    return { logo: logo.light, ...themes.light.tokens }
  }
  expect(await read()).toMatchObject({ logo: '/agency.svg', primary: GREEN.color, radius: '3px' })
  await store.put('acme', { name: 'Acme', parent: 'agency', allow: ['color'] })
  expect((await read()).radius).not.toBe('3px')
  await store.put('agency', {
    name: 'Agency',
    locked: ['color'],
    brand: { ...ROSE, logo: { light: '/new.svg' } },
  })
  expect(await read()).toMatchObject({ logo: '/new.svg', primary: ROSE.color })
})

it.each([
  [{}, 'brand'],
  [{ brand: 'green' }, 'brand'],
  [{ brand: { color: 'nope' } }, 'brand.color'],
  [{ brand: {}, defaultTheme: 'dusk' }, 'defaultTheme'],
  [{ brand: {}, expiresIn: 0 }, 'expiresIn'],
  [{ brand: {}, expiresIn: 31 * 24 * 60 * 60 }, 'expiresIn'],
  [{ brand: {}, labels: { title: ' ', exit: 'Out' } }, 'labels.title'],
  [{ brand: {}, allow: ['css'] }, 'allow'],
])('%j is refused for its %s', async (body, path) => {
  const app = ownApp()
  expect(await app.call('POST /previews', body)).toMatchObject({ status: 422, json: { issues: [{ path }] } })
  expect((await app.call('GET /previews')).json.previews).toEqual([])
})

it('a tenant has at most 50 links', async () => {
  const app = ownApp()
  for (let count = 0; count < 50; count++) await app.create({ brand: {} })
  expect(await app.create()).toMatchObject({
    error: 'too-many',
    message: expect.stringContaining('Revoke one'),
  })
})

describe('where a link leads', () => {
  const WITH_DOMAIN = { acme: { name: 'Acme', domains: ['acme.test'], primaryDomain: 'acme.test' } }
  const BY_SESSION = {
    selectTenant: { cookie: false, resolve: ({ cookies }) => cookies.get('session')?.value },
  }

  it.each([
    ['its subdomain', {}, undefined, 'http://acme.example.test/'],
    ['its primary domain', { tenants: loaderOf(WITH_DOMAIN) }, undefined, 'http://acme.test/'],
    ['its path', { selectTenant: { path: '/t' } }, undefined, 'http://example.test/t/acme'],
    ['the root, where a session chooses', BY_SESSION, undefined, 'http://example.test/'],
    [
      'a page that the app names',
      {},
      'http://acme.example.test/shop?a=1',
      'http://acme.example.test/shop?a=1',
    ],
    ['a path that the app names', BY_SESSION, '/dashboard', 'http://example.test/dashboard'],
  ])('to %s', async (_, config, siteUrl, page) => {
    const app = ownApp(config, { siteUrl: () => siteUrl })
    const response = await app.open((await app.create({}, ROOT)).url)
    expect([response.status, response.headers.get('location')]).toEqual([303, page])
  })

  it("from another tenant's domain, as an agency's editor is, to its subdomain", async () => {
    expect((await ownApp().create({}, { host: 'agency.test' })).url).toMatch(
      /^http:\/\/acme\.example\.test\//,
    )
  })

  it('on a shared host, it lends its look to someone with no account, but not its id, and not to another tenant', async () => {
    const app = ownApp(BY_SESSION)
    const { url } = await app.create({}, ROOT)
    expect(await app.draftOf(url, 'default')).toMatchObject({ id: 'default', name: 'Acme' })
    expect(primaryOf(await app.draftOf(url, 'default'))).toBe(GREEN.color)
    expect(await app.draftOf(url, 'globex')).toBeUndefined()
  })

  it('follows a primary domain that was set later, and never leaves the site', async () => {
    const tenants = { ...SEED }
    const app = ownApp({ tenants: loaderOf(tenants) })
    const { url } = await app.create()
    const away = await app.open(`${url}&returnTo=https://elsewhere.test/`)
    expect(away.headers.get('location')).toBe('http://acme.example.test/')
    Object.assign(tenants, WITH_DOMAIN)
    app.theming.invalidate()
    const moved = (await app.open(url)).headers.get('location')
    expect(moved).toBe(url.replace('acme.example.test', 'acme.test'))
    expect((await app.open(`${moved}).`)).status).toBe(303)
  })
})

it('only the pages of a browser with the cookie are marked as private', async () => {
  const app = ownApp()
  const opened = await app.open((await app.create()).url)
  expect(opened.headers.get('set-cookie')).toMatch(/^tincture-preview=acme\.\w+; Path=\/; .*HttpOnly$/)
  const cookie = opened.headers.get('set-cookie').split(';')[0]
  const marks = async (path, headers) => {
    const response = await app.send('acme.example.test', path, headers)
    return ['cache-control', 'x-robots-tag'].map((name) => response.headers.get(name))
  }
  expect(await marks('/pricing', { cookie })).toEqual(['private, no-store', 'noindex'])
  expect(await marks('/pricing')).toEqual([null, null])
  expect(await marks('/_next/static/app.js', { cookie })).toEqual([null, null])
})

it('when the storage fails, pages go on and a link says to try again', async () => {
  const previews = ownStorage()
  const app = ownApp({ previews })
  const { url } = await app.create()
  const log = vi.spyOn(console, 'warn').mockImplementation(() => {})
  previews.get = () => Promise.reject(new Error('No connection.'))
  expect((await app.open(url)).status).toBe(503)
  const page = await app.send('acme.example.test', '/', { cookie: `tincture-preview=${app.tokenOf(url)}` })
  expect(forwarded(page)).toBeDefined()
  expect(log).toHaveBeenCalledWith(expect.stringContaining('No connection.'))
  log.mockRestore()
})

describe('an app without previews says why', () => {
  it.each([
    [{ rendering: 'cached', dynamicPaths: [] }, 'stay out of caches'],
    [{ sharedPaths: ['/'] }, 'stay out of caches'],
    [{ previews: false }, 'turned off'],
  ])('%j', async (config, reason) => {
    const store = instanceOf(await databases[0].newUrl(), SEED)
    const { url } = await appOf({ tenants: store }).create()
    const app = appOf({ tenants: store, ...config })
    expect(await app.draftOf(url)).toBeUndefined()
    expect((await app.call('GET /')).json.features.previews).toBe(false)
    const api = clientOf(createApiHandler(app.theming, { token: 'secret' }), {
      ...ROOT,
      authorization: 'Bearer secret',
    })
    expect(await api('POST /acme/previews', { brand: {} })).toMatchObject({
      status: 404,
      json: { code: 'no-previews', message: expect.stringContaining(reason) },
    })
  })

  it('in its config', async () => {
    expect((await ownApp({ previews: undefined }).create()).message).toContain('Set "previews"')
    expect(() => ownApp({ rendering: 'cached' })).toThrow('previews: A draft must stay out of caches')
    expect(() => ownApp({ previews: { get() {} } })).toThrow('add, get, list and remove')
  })
})
