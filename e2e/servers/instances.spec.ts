import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { expect, test } from '@playwright/test'
import pg from 'pg'
import { startPostgres } from '../../lib/testing/postgres'
import { call, rounded, tenantsOf } from '../support/api'
import { startInstance } from '../support/instance'
import { send } from '../support/sites'
import { setupLinkOf } from '../support/studio'

// One worker, since the outages stop the PostgreSQL server that these tests share.
test.describe.configure({ mode: 'default' })

let postgres
const running = []
test.beforeAll(async () => (postgres = await startPostgres()))
test.afterAll(() => postgres?.remove())
test.afterEach(() => Promise.all(running.splice(0).map((app) => app.stop())))

async function start(env) {
  const app = await startInstance(env)
  running.push(app)
  return Object.assign(app, { tenants: tenantsOf(app) })
}

const onPostgres = async (env = {}) => ({ DATABASE_URL: await postgres.createDatabase(), ...env })
const statusOf = async (url) => (await send(url)).status
const health = (app) => call(app.url('', '/api/health'))

async function duringOutage(work) {
  await postgres.stop()
  try {
    return await work()
  } finally {
    await postgres.start()
  }
}

test('two instances that start together agree after each write, and a race has one winner', async () => {
  const env = await onPostgres()
  const apps = await Promise.all([start(env), start(env)])
  const [one, other] = apps
  const urlsOf = (app) => [app.url('both'), `http://both.test:${app.port}/brand/theme.css`]
  const shown = () =>
    Promise.all(
      apps.flatMap(urlsOf).map(async (url) => {
        const { status, text } = await send(url)
        return status === 200 ? text.match(/--radius:(\w+)/)[1] : status
      }),
    )
  const expectEverywhere = (value) => expect.poll(shown).toEqual(Array(4).fill(value))

  await expectEverywhere(404)
  for (const [index, writer] of apps.entries()) {
    await writer.tenants.put('/both', rounded(index + 1, { domains: ['both.test'] }))
    await expectEverywhere(`${index + 1}px`)
  }

  const racers = await Promise.all(
    Array.from({ length: 12 }, (_, index) =>
      apps[index % 2].tenants.put('/both', rounded(10 + index, { domains: ['both.test'] }), {
        'if-match': '"2"',
      }),
    ),
  )
  expect(racers.map(({ status }) => status).sort()).toEqual([200, ...Array(11).fill(412)])
  await expectEverywhere(racers.find(({ status }) => status === 200).json.brand.tokens.radius)
  expect((await other.tenants.get('/both/revisions')).json.total).toBe(3)
  expect((await other.tenants.get('/acme/revisions')).json.total).toBe(1)

  await one.tenants.delete('/both')
  await expectEverywhere(404)
})

test('a warm request makes no tenant query', async () => {
  let sent = ''
  const tap = createServer((client) => {
    const server = connect(postgres.port, '127.0.0.1')
    client.on('data', (chunk) => (sent += chunk))
    client.on('error', () => server.destroy())
    server.on('error', () => client.destroy())
    client.pipe(server).pipe(client)
  })
  await once(tap.listen(0, '127.0.0.1').unref(), 'listening')
  const url = new URL(await postgres.createDatabase())
  url.port = tap.address().port
  const app = await start({ DATABASE_URL: url.href })

  const paths = ['/', '/components', '/brand/theme.css', '/api/tls?domain=globex.localhost']
  const urls = [
    ...paths.map((path) => app.url('acme', path)),
    app.url(''),
    `http://shop.acme.test:${app.port}/`,
  ]
  async function queriesOfVisit() {
    sent = ''
    for (const url of urls) expect(await statusOf(url)).toBe(200)
    expect(await statusOf(app.url('nobody'))).toBe(404)
    // The poll for changes goes on, and reads only the counter.
    return sent.match(/tincture_(?!meta)\w+/g) ?? []
  }
  expect(await queriesOfVisit()).toContain('tincture_revisions')
  expect(await queriesOfVisit()).toEqual([])
  tap.close()
})

test('known tenants outlast an outage, and the rest recovers without a restart', async () => {
  const app = await start(await onPostgres())
  await app.tenants.put('/cold', rounded(1, { domains: ['cold.test'] }))
  const known = [
    app.url(''),
    app.url('acme'),
    app.url('acme', '/brand/theme.css'),
    `http://shop.acme.test:${app.port}/`,
  ]
  const cold = [`http://cold.test:${app.port}/`, app.url('', '/api/tls?domain=cold.test')]
  for (const url of known) await send(url)

  await duringOutage(async () => {
    for (const url of known) expect(await statusOf(url), url).toBe(200)
    expect((await send(app.url(''))).text).toContain('Globex')
    expect((await call(app.url('', '/api/tls?domain=acme.localhost'))).status).toBe(200)
    expect(await statusOf(cold[0])).toBe(503)
    expect(await statusOf(app.url('nobody'))).toBe(503)
    expect(await statusOf(app.url('', '/studio'))).toBe(503)
    const refused = [
      await call(cold[1]),
      await call(`${cold[0]}brand/brand.json`),
      await app.tenants.put('/acme', rounded(2)),
      await app.tenants.delete('/acme'),
      await app.tenants.get(''),
      await health(app),
    ]
    for (const { status, text } of refused) {
      expect(status).toBe(503)
      expect(text).not.toMatch(/127\.0\.0\.1|postgres:/)
    }
  })

  await expect.poll(async () => (await health(app)).json.database).toEqual({ kind: 'postgres', status: 'ok' })
  for (const url of cold) expect(await statusOf(url)).toBe(200)
  expect((await app.tenants.put('/acme', rounded(3), { 'if-match': '"1"' })).status).toBe(200)
  expect((await send(app.url('acme'))).text).toContain('--radius:3px')
})

test('an app that starts during an outage recovers too, and then prints the set-up link', async () => {
  const env = await onPostgres()
  const app = await duringOutage(async () => {
    const app = await start(env)
    expect((await health(app)).status).toBe(503)
    expect(await statusOf(app.url('acme'))).toBe(503)
    expect(await statusOf(app.url(''))).toBe(200)
    expect(app.output()).not.toContain('/studio/join/')
    return app
  })
  await expect.poll(() => app.output()).toContain('/studio/join/')
  expect((await send(setupLinkOf(app))).text).toContain('Create the first operator')
  await expect.poll(async () => (await health(app)).status).toBe(200)
  expect((await send(app.url('acme'))).tenant).toBe('acme')
  expect((await send(app.url(''))).text).toContain('Globex')

  const other = await start(env)
  await other.tenants.put('/acme', rounded(4))
  await expect.poll(async () => (await send(app.url('acme'))).text).toContain('--radius:4px')
})

for (const kind of ['SQLite', 'PostgreSQL'])
  test(`kill -9 during a stream of writes loses no acknowledged one on ${kind}`, async () => {
    const app = await start(kind === 'SQLite' ? {} : await onPostgres())
    const acknowledged = []
    let killed
    async function write(id) {
      for (let pixels = 1; ; pixels++) {
        const saved = await app.tenants.put(`/${id}`, rounded(pixels)).catch((error) => {
          if (!killed || !error.code) throw error
        })
        if (!saved) return
        expect(saved.headers.etag).toBe(`"${pixels}"`)
        if (acknowledged.push([id, pixels]) === 40) killed = app.kill()
      }
    }
    await Promise.all(['a', 'b', 'c', 'd'].map(write))
    await killed

    const { tenants } = await start({ DATABASE_URL: app.databaseUrl })
    for (const [id, pixels] of acknowledged)
      expect((await tenants.get(`/${id}/revisions/${pixels}`)).json).toMatchObject(rounded(pixels))
    // A write that was cut off is whole or absent.
    for (const { id, revision, brand } of (await tenants.get('?search=rounded')).json.tenants) {
      expect(brand).toEqual(rounded(revision).brand)
      expect((await tenants.get(`/${id}/revisions`)).json.total).toBe(revision)
    }
    expect((await tenants.put('/a', rounded(1))).status).toBe(200)
  })

test('DEMO_TENANTS=off starts empty, and a database from a newer release stops the start', async () => {
  const env = await onPostgres({ DEMO_TENANTS: 'off' })
  const app = await start(env)
  expect((await app.tenants.get('')).json.total).toBe(0)
  expect(await statusOf(app.url('acme'))).toBe(404)
  await app.tenants.put('/private', { name: 'A private customer' })
  expect(await send(app.url(''))).toMatchObject({
    status: 200,
    text: expect.not.stringContaining('A private customer'),
  })
  await app.stop()

  const client = new pg.Client(env.DATABASE_URL)
  await client.connect()
  await client.query("update tincture_meta set value = 999 where name = 'version:tenant'")
  await client.end()
  await expect(start(env)).rejects.toThrow(/exited with code 1[^]*newer release of Tincture.*version 999/)
})
