import { join } from 'node:path'
import { sql } from 'kysely'
import { expect, test, vi } from 'vitest'
import { defineTheming } from '../../..'
import { snippets } from '../../../../e2e/package/project'
import { bothDatabases, instanceOf, poolAt, tablesOf } from '../../../testing/databases'
import { folderWith } from '../../../testing/folder'
import { createEditorHandler } from '../handler'
import { clientOf } from '../testing/client'

vi.mock('../run-in-worker', () => ({
  runInWorker: async (task, input) =>
    task === 'readLogo' ? { type: 'image/svg+xml', bytes: input } : { family: 'Face', bytes: input.upload },
}))

const databases = bothDatabases()
const [RED, BLUE] = [{ brand: { color: '#e11d48' } }, { brand: { color: '#0000ff' }, defaultTheme: 'dark' }]
const SVG = Buffer.from('<svg/>')
const ifMatch = ({ revision }) => ({ 'if-match': `"${revision}"` })

/** One instance of an app whose only company is Acme. */
function appOver(storage, tenant = 'acme') {
  const theming = defineTheming({
    tenants: async ({ id }) => {
      const { brand, defaultTheme } = (await storage.load(id)) ?? {}
      return id === 'acme' ? { name: 'Acme', brand, defaultTheme } : null
    },
  })
  const call = clientOf(
    createEditorHandler(theming, { authorize: () => ({ tenant, author: 'jo' }), storage }),
  )
  return { theming, call, published: async () => (await call('GET /')).json.published }
}

function inMemory(brand = undefined, more = {}) {
  return { load: () => ({ brand }), save: async (_id, next) => !!(brand = next.brand), ...more }
}

test("the guide's one column loses no write, even between two servers", async () => {
  const db = poolAt(await databases[1].newUrl())
  await db.query("create table companies (slug text, design jsonb); insert into companies values ('acme')")
  vi.stubGlobal('db', db)
  const folder = folderWith({
    'db.ts': 'export const db = globalThis.db',
    'storage.ts': snippets('docs/editor.md', 'Your own table')['lib/storage.ts'],
  })
  const { storage } = await import(join(folder, 'storage.ts'))

  // Both servers have read the row before either writes.
  let arrive
  const bothArrived = new Promise((resolve) => (arrive = vi.fn(resolve).mockImplementationOnce(() => {})))
  const save = async (...args) => (arrive(), await bothArrived, storage.save(...args))
  const [one, other] = [appOver({ ...storage, save }), appOver({ ...storage, save })]
  const { features, published } = (await one.call('GET /')).json
  expect(features).toMatchObject({ history: false, uploads: false })
  const answers = await Promise.all([
    one.call('PUT /', RED, ifMatch(published)),
    other.call('PUT /', BLUE, ifMatch(published)),
  ])
  const [won, lost] = answers.toSorted((a, b) => a.status - b.status)
  expect([won.status, lost.status]).toEqual([200, 412])
  expect(lost.json.published).toEqual(won.json)
  expect(won.json.author).toBe('jo')

  expect((await one.call('PUT /', BLUE, ifMatch(won.json))).status).toBe(200)
  expect((await one.theming.getTenant('acme')).defaultTheme).toBe('dark')
  expect((await one.call('GET /revisions')).json.code).toBe('no-history')
  expect((await one.call('POST /logos', SVG)).json.code).toBe('no-uploads')
})

test.each(databases)(
  'with tables for history and files, on $kind, all of the editor works',
  async ({ newUrl }) => {
    const db = await tablesOf(instanceOf(await newUrl()))
    const rows = async (query) => (await query.execute(db)).rows
    const designs = async (query) => (await rows(query)).map(({ design }) => JSON.parse(design))
    await rows(
      sql`create table designs (slug text, revision integer, design text, primary key (slug, revision))`,
    )
    await rows(sql`create table files (name text primary key, type text, base64 text)`)
    const list = (id, { limit, offset }) =>
      designs(
        sql`select design from designs where slug = ${id} order by revision desc limit ${limit} offset ${offset}`,
      )
    const { theming, call, published } = appOver({
      load: async (id) => (await list(id, { limit: 1, offset: 0 }))[0],
      async save(id, next) {
        const values = sql.join([id, next.revision, JSON.stringify(next)])
        return (
          (await rows(sql`insert into designs values (${values}) on conflict do nothing returning slug`))
            .length > 0
        )
      },
      history: {
        list,
        get: async (id, n) =>
          (await designs(sql`select design from designs where slug = ${id} and revision = ${n}`))[0],
      },
      putAsset: (_id, { name, type, bytes }) =>
        rows(sql`insert into files values (${name}, ${type}, ${Buffer.from(bytes).toString('base64')})`),
      async getAsset(name) {
        const [file] = await rows(sql`select * from files where name = ${name}`)
        return file && { type: file.type, bytes: Buffer.from(file.base64, 'base64') }
      },
    })

    const { path } = (await call('POST /logos', SVG)).json
    expect((await call(`GET ${path.slice('/api/brand'.length)}`)).text).toBe('<svg/>')
    const withLogo = { brand: { ...RED.brand, logo: { light: path } } }
    for (const design of [withLogo, BLUE]) await call('PUT /', design, ifMatch(await published()))
    expect((await call('GET /revisions?limit=1')).json).toMatchObject({
      revisions: [{ revision: 2, design: BLUE }],
      total: 2,
    })
    expect((await call('POST /revisions/1/restore', undefined, ifMatch({ revision: 1 }))).status).toBe(412)
    expect((await call('POST /revisions/9/restore')).status).toBe(404)
    expect((await call('POST /revisions/1/restore')).json).toMatchObject({ revision: 3, design: withLogo })
    expect((await theming.getTenant('acme')).brand.logo.light).toBe(path)
  },
)

test("a bare brand column notices the app's own writes, and takes one process's writes in turn", async () => {
  const storage = inMemory()
  const { call, published } = appOver(storage)
  const loaded = await published()
  await storage.save('acme', RED)
  expect((await call('PUT /', BLUE, ifMatch(loaded))).status).toBe(412)

  const condition = ifMatch(await published())
  const answers = await Promise.all(
    ['0F62FE', 'teal'].map((color) => call('PUT /', { brand: { color } }, condition)),
  )
  expect(answers.map(({ status }) => status)).toEqual([200, 412])
  expect(storage.load().brand.color.toLowerCase()).toBe('#0f62fe')
  expect((await call('PUT /', { brand: { color: 'loud' } })).status).toBe(422)
})

test('a row with a bad field opens as visitors see it', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { published } = appOver(inMemory({ color: 'dark gren', neutral: null, tokens: { radius: '2px' } }))
  expect((await published()).design).toEqual({ brand: { tokens: { radius: '2px' } } })
})

test('a logo and a font in a bucket are published by their URLs', async () => {
  const { theming, call } = appOver(inMemory({}, { putAsset: (_id, { name }) => `https://cdn.test/${name}` }))
  const { path } = (await call('POST /logos', SVG)).json
  const { src } = (await call('POST /fonts', SVG)).json
  expect([path, src]).toEqual(
    ['svg', 'woff2'].map((end) => expect.stringMatching(`^https://cdn.test/\\w+.${end}$`)),
  )
  const brand = { logo: { light: path }, fonts: [{ family: 'Face', src }] }
  expect((await call('PUT /', { brand })).status).toBe(200)
  expect((await theming.getTenant('acme')).brand).toMatchObject(brand)
})

test("storage is asked only for a file's name, and only for a tenant that the loader has", async () => {
  const storage = inMemory({}, { getAsset: vi.fn(), save: vi.fn() })
  expect((await appOver(storage).call('GET /assets/..%2F.env')).status).toBe(404)
  for (const id of ['nobody', 'default'])
    expect((await appOver(storage, id).call('PUT /', RED)).status).toBe(404)
  expect(storage.getAsset).not.toHaveBeenCalled()
  expect(storage.save).not.toHaveBeenCalled()
})

test.each([
  ['PUT /', RED, { save: () => {} }, 'storage.save must return'],
  ['PUT /', RED, { save: () => ({ count: 0 }) }, 'storage.save must return'],
  ['PUT /', RED, { history: { list: () => [] } }, 'must return the "revision"'],
  ['POST /logos', SVG, { putAsset: () => {} }, 'add getAsset'],
  ['POST /logos', SVG, { putAsset: () => 'http://cdn.test/a.svg' }, 'Return an https URL'],
  ['GET /', undefined, { load: () => ({ brand: '{}' }) }, 'JSON.parse'],
])('%s names a mistake in the storage, in the log', async (route, body, mistake, words) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect((await appOver(inMemory({}, mistake)).call(route, body)).status).toBe(500)
  expect(String(log.mock.lastCall)).toContain(words)
})
