import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, copyFileSync, existsSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import { expect, it, onTestFinished } from 'vitest'
import { instanceOf, tablesOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'

const newUrl = () => `file:${join(folderWith(), 'data', 'test.db')}`

/** Runs `code` in a process of its own. There, `await pause()` reports in and waits for `resume`. */
function processOn(url, code) {
  const script = `
    import { once } from 'node:events'
    import { inWriteTransaction } from './lib/store/changes'
    import { connect } from './lib/store/open'
    import { openStore } from './lib/store/store'
    const url = ${JSON.stringify(url)}
    const pause = () => (console.log('paused'), once(process.stdin.resume(), 'end'))
    ${code}`
  const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exit = once(child, 'exit').then(([status]) => status)
  onTestFinished(async () => void (child.kill(), await exit))
  return {
    paused: once(child.stdout, 'data'),
    kill: () => (child.kill('SIGKILL'), exit),
    resume: () => (child.stdin.end(), exit),
  }
}

it('migrates and seeds once when processes start on one new file together', async () => {
  const url = newUrl()
  const start = (id) => `
    await import('libsql')
    const store = openStore(url, { demo: { name: 'Demo' } })
    await pause()
    await store.put('${id}', { name: 'Mine' })
    await store.close()`
  const children = ['a', 'b', 'c', 'd'].map((id) => processOn(url, start(id)))
  await Promise.all(children.map(({ paused }) => paused))
  expect(await Promise.all(children.map(({ resume }) => resume()))).toEqual([0, 0, 0, 0])
  const { tenants } = await instanceOf(url).list()
  expect(tenants.map(({ id, revision }) => `${id}@${revision}`).join()).toBe('a@1,b@1,c@1,d@1,demo@1')
})

it('keeps reading while another process holds the lock, and writes once it is free', async () => {
  const url = newUrl()
  const store = instanceOf(url)
  await store.put('a', { name: 'A' })
  const holder = processOn(url, 'await inWriteTransaction(await connect(url), pause)')
  await holder.paused

  const outcomes = []
  const writes = Array.from({ length: 40 }, () =>
    store.put('b', { name: 'B' }).catch(({ code }) => outcomes.push(code)),
  )
  await sleep(50)
  expect((await store.get('a')).revision).toBe(1)
  expect(outcomes).toEqual([])
  await Promise.all(writes)
  expect(outcomes).toEqual(Array(40).fill('unavailable'))

  const waiting = store.put('b', { name: 'B' })
  expect(await holder.resume()).toBe(0)
  expect(await waiting).toMatchObject({ revision: 1 })
})

const logSize = (url) => statSync(`${url.slice(5)}-wal`, { throwIfNoEntry: false })?.size ?? 0

/** The ids in a copy of the main file alone. */
async function idsInCopyOf(url) {
  const copy = join(folderWith(), 'copy.db')
  copyFileSync(url.slice(5), copy)
  return (await instanceOf(`file:${copy}`).list()).tenants.map(({ id }) => id)
}

it('leaves everything in the main file when the process exits without closing, even during a write', async () => {
  const url = newUrl()
  const child = processOn(
    url,
    `const store = openStore(url)
    await store.put('a', { name: 'A' })
    const { db } = await store.database('test', [])
    await db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('tincture_tenants').execute()
      process.exit(143)
    })`,
  )
  expect(await child.resume()).toBe(143)
  expect([logSize(url), await idsInCopyOf(url)]).toEqual([0, ['a']])
})

it('empties the log soon after a write, so that kill -9 leaves none', async () => {
  const url = newUrl()
  const child = processOn(url, `await openStore(url).put('a', { name: 'A' }); await pause()`)
  await child.paused
  await expect.poll(() => logSize(url), { timeout: 15_000 }).toBe(0)
  await child.kill()
  expect(await idsInCopyOf(url)).toEqual(['a'])
})

it('refuses writes once its file is deleted, and makes no new one', async () => {
  const url = newUrl()
  const store = instanceOf(url)
  await store.put('a', { name: 'A' })
  rmSync(url.slice(5))
  const refused = { code: 'unavailable', message: expect.stringContaining('was deleted or replaced') }
  await expect(store.put('b', { name: 'B' })).rejects.toMatchObject(refused)
  await expect(store.checkWrites()).rejects.toMatchObject(refused)
  expect(existsSync(url.slice(5))).toBe(false)
})

it('reports a full disk for as long as writes fail', async () => {
  const store = instanceOf(newUrl())
  await store.put('a', { name: 'A' })
  const limitPages = async (count) =>
    sql.raw(`pragma max_page_count = ${count}`).execute(await tablesOf(store))
  const upload = () => store.putAsset('a', { type: 'image/png', bytes: new Uint8Array(1e6) })
  await limitPages(1)
  await expect(upload()).rejects.toThrow('disk is full')
  await expect(store.checkWrites()).rejects.toThrow('disk is full')
  await limitPages(1e6)
  await upload()
  await store.checkWrites()
})

it('shows a write that was made while it was suspended, on its first request', async () => {
  const url = newUrl()
  const store = instanceOf(url)
  await store.put('a', { name: 'Before' })
  const child = processOn(
    url,
    `import { readSync } from 'node:fs'
    import { defineTheming } from './lib/tenant/theming'
    const { getTenant } = defineTheming({ tenants: openStore(url) })
    await getTenant('a')
    console.log('suspended')
    // No timer runs while this waits, as in an instance that its host has frozen.
    readSync(0, Buffer.alloc(1))
    process.exit((await getTenant('a')).name === 'After' ? 0 : 9)`,
  )
  await child.paused
  await store.put('a', { name: 'After' })
  await sleep(2100)
  expect(await child.resume()).toBe(0)
})

it('opens an earlier copy that was put in its place after closing', async () => {
  const url = newUrl()
  const [path, copy, store] = [url.slice(5), join(folderWith(), 'copy.db'), instanceOf(url)]
  await store.put('early', { name: 'Early' })
  await store.close()
  copyFileSync(path, copy)
  for (let n = 0; n < 20; n++) await store.put(`late${n}`, { name: 'Late' })
  await store.close()
  expect(logSize(url)).toBe(0)
  copyFileSync(copy, path)
  expect(await idsInCopyOf(url)).toEqual(['early'])
})

it.skipIf(process.platform === 'win32')(
  'keeps its files from other users, and mends older ones',
  async () => {
    const url = newUrl()
    const paths = ['', '-wal', '-shm'].map((suffix) => url.slice(5) + suffix)
    const modes = () => paths.map((path) => (statSync(path).mode & 0o777).toString(8))
    await instanceOf(url).put('a', { name: 'A' })
    expect(modes()).toEqual(['600', '600', '600'])
    for (const [before, after] of [
      ['644', '600'],
      ['664', '660'],
      ['640', '640'],
    ]) {
      for (const path of paths) chmodSync(path, before)
      await instanceOf(url).check()
      expect(modes()).toEqual([after, after, after])
    }
  },
)

it('refuses a path that can never be a database, and names the setting', async () => {
  const folder = folderWith({ 'notes.txt': 'Not a database. '.repeat(100) })
  for (const path of [folder, join(folder, 'notes.txt'), join(folder, 'notes.txt', 'inside.db')])
    await expect(instanceOf(`file:${path}`).check()).rejects.toMatchObject({
      code: 'incompatible',
      message: expect.stringContaining(`DATABASE_URL names ${path}, which cannot be opened`),
    })
  expect(existsSync(join(folder, 'notes.txt-wal'))).toBe(false)
})
