import { join } from 'node:path'
import { sql } from 'kysely'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { getResolvedConfig, defineTheming } from '../tenant/theming'
import { backupOf, importLines, manyTenants } from '../testing/backup'
import { tincture } from '../testing/cli'
import { bothDatabases, instanceOf, tablesOf } from '../testing/databases'
import { folderWith } from '../testing/folder'
import { captureWarnings } from '../testing/log'
import { proxyTo } from '../testing/postgres-proxy'
import { watchChanges } from './changes'
import { connect } from './open'
import { openStore } from './store'

const databases = bothDatabases()
const [, postgres] = databases
const shop = { domain: 'shop.test' }
// Nothing expires this cache but a change, so the timeout is no test of speed.
const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })

function appOn(url) {
  const store = instanceOf(url)
  const { tenants } = getResolvedConfig(defineTheming({ tenants: store, rootDomain: 'example.test' }))
  const nameOf = async (query) => (await tenants.get(typeof query === 'string' ? { id: query } : query))?.name
  return { store, nameOf }
}

async function expectWritesToSpread(here, there) {
  async function expectAfter(write, query, name) {
    for (const app of [here, there]) expect(await app.nameOf(query)).not.toBe(name)
    await write()
    expect(await here.nameOf(query)).toBe(name)
    await eventually(() => there.nameOf(query)).toBe(name)
  }
  const { store } = here
  await expectAfter(() => store.put('a', { name: 'New' }), 'a', 'New')
  await expectAfter(() => store.put('a', { name: 'Renamed' }), 'a', 'Renamed')
  await expectAfter(() => store.put('a', { name: 'A', domains: [shop.domain] }), shop, 'A')
  const handOver = () =>
    store.put('a', { name: 'A' }).then(() => store.put('b', { name: 'B', domains: [shop.domain] }))
  await expectAfter(handOver, shop, 'B')
  await expectAfter(() => store.delete('a'), 'a', undefined)
  await expectAfter(() => store.delete('b'), shop, undefined)
}

describe.each(databases)('on $kind', ({ newUrl }) => {
  it('makes no query for a warm tenant, domain or miss, even after another tenant changes', async () => {
    const { store, nameOf } = appOn(await newUrl())
    await store.put('a', { name: 'A', domains: [shop.domain] })
    const lookUp = () => Promise.all(['a', shop, 'none'].map(nameOf))
    const resolve = vi.spyOn(store, 'resolve')
    await lookUp()
    expect(await lookUp()).toEqual(['A', 'A', undefined])
    expect(resolve).toHaveBeenCalledTimes(3)
    await store.put('b', { name: 'B' })
    await Promise.all(['a', shop].map(nameOf))
    expect(resolve).toHaveBeenCalledTimes(3)
  })

  it('shows a write at once on its own instance, and then on another', async () => {
    const url = await newUrl()
    await expectWritesToSpread(appOn(url), appOn(url))
  })

  it('shows an import of more tenants than are named one by one, and a write from the command line', async () => {
    const url = await newUrl()
    const { nameOf } = appOn(url)
    expect(await nameOf('t599')).toBeUndefined()
    for (const name of ['Old', 'New']) {
      await importLines(url, backupOf(manyTenants(600, name)), { replace: true })
      await eventually(() => Promise.all(['t0', 't599', { domain: 't9.test' }].map(nameOf))).toEqual([
        name,
        name,
        name,
      ])
    }
    await tincture(['tenants', 'put', 't0', '-', '--database', url], { input: '{"name":"Typed"}' })
    await eventually(() => nameOf('t0')).toBe('Typed')
  })
})

describe('on PostgreSQL', () => {
  it('learns of a write by notice alone', async () => {
    const url = await postgres.newUrl()
    const store = instanceOf(url)
    await store.check()
    const connection = await connect(url)
    const changed = []
    const watcher = watchChanges(connection, 0, (id) => changed.push(id), 3_600_000)
    onTestFinished(() => watcher.stop().then(connection.close))
    // The first poll may catch the first write, but only a notice can start another.
    for (const id of ['a', 'b', 'c']) {
      await store.put(id, { name: id })
      await eventually(() => changed).toContain(id)
    }
  })

  it('learns of writes by polling alone, behind a pooler that drops notices', async () => {
    const url = await postgres.newUrl()
    const pooler = await proxyTo(url, { dropNotices: true })
    await expectWritesToSpread(appOn(url), appOn(pooler.url))
    expect(pooler.dropped).toBeGreaterThanOrEqual(6)
  })

  it('carries on after its listening connection is killed', async () => {
    captureWarnings()
    const url = await postgres.newUrl()
    const [writer, { nameOf }] = [instanceOf(url), appOn(`${url}?application_name=reader`)]
    await nameOf('a')
    await writer.put('a', { name: 'Before' })
    await eventually(() => nameOf('a')).toBe('Before')
    const kill = sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'reader'`
    expect((await kill.execute(await tablesOf(writer))).rows.length).toBeGreaterThanOrEqual(2)
    await writer.put('a', { name: 'After' })
    await eventually(() => nameOf('a')).toBe('After')
  })

  it('serves known tenants while the database is silent, refuses the rest, and catches up', async () => {
    captureWarnings()
    const url = await postgres.newUrl()
    const [writer, proxy] = [instanceOf(url), await proxyTo(url)]
    await writer.put('a', { name: 'Before', domains: [shop.domain] })
    const { store, nameOf } = appOn(`${proxy.url}?connect_timeout=1`)
    const known = () => Promise.all(['a', shop].map(nameOf))
    await known()

    proxy.goSilent()
    await writer.put('a', { name: 'Meanwhile', domains: [shop.domain] })
    const writes = Array.from({ length: 40 }, () => store.put('b', { name: 'B' }).catch(({ code }) => code))
    await expect(nameOf('unknown')).rejects.toMatchObject({ name: 'TenantUnavailableError' })
    expect(await Promise.all(writes)).toEqual(Array(40).fill('unavailable'))
    expect(await known()).toEqual(['Before', 'Before'])

    proxy.recover()
    await eventually(known).toEqual(['Meanwhile', 'Meanwhile'])
    expect(await store.put('b', { name: 'B' })).toMatchObject({ revision: 1 })
  })
})

it("with no poll, a cached tenant expires, so another process's write still shows", async () => {
  const url = `file:${join(folderWith(), 'test.db')}`
  const [writer, reader] = [instanceOf(url), openStore(url, undefined, undefined, false)]
  onTestFinished(() => reader.close())
  const theming = defineTheming({ tenants: reader })
  const name = async () => (await theming.getTenant('a')).name
  await writer.put('a', { name: 'Old' })
  await name()
  await writer.put('a', { name: 'New' })
  expect(await name()).toBe('Old')

  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000)
  onTestFinished(() => clock.mockRestore())
  await eventually(name).toBe('New')
})
