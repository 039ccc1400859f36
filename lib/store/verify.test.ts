import { execFile } from 'node:child_process'
import { closeSync, copyFileSync, openSync, renameSync, statSync, writeSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { sql } from 'kysely'
import { describe, expect, it } from 'vitest'
import { backupLines, backupOf, importLines, manyTenants, restoreLines } from '../testing/backup'
import { bothDatabases, instanceOf, tablesOf } from '../testing/databases'
import { folderWith } from '../testing/folder'
import { captureWarnings } from '../testing/log'
import { programOrSkip } from '../testing/programs'

const databases = bothDatabases()
const [sqlite, postgres] = databases
const damageIn = (store) => store.verify().catch(({ code, message }) => `${code}: ${message}`)

async function filled(url) {
  const store = instanceOf(url)
  await store.database('notes', [(db) => sql`create table notes (text text)`.execute(db)])
  await store.put('acme', { name: 'Acme', domains: ['a.test', 'b.test'] })
  await store.putAsset('acme', { type: 'image/png', bytes: Uint8Array.of(1) })
  for (const id of ['plain', 'gone']) await store.put(id, { name: id })
  await store.delete('gone')
  return store
}

describe.each(databases)('on $kind', ({ newUrl }) => {
  it.each([
    [
      "delete from tincture_revisions where tenant_id = 'acme'",
      'The current revision is missing for "acme".',
    ],
    ["delete from tincture_domains where domain = 'b.test'", 'Domains are missing or extra for "acme".'],
    ["update tincture_meta set value = 1 where name = 'changes'", 'The change counter is behind'],
  ])('notices "%s", and a restore mends it', async (statement, fault) => {
    captureWarnings()
    const url = await newUrl()
    const store = await filled(url)
    const backup = await backupLines(url)
    await store.verify()
    await sql.raw(statement).execute(await tablesOf(store))
    expect(await damageIn(instanceOf(url))).toContain(`corrupt: The database is damaged. ${fault}`)
    await restoreLines(url, backup, { replace: true })
    await instanceOf(url).verify()
  })

  it.each(['notes', 'tincture_assets'])('notices while it runs that the table %s is gone', async (table) => {
    captureWarnings()
    const store = await filled(await newUrl())
    await store.verify()
    await sql`drop table ${sql.id(table)}`.execute(await tablesOf(store))
    await expect.poll(() => damageIn(store), { timeout: 25_000 }).toContain(`Tables are missing: ${table}.`)
  })
})

it('notices a pg_dump that was loaded after the app had started, but not one loaded before', async () => {
  const warnings = captureWarnings()
  const pgDump = await programOrSkip('pg_dump')
  const run = promisify(execFile)
  const [from, started, fresh] = [await postgres.newUrl(), await postgres.newUrl(), await postgres.newUrl()]
  const dump = join(folderWith(), 'dump.sql')
  await (await filled(from)).put('dumped', { name: 'Dumped' })
  await run(pgDump, ['--file', dump, from])
  await instanceOf(started, { demo: { name: 'Demo' } }).check()
  for (const url of [started, fresh]) await run(join(dirname(pgDump), 'psql'), ['--file', dump, url])

  await instanceOf(fresh).verify()
  await expect(instanceOf(started).verify()).rejects.toMatchObject({ code: 'corrupt' })
  expect(warnings()).toMatch(/The current revision is missing for .*"dumped".*tincture restore/)
})

it('notices rows that a tool which ignores foreign keys left behind', async () => {
  captureWarnings()
  const url = await sqlite.newUrl()
  await (await tablesOf(await filled(url))).connection().execute(async (db) => {
    await sql`pragma foreign_keys = off`.execute(db)
    await db.deleteFrom('tincture_tenants').where('id', '=', 'acme').execute()
  })
  expect(await damageIn(instanceOf(url))).toContain(
    'tincture_domains has rows but there is no tenant for "acme".',
  )
  await restoreLines(url, await backupLines(url), { replace: true })
  await instanceOf(url).verify()
})

it('notices a SQLite file with a damaged page that no ordinary query has read', async () => {
  captureWarnings()
  const url = await sqlite.newUrl()
  await importLines(url, backupOf(manyTenants(200)))
  const copy = join(folderWith(), 'copy.db')
  copyFileSync(url.slice(5), copy)
  const file = openSync(copy, 'r+')
  writeSync(file, Buffer.alloc(16_384, 0xff), 0, 16_384, Math.floor(statSync(copy).size / 8192) * 4096)
  closeSync(file)
  const store = instanceOf(`file:${copy}`)
  await store.check()
  expect(await damageIn(store)).toContain(
    `corrupt: The database is damaged. SQLite cannot read all of ${copy}.`,
  )
})

it('notices that another SQLite file was moved into the place of the open one', async () => {
  captureWarnings()
  const url = await sqlite.newUrl()
  const [store, path] = [await filled(url), url.slice(5)]
  copyFileSync(path, `${path}.copy`)
  renameSync(`${path}.copy`, path)
  expect(await damageIn(store)).toContain('was deleted or replaced while it was open')
})
