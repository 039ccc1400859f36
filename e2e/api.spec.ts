import { once } from 'node:events'
import http from 'node:http'
import { expect, test } from '@playwright/test'
import Database from 'libsql'
import { BEARER, call, described, rounded, tenantsOf } from './support/api'
import { startInstance } from './support/instance'
import { send } from './support/sites'

// One worker, so that the tests share one app. Each has tenants of its own.
test.describe.configure({ mode: 'default' })

let app, tenants
test.beforeAll(async () => (tenants = tenantsOf((app = await startInstance()))))
test.afterAll(() => app.stop())

const pathsOf = ({ json }) => json.issues.map(({ path }) => path).sort()
const idsOf = ({ json }) => json.tenants.map(({ id }) => id)

test('a tenant is created, read, written back and deleted', async () => {
  const tenant = {
    name: 'Café <b>',
    domains: ['Shop.Life.test.'],
    defaultTheme: 'midnight',
    brand: { color: '#e11d48', themes: { midnight: { scheme: 'dark', tokens: { background: '#020617' } } } },
  }
  const stored = { id: 'life', ...tenant, domains: ['shop.life.test'] }
  const created = await tenants.put('/life', tenant)
  expect(created).toMatchObject({ status: 201, headers: { etag: '"1"', location: '/api/tenants/life' } })
  expect(created.json).toEqual(stored)
  const read = await tenants.get('/life')
  expect([read.json, read.headers.etag]).toEqual([stored, '"1"'])
  expect(await tenants.put('/life', read.json)).toMatchObject({ status: 200, headers: { etag: '"2"' } })

  const [item] = (await tenants.get('?search=life')).json.tenants
  expect(item).toEqual({
    ...stored,
    revision: 2,
    author: 'api',
    savedAt: expect.stringMatching(/^\d{4}-.*Z$/),
  })
  expect((await tenants.put('/life', item)).json).toEqual(stored)

  expect((await tenants.delete('/life')).status).toBe(204)
  expect((await tenants.get('/life')).status).toBe(404)
  expect((await tenants.delete('/life')).status).toBe(404)
})

test('the list is searched and paged', async () => {
  for (const id of ['page-c', 'page-a', 'page-b']) await tenants.put(`/${id}`, { name: `Über ${id}` })
  const page = await tenants.get(`?search=${encodeURIComponent('üBER')}&limit=2&offset=1`)
  expect(idsOf(page)).toEqual(['page-b', 'page-c'])
  expect(page.json).toMatchObject({ total: 3, limit: 2, offset: 1 })
  expect(idsOf(await tenants.get(''))).toEqual(expect.arrayContaining(['acme', 'globex', 'initech']))
  expect(idsOf(await tenants.get('?search=%25%00'))).toEqual([])
  for (const limit of ['0', '201', 'ten', '1.5', ''])
    expect(pathsOf(await tenants.get(`?limit=${limit}&offset=-1`))).toEqual(['limit', 'offset'])
  expect(pathsOf(await tenants.get(`?search=${'a'.repeat(301)}`))).toEqual(['search'])
})

test('conditions decide writes and reads', async () => {
  const put = async (headers) => (await tenants.put('/cond', { name: 'C' }, headers)).status
  expect(await put({ 'if-match': '*' })).toBe(412)
  expect(await put({ 'if-none-match': '*' })).toBe(201)
  expect(await put({ 'if-none-match': '*' })).toBe(412)
  expect(await put({ 'if-none-match': '"1"' })).toBe(400)
  for (const tag of ['"2"', '"11"', '"one"', '"1', '']) expect(await put({ 'if-match': tag }), tag).toBe(412)
  for (const tag of ['"1"', '"9", "2"', 'W/"3"', '4', '"5-gzip"', '*'])
    expect(await put({ 'if-match': tag }), tag).toBe(200)

  const get = async (tag) => (await tenants.get('/cond', { 'if-none-match': tag })).status
  expect(await Promise.all(['"7"', '"1", W/"7"', '*', '"6"'].map(get))).toEqual([304, 304, 304, 200])
  expect((await tenants.delete('/cond', { 'if-match': '"6"' })).status).toBe(412)
  expect((await tenants.delete('/cond', { 'if-match': '"7"' })).status).toBe(204)
})

test('any revision can be read and restored', async () => {
  await tenants.put('/past', rounded(1))
  await tenants.put('/past', rounded(2, { name: 'Renamed' }))
  expect((await tenants.get('/past/revisions/1')).json).toMatchObject({ ...rounded(1), revision: 1 })
  expect((await tenants.post('/past/revisions/1/restore', { 'if-match': '"1"' })).status).toBe(412)
  const restored = await tenants.post('/past/revisions/1/restore', { 'if-match': '"2"' })
  expect(restored).toMatchObject({ json: rounded(1, { name: 'Renamed' }), headers: { etag: '"3"' } })
  expect((await send(app.url('past'))).text).toContain('--radius:1px')
  expect((await tenants.get('/past/revisions?limit=2&offset=1')).json).toMatchObject({
    revisions: [{ revision: 2 }, { revision: 1 }],
    total: 3,
  })
  expect((await tenants.get('/nobody/revisions')).status).toBe(404)
  for (const revision of ['4', '0', 'x', '1e0', '9999999999']) {
    expect((await tenants.get(`/past/revisions/${revision}`)).status).toBe(404)
    expect((await tenants.post(`/past/revisions/${revision}/restore`)).status).toBe(404)
  }
})

test('bad input is refused by its cause, and writes nothing', async () => {
  const put = (body) => tenants.put('/bad', body)
  for (const body of ['', '{"name":', Buffer.from('{"name":"\xff"}', 'latin1')])
    expect((await put(body)).json.error).toBe('bad-request')
  for (const body of ['null', '[]', '"Acme"']) expect(pathsOf(await put(body))).toContain('')
  const faulty = { id: 'other', nam: 'B', domains: ['a.localhost'], brand: { color: 'loud' } }
  expect(pathsOf(await put(faulty))).toEqual(['brand.color', 'domains.0', 'id', 'nam', 'name'])
  expect(pathsOf(await put('{"name":"B","__proto__":{}}'))).toEqual(['__proto__'])
  const themes = Object.fromEntries(Array.from({ length: 31 }, (_, n) => [`t${n}`, { scheme: 'dark' }]))
  expect(pathsOf(await put({ name: 'B', brand: { themes } }))).toEqual(['brand.themes'])
  expect((await put({ name: 'B', domains: ['SHOP.acme.test'] })).status).toBe(409)
  for (const id of ['www', 'default', 'Upper', 'a%00b', 'a.b']) {
    expect(pathsOf(await tenants.put(`/${id}`, { name: 'B' }))).toEqual(['id'])
    expect((await tenants.get(`/${id}`)).status).toBe(404)
  }

  const list = '['.repeat(100_000) + ']'.repeat(100_000)
  const nest = `${'{"a":'.repeat(40_000)}1${'}'.repeat(40_000)}`
  for (const deep of [list, nest])
    for (const field of ['"domains":_', '"brand":_', '"brand":{"tokens":{"radius":_}}', '"brand":{"logo":_}'])
      expect((await put(`{"name":"B",${field.replace('_', deep)}}`)).status).toBe(422)
  expect((await tenants.get('/bad')).status).toBe(404)
})

/** Starts a PUT and never ends it, so an answer shows that the server did not wait for the rest. */
async function unfinishedPut(headers, start) {
  const path = '/api/tenants/big'
  const request = http.request({ host: '127.0.0.1', port: app.port, path, method: 'PUT', headers })
  request.write(start)
  const [response] = await once(request, 'response')
  const text = Buffer.concat(await response.toArray()).toString()
  request.destroy()
  return described('PUT', app.url('', path), { status: response.statusCode, headers: response.headers, text })
    .status
}

test('a body over 256 KB is refused without being read to its end', async () => {
  const padded = (bytes) => '{"name":"Big"}'.padEnd(bytes)
  const limit = 256 * 1024
  expect(await unfinishedPut({ ...BEARER, 'content-length': limit + 1 }, '{')).toBe(413)
  expect(await unfinishedPut(BEARER, padded(limit + 1))).toBe(413)
  expect(await unfinishedPut({ 'content-length': limit + 1 }, '{')).toBe(401)
  expect((await tenants.put('/big', padded(limit))).status).toBe(201)
  expect((await tenants.put('/big', padded(limit), { 'transfer-encoding': 'chunked' })).status).toBe(200)
})

test('a write shows on the very next request', async () => {
  const domain = `http://shop.fresh.test:${app.port}/`
  const styled = [app.url('fresh'), domain, `${domain}brand/theme.css`, app.url('fresh', '/brand/brand.json')]
  const expectGone = async (urls) => {
    for (const url of urls) expect((await send(url)).status, url).toBe(404)
  }
  await expectGone(styled)
  for (const pixels of [3, 4]) {
    await tenants.put('/fresh', rounded(pixels, { domains: ['shop.fresh.test'] }))
    for (const url of styled) expect((await send(url)).text, url).toContain(`--radius:${pixels}px`)
  }
  await tenants.put('/fresh', rounded(5))
  await expectGone([domain])
  await tenants.put('/heir', rounded(6, { domains: ['shop.fresh.test'] }))
  expect((await send(domain)).tenant).toBe('heir')
  await tenants.delete('/heir')
  await tenants.delete('/fresh')
  await expectGone(styled)
})

test('a corrupt row spoils one tenant, until a restore', async () => {
  await tenants.put('/spoilt', rounded(1))
  await tenants.put('/spoilt', rounded(2))
  const database = new Database(app.databaseUrl.slice('file:'.length))
  database.exec("update tincture_revisions set tenant = '{' where tenant_id = 'spoilt' and revision = 2")
  database.close()

  expect(await tenants.get('/spoilt')).toMatchObject({
    status: 500,
    json: { error: 'corrupt', message: expect.stringContaining('Revision 2 of tenant "spoilt"') },
  })
  await expect.poll(app.output).toContain('"spoilt" is corrupt')
  const marked = (await tenants.get('')).json.tenants.filter(({ corrupt }) => corrupt)
  expect(marked).toMatchObject([{ id: 'spoilt' }])
  expect(pathsOf(await tenants.put('/spoilt', marked[0]))).toEqual(['corrupt'])
  expect((await call(app.url('acme', '/brand/theme.css'))).status).toBe(200)
  expect((await tenants.post('/spoilt/revisions/1/restore')).json).toMatchObject(rounded(1))
})
