import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { bothDatabases, instanceOf, tablesOf } from '../testing/databases'
import { createStore } from './store'

const seed = {
  acme: { name: 'Acme', domains: ['shop.acme.test', 'shop.example.test'] },
  globex: { name: 'Globex' },
}
const idsOf = async (store) => (await store.list()).tenants.map(({ id, revision }) => `${id}@${revision}`)

describe.each(bothDatabases())('on $kind', ({ kind, newUrl }) => {
  it('migrates and seeds once when instances start together', async () => {
    const url = await newUrl()
    const stores = Array.from({ length: 6 }, () => instanceOf(url, seed))
    expect(await Promise.all(stores.map((store) => store.check()))).toEqual(Array(6).fill(kind))
    expect(await idsOf(stores[0])).toEqual(['acme@1', 'globex@1'])
    expect((await stores[0].get('acme')).tenant.domains).toEqual(['shop.acme.test'])
  })

  it('does not bring back deleted seeds, or seed a database that started without', async () => {
    const [used, bare] = [await newUrl(), await newUrl()]
    const store = instanceOf(used, seed)
    for (const id of Object.keys(seed)) await store.delete(id)
    await instanceOf(bare, {}).check()
    for (const url of [used, bare]) expect(await idsOf(instanceOf(url, seed))).toEqual([])
  })

  it('refuses a database from a newer release', async () => {
    const url = await newUrl()
    const tables = await tablesOf(instanceOf(url))
    await tables
      .updateTable('tincture_meta')
      .set({ value: 99 })
      .where('name', '=', 'version:tenant')
      .execute()
    await expect(instanceOf(url).check()).rejects.toMatchObject({
      code: 'incompatible',
      message: expect.stringMatching(/newer release.*version 99/),
    })
  })

  it("runs an app's new migrations only, and none of a set that fails", async () => {
    const store = instanceOf(await newUrl())
    const create = (name) => (db) => db.schema.createTable(name).addColumn('id', 'text').execute()
    await store.database('notes', [create('one')])
    await expect(store.database('notes', [create('one'), create('two'), create('one')])).rejects.toThrow(
      'exists',
    )
    const { db } = await store.database('notes', [create('one'), create('two')])
    expect(await db.selectFrom('two').selectAll().execute()).toEqual([])
  })

  it("rolls an app's transaction back to a savepoint", async () => {
    const create = (db) => db.schema.createTable('notes').addColumn('text', 'text').execute()
    const { db } = await instanceOf(await newUrl()).database('notes', [create])
    const transaction = await db.startTransaction().execute()
    await transaction.insertInto('notes').values({ text: 'kept' }).execute()
    const inner = await transaction.savepoint('a "point"').execute()
    await inner.insertInto('notes').values({ text: 'undone' }).execute()
    await inner.rollbackToSavepoint('a "point"').execute()
    await inner.releaseSavepoint('a "point"').execute()
    await transaction.commit().execute()
    expect(await db.selectFrom('notes').selectAll().execute()).toEqual([{ text: 'kept' }])
  })
})

it.each(['mysql://user:secret@127.0.0.1/db', 'file::memory:', 'data/x.db'])(
  'refuses the URL %s without repeating it',
  async (url) => {
    await expect(instanceOf(url).check()).rejects.toThrow(
      /^DATABASE_URL must look like "file:data\/tincture.db" or "postgres:\/\/…".$/,
    )
  },
)

it('refuses a PostgreSQL URL that cannot be parsed, without repeating it', async () => {
  await expect(instanceOf('postgres://user:se#cret@127.0.0.1/db').check()).rejects.toMatchObject({
    code: 'incompatible',
    message: expect.stringMatching(/^DATABASE_URL cannot be used: Invalid URL\. .*percent-encoded\.$/),
  })
})

it('refuses to start on Cloudflare Workers, and names what works there', () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' })
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(() => createStore()).toThrow(/Workers do not allow. Set "tenants" to a function/)
})
