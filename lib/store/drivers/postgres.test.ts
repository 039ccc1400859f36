import { readFileSync } from 'node:fs'
import { sql } from 'kysely'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { defineTheming } from '../../tenant/theming'
import { backupLines, restoreLines } from '../../testing/backup'
import { bothDatabases, instanceOf, tablesOf } from '../../testing/databases'
import { captureWarnings } from '../../testing/log'
import { pgbouncerFor } from '../../testing/pgbouncer'
import { startPostgres } from '../../testing/postgres'
import { proxyTo } from '../../testing/postgres-proxy'
import { createStore } from '../store'
import { readPostgresUrl } from './postgres-url'

const [, { newUrl }] = bothDatabases()
const createNotes = (db) =>
  sql`create table notes (text text); insert into notes values ('secret')`.execute(db)
const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })

/** A connection of the test's own, as a function that runs SQL and returns the rows. */
async function connectTo(url) {
  const client = new pg.Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  return async (text) => (await client.query(text)).rows
}

const OTHER_CLIENTS = `from pg_stat_activity
  where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()`

describe.each([
  ['directly', async (url) => url],
  ['through PgBouncer', pgbouncerFor],
])('%s', (_, route) => {
  it('holds ten connections while a table is locked, and leaves no query waiting on the server', async () => {
    const url = await newUrl()
    const store = instanceOf(await route(url))
    await store.put('a', { name: 'A' })
    const admin = await connectTo(url)
    await admin('begin; lock table tincture_revisions')
    const codeOf = (work) => work.catch(({ code }) => code)
    const slow = sql`select pg_sleep(600)`.execute(await tablesOf(store))
    const work = [slow, ...Array.from({ length: 18 }, (_, n) => store.get(`host${n}`))]
    expect(await Promise.all(work.map(codeOf))).toEqual(Array(19).fill('unavailable'))

    const clients = await admin(`select state ${OTHER_CLIENTS}`)
    expect(clients.length).toBeLessThanOrEqual(10)
    expect(clients.filter(({ state }) => state !== 'idle')).toEqual([])
    await admin('commit')
    expect((await store.get('a')).revision).toBe(1)
  })

  it('spreads writes, backs up and restores, and leaves no setting on a session', async () => {
    const [url, other] = [await route(await newUrl()), await route(await newUrl())]
    const [writer, reader, changed] = [instanceOf(url), instanceOf(url), new Set()]
    reader.onChange((id) => changed.add(id))
    await reader.check()
    await writer.database('notes', [createNotes])
    for (const id of ['a', 'b', 'c']) await writer.put(id, { name: id })
    await eventually(() => [...changed].sort()).toEqual(['a', 'b', 'c'])
    const lines = await backupLines(url)
    await restoreLines(other, lines)
    await instanceOf(other).database('notes', [createNotes])
    expect(await backupLines(other)).toEqual(lines)
    const { rows } = await sql`show statement_timeout`.execute(await tablesOf(writer))
    expect(rows).toEqual([{ statement_timeout: '0' }])
  })
})

it('waits for a database that is slow to wake, or as long as connect_timeout says', async () => {
  const { url } = await proxyTo(await newUrl(), { connectDelayMs: 2000 })
  const [patient, hasty] = await Promise.allSettled(
    [url, `${url}?connect_timeout=1`].map((to) => instanceOf(to).check()),
  )
  expect([patient.value, hasty.reason?.code]).toEqual(['postgres', 'unavailable'])
})

it.each([{ id: 'fern' }, { domain: 'fern.test' }])(
  'finds %j and its parent in one round trip after connecting',
  async (query) => {
    const url = await newUrl()
    const writer = instanceOf(url)
    await writer.put('agency', { name: 'Agency', brand: { color: '#7c3aed' } })
    await writer.put('fern', { name: 'Fern', parent: 'agency', domains: ['fern.test'] })
    const proxy = await proxyTo(url)
    const { getTenant } = defineTheming({ tenants: instanceOf(proxy.url, { demo: { name: 'Demo' } }) })
    expect((await getTenant(query.id ?? query)).brand.themes.light.tokens.primary).toBe('#7c3aed')
    expect(proxy.queries).toBe(1)
  },
)

it('serves its first visitor from 150 ms away', async () => {
  const url = await newUrl()
  await instanceOf(url).put('a', { name: 'A' })
  const far = await proxyTo(url, { latencyMs: 150 })
  expect((await defineTheming({ tenants: instanceOf(far.url) }).getTenant('a')).name).toBe('A')
})

it("keeps a transaction's isolation level, and lets an app's migration outlast the limit on a statement", async () => {
  const limits = []
  const { db } = await instanceOf(await newUrl()).database('notes', [
    async (migrating) => limits.push(...(await sql`show statement_timeout`.execute(migrating)).rows),
  ])
  expect(limits).toEqual([{ statement_timeout: '10min' }])
  const { rows } = await db
    .transaction()
    .setIsolationLevel('serializable')
    .execute((transaction) => sql`show transaction_isolation`.execute(transaction))
  expect(rows).toEqual([{ transaction_isolation: 'serializable' }])
})

it('answers reads from a read-only server, and says that it takes no writes', async () => {
  const url = await newUrl()
  await instanceOf(url).put('a', { name: 'A' })
  await (
    await connectTo(url)
  )(`alter database ${url.split('/').at(-1)} set default_transaction_read_only = on`)
  const store = instanceOf(url)
  expect((await store.get('a')).revision).toBe(1)
  await expect(store.checkWrites()).rejects.toThrow('read-only')
})

describe('with TLS settings in its URL', () => {
  it('binds the channel where it must, and refuses a connection that cannot', async () => {
    const server = await startPostgres({ withTls: true })
    onTestFinished(server.remove)
    const url = await server.createDatabase()
    const check = (query) => instanceOf(`${url}?${query}`).check()
    expect(await check('channel_binding=require&sslmode=no-verify')).toBe('postgres')
    expect(await check('channel_binding=prefer')).toBe('postgres')
    await expect(check('channel_binding=require')).rejects.toMatchObject({
      code: 'incompatible',
      message: expect.stringContaining('channel_binding=require'),
    })
    await expect(check('sslrootcert=system')).rejects.toThrow('self-signed certificate')
  })

  it.each([
    ['channel_binding=yes', 'not require, prefer or disable'],
    ['sslrootcert=system&sslmode=require', 'needs sslmode=verify-full'],
  ])('refuses %s by name', (query, message) => {
    expect(() => readPostgresUrl(`postgres://127.0.0.1/db?${query}`)).toThrow(message)
  })
})

it('reads and writes, once, after every idle connection was dropped', async () => {
  const proxy = await proxyTo(await newUrl())
  const store = instanceOf(proxy.url)
  const fillPool = () => Promise.all(Array.from({ length: 10 }, () => store.check()))
  await store.put('a', { name: 'A' })
  await fillPool()
  proxy.dropIdle()
  expect((await store.get('a')).revision).toBe(1)
  await fillPool()
  proxy.dropIdle()
  expect((await store.put('a', { name: 'B' })).revision).toBe(2)
})

it("leaves an app's own transaction for it to end", async () => {
  const { db } = await instanceOf(await newUrl()).database('notes', [createNotes])
  await db.connection().execute(async (connection) => {
    for (const statement of ['begin', 'delete from notes', 'rollback'])
      await sql.raw(statement).execute(connection)
  })
  expect(await db.selectFrom('notes').selectAll().execute()).toHaveLength(1)
})

it('opens no connection to watch for changes when the poll is off', async () => {
  const url = await newUrl()
  const admin = await connectTo(url)
  const changed = new Set()
  for (const poll of [false, true]) {
    const store = createStore({ url: `${url}?application_name=poll-${poll}`, poll })
    onTestFinished(store.close)
    store.onChange((id) => changed.add(`${id} with poll ${poll}`))
    await store.put(`own-${poll}`, { name: 'Own' })
  }
  const lastQuery = () => admin(`select query_start ${OTHER_CLIENTS} and application_name = 'poll-false'`)
  const before = await lastQuery()
  await instanceOf(url).put('other', { name: 'Other' })
  await eventually(() => [...changed]).toEqual([
    'own-false with poll false',
    'own-true with poll true',
    'other with poll true',
  ])
  expect([before.length, await lastQuery()]).toEqual([1, before])
})

describe('with other roles', () => {
  /** A new database, and a role that can sign in to it and do nothing else. */
  async function withRole() {
    const url = new URL(await newUrl())
    const [ownerUrl, role] = [url.href, `role_of_${url.pathname.slice(1)}`]
    const admin = await connectTo(ownerUrl)
    await admin(
      `create role ${role} login password '${url.password}'; revoke create on schema public from public`,
    )
    url.username = role
    return { admin, role, ownerUrl, roleUrl: url.href }
  }
  const RELEASED = readFileSync(new URL('../fixtures/v1.postgres.sql', import.meta.url), 'utf8')
  const RELEASED_NOTES = `create table notes (text text); insert into notes values ('secret');
    insert into tincture_meta values ('version:app:notes', 1)`

  it.each([
    ['new tables', ''],
    ["release 0.1's tables", `${RELEASED}; ${RELEASED_NOTES}`],
  ])(
    'shows them no row of %s, whatever they are granted, and leaves unrelated tables alone',
    async (_, setup) => {
      const { admin, role, ownerUrl, roleUrl } = await withRole()
      await admin(`${setup}; create table unrelated as select 1 as one`)
      const store = instanceOf(ownerUrl)
      await store.database('notes', [createNotes])
      await store.put('a', { name: 'A', domains: ['a.test'] })
      await store.putAsset('a', { type: 'image/png', bytes: Uint8Array.of(1) })
      await store.put('b', { name: 'B' })
      await store.delete('b')
      await admin(`insert into tincture_domain_claims values ('a', 'b.test', 'token', 0, '');
        insert into tincture_previews values ('a', '', '', '', '', '');
        insert into tincture_domain_checks values ('a', 1, '');
        insert into tincture_host_domains values ('a.test', 'a', 'told', null, '');
        grant all on all tables in schema public to ${role}`)

      const visitor = await connectTo(roleUrl)
      const readable = []
      for (const { tablename } of await admin(
        "select tablename from pg_tables where schemaname = 'public'",
      )) {
        expect(await admin(`select from ${tablename}`), tablename).not.toEqual([])
        if ((await visitor(`select from ${tablename}`)).length) readable.push(tablename)
      }
      expect(readable).toEqual(['unrelated'])
      await expect(visitor("insert into notes values ('mine')")).rejects.toThrow('row-level security')
    },
  )

  it('says what a role lacks, and works once it may create tables', async () => {
    const { admin, role, roleUrl } = await withRole()
    const store = instanceOf(roleUrl)
    await expect(store.check()).rejects.toMatchObject({
      code: 'incompatible',
      message: expect.stringMatching(
        /role in DATABASE_URL.*permission denied for schema public.*grant create/,
      ),
    })
    await admin(`grant create on schema public to ${role}`)
    await store.put('a', { name: 'A' })
    expect((await store.list()).total).toBe(1)
  })

  it("says what a role that was only granted release 0.1's tables lacks, and migrates them once it has that", async () => {
    const { admin, role, roleUrl } = await withRole()
    await admin(`${RELEASED}; grant all on all tables in schema public to ${role}`)
    const store = instanceOf(roleUrl)
    await expect(store.get('acme')).rejects.toThrow("own Tincture's or be a member of the role that does")
    await admin(`grant postgres to ${role}`)
    expect((await store.get('acme')).revision).toBe(2)
  })

  it('still serves migrated tables to a role that was only granted them, and warns', async () => {
    const warnings = captureWarnings()
    const { admin, role, roleUrl } = await withRole()
    const migrated = readFileSync(new URL('../fixtures/v5.postgres.sql', import.meta.url), 'utf8')
    const notHidden = migrated.replace(/.*ENABLE ROW LEVEL SECURITY;/g, '')
    await admin(`${notHidden}; grant all on all tables in schema public to ${role}`)
    expect((await instanceOf(roleUrl).get('acme')).tenant.name).toBe('Acme')
    expect(warnings()).toContain('Cannot hide the tables from other database roles. must be owner')
  })
})
