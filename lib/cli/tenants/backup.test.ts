import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, openSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { tincture } from '../../testing/cli'
import { instanceOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'

const createNotes = (db) => sql`create table notes as select 'kept' as text`.execute(db)
const modeOf = (path) => (statSync(path).mode & 0o777).toString(8)

async function databaseAt(path, id = 'acme') {
  const store = instanceOf(`file:${path}`)
  await store.put(id, { name: id })
  return (await store.database('notes', [createNotes])).db
}

test('backup and restore carry everything, where export and import say what they leave out', async () => {
  const folder = folderWith()
  const [from, to, file] = ['from.db', 'to.db', 'backup.ndjson'].map((name) => join(folder, name))
  const on = (path, ...args) => tincture(args, { env: { DATABASE_URL: `file:${path}` } })
  await databaseAt(from)
  const counts = '1 tenant, 1 revision, 0 assets, 0 deleted ids, 1 app row'
  expect(await on(from, 'backup', file)).toEqual({
    code: 0,
    out: '',
    err: `Backed up ${counts} from ${from}.\n`,
  })
  expect(modeOf(file)).toBe('600')
  expect(await on(to, 'restore', file)).toMatchObject({ code: 0, err: `Restored ${counts} to ${to}.\n` })
  expect(await on(to, 'restore', file)).toMatchObject({
    code: 2,
    err: expect.stringContaining('Use --replace'),
  })
  expect((await on(to, 'restore', file, '--replace')).code).toBe(0)
  expect((await on(to, 'backup')).out).toBe(readFileSync(file, 'utf8'))

  expect((await on(to, 'tenants', 'import', file, '--replace')).err).toContain(
    '"tincture restore" loads everything',
  )
  expect((await on(from, 'tenants', 'export', file)).err).toContain('"tincture backup" has everything')
  expect((await on(to, 'restore', file, '--replace')).err).toContain('This backup has tenants only')
  expect((await on(from, 'backup', `${from}-wal`)).err).toContain('This is the database itself.')
})

test('a backup of a damaged database fails, saves what it can, and spares the last one', async () => {
  const folder = folderWith({ 'last.ndjson': 'sound' })
  const db = await databaseAt(join(folder, 'a.db'))
  await sql`update tincture_meta set value = 0 where name = 'changes'`.execute(db)
  const backUpTo = (name) => tincture(['backup', join(folder, name), '--database', `file:${folder}/a.db`])
  expect(await backUpTo('last.ndjson')).toMatchObject({ code: 2, err: expect.stringContaining('left alone') })
  expect(readFileSync(join(folder, 'last.ndjson'), 'utf8')).toBe('sound')
  expect(await backUpTo('new.ndjson')).toMatchObject({
    code: 1,
    err: expect.stringMatching(/damaged[^]*Backed up 1 tenant/),
  })
})

test.runIf(existsSync('/dev/full'))(
  'a backup to a full disk says so, and is not taken for damage',
  async () => {
    const path = join(folderWith(), 'a.db')
    await databaseAt(path)
    const stdout = openSync('/dev/full', 'w')
    const args = [resolve('bin/tincture.mjs'), 'backup', '--database', `file:${path}`]
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', stdout, 'pipe'] })
    closeSync(stdout)
    expect(status).toBe(2)
    expect(String(stderr)).toMatch(/^[^\n]*no space left[^\n]*\n$/i)
  },
)

test('a database that was never written to is not backed up', async () => {
  const url = `file:${folderWith()}/a.db`
  await instanceOf(url).check()
  expect(await tincture(['backup', '--database', url])).toMatchObject({
    code: 2,
    out: '',
    err: expect.stringContaining('Nothing has ever been written'),
  })
})

test.each([
  [undefined, 'production'],
  ['development', 'development'],
  ['staging', 'staging'],
])(
  "with NODE_ENV %s, the real command backs up the %s file's database, privately",
  async (NODE_ENV, mode) => {
    const modes = ['production', 'development', 'staging']
    const cwd = folderWith(
      Object.fromEntries(modes.map((name) => [`.env.${name}`, `DATABASE_URL=file:${name}.db`])),
    )
    await databaseAt(join(cwd, 'data/tincture.db'), 'old-default')
    await databaseAt(join(cwd, `${mode}.db`), mode)
    const file = join(cwd, 'redirected.ndjson')
    const stdout = openSync(file, 'w', 0o644)
    const options = { cwd, env: { PATH: process.env.PATH, NODE_ENV }, stdio: ['ignore', stdout, 'pipe'] }
    const { stderr } = spawnSync(process.execPath, [resolve('bin/tincture.mjs'), 'backup'], options)
    closeSync(stdout)
    expect(readFileSync(file, 'utf8'), String(stderr)).toContain(`"id":"${mode}"`)
    expect(modeOf(file)).toBe('600')
  },
)

test.each([
  ['backup', 'There is no database at'],
  ['backup a b', 'Expected one FILE, not 2.'],
  ['restore', 'Missing FILE.'],
  ['restore missing.ndjson', 'missing.ndjson: No such file.'],
])('%s fails clearly, and creates no database', async (line, message) => {
  const folder = folderWith()
  const { code, err } = await tincture(line.split(' '), { env: { DATABASE_URL: `file:${folder}/a.db` } })
  expect([code, readdirSync(folder)]).toEqual([2, []])
  expect(err).toContain(message)
})
