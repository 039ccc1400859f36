import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { instanceOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'

const newUrl = () => `file:${join(folderWith(), 'data', 'test.db')}`

/** Runs `code` in a process of its own. There, `await pause()` reports in and waits for `resume`. */
function processOn(url, code) {
  const script = `
    import { once } from 'node:events'
    import { inWriteTransaction } from './lib/store/changes'
    import { openDatabase } from './lib/store/open'
    import { openStore } from './lib/store/store'
    const url = ${JSON.stringify(url)}
    const pause = () => (console.log('paused'), once(process.stdin.resume(), 'end'))
    ${code}`
  const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exit = once(child, 'exit').then(([status]) => status)
  onTestFinished(async () => void (child.kill(), await exit))
  return { paused: once(child.stdout, 'data'), resume: () => (child.stdin.end(), exit) }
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
  const holder = processOn(url, 'await inWriteTransaction(await openDatabase(url), pause)')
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
