import { sql } from 'kysely'
import { describe, expect, it } from 'vitest'
import { backupLines, backupOf, exportLines, importLines, restoreLines } from '../../testing/backup'
import { bothDatabases, instanceOf, tablesOf } from '../../testing/databases'
import { captureWarnings } from '../../testing/log'

const databases = bothDatabases()
const [sqlite, postgres] = databases
const run = (db, statement) => sql.raw(statement).execute(db)
const idsOf = async (store) => (await store.list()).tenants.map(({ id, revision }) => `${id}@${revision}`)

// The children's names sort first, so loading in the order of names would break their keys.
async function createTeams(db) {
  await run(
    db,
    'create table teams (name text primary key, tenant text references tincture_tenants on delete cascade)',
  )
  await run(
    db,
    `create table people (name text primary key,
    team text not null references teams (name) on delete cascade, boss text references people (name))`,
  )
  await run(db, "insert into teams values ('built in', null)")
}
const addTitles = async (db) => {
  await run(db, 'alter table people add column title text')
  await run(db, "update people set title = 'of ' || team")
}
const teamsIn = async (store, migrations = [createTeams]) => (await store.database('teams', migrations)).db
const namesIn = async (db, table) =>
  (await db.selectFrom(table).select('name').execute()).map(({ name }) => name).sort()

async function filled(url) {
  const store = instanceOf(url)
  for (const id of ['acme', 'globex', 'gone']) await store.put(id, { name: id, domains: [`${id}.test`] })
  await store.delete('gone')
  const db = await teamsIn(store)
  await run(db, "insert into teams values ('design', 'acme'), ('sales', 'globex')")
  await run(
    db,
    "insert into people values ('al', 'design', 'bo'), ('bo', 'design', null), ('cy', 'sales', null)",
  )
  return { store, db }
}

it('carries every kind of value from one database to the other and back, and no unrelated table', async () => {
  const createThings = (db, kind) =>
    run(
      db,
      kind === 'sqlite'
        ? `create table "Odd things" (id integer primary key, "the text" text, flag boolean, big integer, ratio real,
            bytes blob, at text, doc text, twice integer generated always as (id * 2))`
        : `create table "Odd things" (id integer generated always as identity primary key, "the text" varchar(99),
            flag boolean, big bigint, ratio double precision, bytes bytea, at timestamptz, doc json,
            twice integer generated always as (id * 2) stored)`,
    )
  const thingsIn = async (url) => (await instanceOf(url).database('things', [createThings])).db
  const urls = [await sqlite.newUrl(), await postgres.newUrl(), await sqlite.newUrl()]
  const source = await thingsIn(urls[0])
  await run(source, 'create table unrelated as select 1 as one')
  const thing = {
    'the text': `'); drop table x; -- "\\n\n🎨`,
    flag: true,
    big: '9007199254740993',
    ratio: 0.1 + 0.2,
    bytes: Uint8Array.of(0, 255),
    at: '2026-01-02T03:04:05.000Z',
    doc: '{"hex": "00"}',
  }
  await source.insertInto('Odd things').values(thing).execute()
  // More than a page and a batch, with empty and missing values.
  const blank = { 'the text': '', flag: false, bytes: new Uint8Array(), at: '2026-01-02T03:04:05.000600Z' }
  await source.insertInto('Odd things').values(Array(600).fill(blank)).execute()

  const original = await backupLines(urls[0])
  expect(JSON.parse(original[2]).values).toEqual({ ...thing, id: 1, flag: 1, bytes: { hex: '00ff' } })
  expect(original.join()).not.toContain('unrelated')
  await restoreLines(urls[1], original)
  const middle = await thingsIn(urls[1])
  expect(await middle.selectFrom('Odd things').selectAll().where('id', '=', 1).execute()).toEqual([
    { ...thing, id: 1, twice: 2, bytes: Buffer.of(0, 255), at: new Date(thing.at), doc: { hex: '00' } },
  ])
  await restoreLines(urls[2], await backupLines(urls[1]))
  await thingsIn(urls[2])
  expect(await backupLines(urls[2])).toEqual(original)
  const added = await middle
    .insertInto('Odd things')
    .values({ flag: true })
    .returning('id')
    .executeTakeFirst()
  expect(added.id).toBe(602)
})

it('leaves out rows whose owner was deleted by a tool that ignores foreign keys', async () => {
  const [warnings, from, to] = [captureWarnings(), await sqlite.newUrl(), await postgres.newUrl()]
  await (await filled(from)).db.connection().execute(async (db) => {
    await run(db, 'pragma foreign_keys = off')
    await run(db, "delete from teams where name = 'design'")
  })
  await restoreLines(to, await backupLines(from))
  expect(await namesIn(await teamsIn(instanceOf(to)), 'people')).toEqual(['cy'])
  expect(warnings()).toContain('Rows of "people" that belong to something deleted were left out: 2.')
})

it('fails the backup, and not the restore, for a row that is too large', async () => {
  const url = await sqlite.newUrl()
  const { db } = await filled(url)
  await db
    .insertInto('teams')
    .values({ name: 'x'.repeat(8 * 1024 * 1024) })
    .execute()
  await expect(backupLines(url)).rejects.toThrow('A row of "teams" is over 8 MB')
})

describe.each(databases)('on $kind', ({ kind, newUrl }) => {
  async function backedUp() {
    const url = await newUrl()
    return { url, ...(await filled(url)), backup: await backupLines(url) }
  }

  it("keeps rows until the app makes their tables, and runs the app's later migrations on them", async () => {
    const [{ backup }, url] = [await backedUp(), await newUrl()]
    expect(await restoreLines(url, backup)).toMatchObject({ tenants: 2, rows: 6 })
    expect(await backupLines(url)).toEqual(backup)
    const store = instanceOf(url, { demo: { name: 'Demo' } })
    await store.delete('globex')
    captureWarnings()

    const failing = () => Promise.reject(new Error('Out of order.'))
    await expect(teamsIn(store, [createTeams, failing])).rejects.toThrow('Out of order.')
    const db = await teamsIn(store, [createTeams, addTitles])
    expect(await db.selectFrom('people').select(['name', 'boss', 'title']).orderBy('name').execute()).toEqual(
      [
        { name: 'al', boss: 'bo', title: 'of design' },
        { name: 'bo', boss: null, title: 'of design' },
      ],
    )
    expect([await idsOf(store), await namesIn(db, 'teams')]).toEqual([['acme@1'], ['built in', 'design']])
    await expect(run(db, 'select 1 from tincture_staged_rows')).rejects.toThrow('tincture_staged_rows')
    await store.verify()
  })

  it('replaces a database that is in use only when asked, and then holds nothing else', async () => {
    const { url, store, db, backup } = await backedUp()
    await store.put('acme', { name: 'Later' })
    await store.put('newer', { name: 'Newer', domains: ['acme.test'] })
    await store.put('gone', { name: 'Back' })
    await store.delete('globex')
    await run(db, "insert into people values ('di', 'built in', null)")
    await expect(restoreLines(url, backup)).rejects.toThrow('The database is not empty. Use --replace')

    const changed = new Set()
    store.onChange((id) => changed.add(id))
    await store.check()
    await restoreLines(url, backup, { replace: true })
    expect(await idsOf(store)).toEqual(['acme@3', 'globex@2'])
    expect((await store.get('acme')).tenant).toEqual({ name: 'acme', domains: ['acme.test'] })
    expect(await namesIn(db, 'people')).toEqual(['al', 'bo', 'cy'])
    await expect
      .poll(() => [...changed].sort(), { timeout: 15_000 })
      .toEqual(['acme', 'globex', 'gone', 'newer'])
    await store.verify()
    // The ETags that the removed tenants had stay used.
    for (const [id, revision] of [
      ['newer', 2],
      ['gone', 3],
    ])
      expect(await store.put(id, { name: id })).toMatchObject({ revision })
  })

  it('changes nothing if any part cannot be restored', async () => {
    const { url, store, db, backup } = await backedUp()
    await store.put('newer', { name: 'Newer' })
    const before = await backupLines(url)
    const edit = (from, to) => backup.map((line) => line.replace(from, to))
    const set = backup.findIndex((line) => line.includes('"type":"tables"'))
    const faults = [
      [backup.slice(0, -1), 'The backup has no end line'],
      [backup.toSpliced(-2, 1), '6 app rows, but holds'],
      [backup.toSpliced(set, 1), 'This row does not follow a "tables" line.'],
      [backup.toSpliced(set, 0, backup[set]), 'The "teams" tables appear twice.'],
      [edit(',"boss":"bo"', ''), 'This row of "people" is not like its earlier ones.'],
      [edit('"boss":"bo"', '"boss":[]'), 'values.boss: '],
      [edit('"boss":"bo"', '"boss":"nobody"'), /do not fit the table "people": .*foreign key/i],
      [edit('"boss"', '"chief"'), 'do not fit the table "people": it has no column "chief".'],
      [edit('"people"', '"tincture_meta"'), `"tincture_meta": the app's migrations did not make it.`],
      [
        edit('"teams","version":1', '"teams","version":2'),
        'version 2 of the "teams" tables, and the database has version 1',
      ],
    ]
    for (const [lines, message] of faults)
      await expect(restoreLines(url, lines, { replace: true })).rejects.toThrow(message)
    await run(db, 'create table badges (person text references people (name) on delete cascade)')
    await run(db, "insert into badges values ('al')")
    await expect(restoreLines(url, backup, { replace: true })).rejects.toThrow(
      '"badges" is not part of backups',
    )
    expect(await backupLines(url)).toEqual(before)
  })

  it('keeps the rows of a newer release for that release', async () => {
    const [{ url: from, store }, url] = [await backedUp(), await newUrl()]
    await teamsIn(store, [createTeams, addTitles])
    await restoreLines(url, await backupLines(from))
    await expect(teamsIn(instanceOf(url))).rejects.toThrow(/newer release.*version 2/)
    expect(await namesIn(await teamsIn(instanceOf(url), [createTeams, addTitles]), 'people')).toHaveLength(3)
  })

  it("leaves an app's rows alone in an import, and in a restore of tenants only", async () => {
    const { url, store, db, backup } = await backedUp()
    await run(db, "delete from people where name = 'al'")
    expect((await exportLines(url)).join()).not.toContain('people')
    await importLines(url, backup, { replace: true })
    expect(await namesIn(db, 'people')).toEqual(['bo', 'cy'])
    await restoreLines(url, backupOf({ acme: { name: 'Acme' } }), { replace: true })
    expect([await idsOf(store), await namesIn(db, 'people')]).toEqual([['acme@2'], ['bo']])
  })

  it('finds the tables that were made before the store recorded them, and follows renames', async () => {
    const { url, store, db, backup } = await backedUp()
    await run(await tablesOf(store), "delete from tincture_meta where name like 'table:%'")
    const warnings = captureWarnings()
    expect((await backupLines(url)).join()).not.toContain('people')
    // The same line is logged only once in a while.
    if (kind === 'sqlite') expect(warnings()).toContain('No tables are recorded for "teams"')
    await teamsIn(instanceOf(url))
    expect(await backupLines(url)).toEqual(backup)

    await teamsIn(store, [createTeams, (to) => run(to, 'alter table people rename to staff')])
    expect((await backupLines(url)).filter((line) => line.includes('"table":"staff"'))).toHaveLength(3)
    expect(await namesIn(db, 'staff')).toHaveLength(3)
    await store.verify()
  })
})
