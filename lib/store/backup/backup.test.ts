import { existsSync } from 'node:fs'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { backupOf, exportLines, importLines, manyTenants } from '../../testing/backup'
import { bothDatabases, instanceOf, tablesOf } from '../../testing/databases'
import { exportBackup } from './export'
import { splitLines } from './read'

const databases = bothDatabases()
const [sqlite, postgres] = databases
const acme = { name: 'Acme "Bücher" 🎨', domains: ['z.test', 'a.test'], brand: { color: '#e11d48' } }
const font = { type: 'font/woff2', bytes: Uint8Array.from({ length: 2 * 1024 * 1024 }, (_, n) => n % 251) }

async function filled(url) {
  const store = instanceOf(url)
  await store.put('acme', { name: 'First' }, { author: 'one' })
  const logo = await store.putAsset('acme', { type: 'image/png', bytes: Uint8Array.of(0, 255, 10) })
  await store.put('acme', { ...acme, brand: { ...acme.brand, logo: { light: logo } } }, { author: 'two' })
  for (const id of ['a-z', 'gone']) await store.put(id, { name: id })
  await store.delete('gone')
  return store
}

it('restores a backup equal from SQLite to PostgreSQL and back', async () => {
  const urls = [await sqlite.newUrl(), await postgres.newUrl(), await sqlite.newUrl()]
  const source = await filled(urls[0])
  const path = await source.putAsset('a-z', font)
  // More than a page of each kind of row.
  for (let n = 0; n < 60; n++) await source.put('a-z', { name: `Name ${n}` })
  for (let n = 0; n < 9; n++) await source.putAsset('acme', { ...font, bytes: Uint8Array.of(n) })
  await importLines(urls[0], backupOf(manyTenants(600)))

  let lines = await exportLines(urls[0])
  for (const url of urls.slice(1)) {
    expect(await importLines(url, lines)).toEqual({ tenants: 602, revisions: 663, assets: 11, deleted: 1 })
    const again = await exportLines(url)
    expect(again).toEqual(lines)
    lines = again
    const copy = instanceOf(url, { demo: { name: 'Demo' } })
    expect(await copy.history('acme')).toEqual(await source.history('acme'))
    expect(await copy.list({ search: 'BÜCH' })).toEqual(await source.list({ search: 'acme' }))
    expect(Buffer.compare((await copy.getAsset(path)).bytes, font.bytes)).toBe(0)
    expect(await copy.get('demo')).toBeUndefined()
    await expect(copy.put('b', { name: 'B', domains: ['z.test'] })).rejects.toThrow('belongs to "acme"')
    expect((await copy.put('gone', { name: 'Back' })).revision).toBe(2)
  }
})

it('sorts ids as SQLite does in a PostgreSQL database whose collation ignores hyphens', async () => {
  const url = await postgres.newUrl()
  await sql`create database shifted template template0 locale_provider icu icu_locale 'en-u-ka-shifted'`.execute(
    await tablesOf(instanceOf(url)),
  )
  const store = instanceOf(url.replace(/\w+$/, 'shifted'))
  expect((await sql`select 'ab' < 'a-z' as odd`.execute(await tablesOf(store))).rows).toEqual([{ odd: true }])
  for (const id of ['ab', 'a-z', 'a1']) await store.put(id, { name: id })
  expect((await store.list()).tenants.map(({ id }) => id)).toEqual(['a-z', 'a1', 'ab'])
})

it('outlasts the idle limit of a PostgreSQL transaction while a pipe stalls', async () => {
  const [from, to] = [await postgres.newUrl(), await postgres.newUrl()]
  const lines = backupOf(manyTenants(400))
  await importLines(from, lines)
  const name = sql.id(new URL(from).pathname.slice(1))
  await sql`alter database ${name} set idle_in_transaction_session_timeout = '1s'`.execute(
    await tablesOf(instanceOf(from)),
  )
  async function* stalling() {
    yield* lines.slice(0, -1)
    await sleep(10_500)
    yield lines.at(-1)
  }
  const stall = sleep(2000)
  const results = await Promise.all([importLines(to, stalling()), exportBackup(from, () => stall)])
  expect(results).toMatchObject([{ tenants: 400 }, { tenants: 400 }])
})

it('does not create a SQLite file to export it, or for a file that is no backup', async () => {
  const url = await sqlite.newUrl()
  await expect(exportLines(url)).rejects.toThrow(`There is no database at ${url.slice(5)}.`)
  await expect(importLines(url, ['{"name":"Acme"}'])).rejects.toThrow('b.ndjson:1: This is not a backup.')
  expect(existsSync(url.slice(5))).toBe(false)
})

it('splits lines across chunks, and refuses an endless line or other encodings', async () => {
  const split = (chunks) => Readable.from(splitLines(chunks, 'f')).toArray()
  expect(await split([...Buffer.from('é\n\n🎨')].map((byte) => Buffer.of(byte)))).toEqual(['é', '', '🎨'])
  function* endless() {
    yield Buffer.from('one\n')
    for (;;) yield Buffer.alloc(65536, 'x')
  }
  await expect(split(endless())).rejects.toThrow('f:2: A line may be at most 8 MB.')
  await expect(split([Buffer.from('é', 'latin1')])).rejects.toThrow('f:1: This is not text in UTF-8.')
})

describe.each(databases)('on $kind', ({ newUrl }) => {
  it('exports one moment, whatever is written while the output waits', async () => {
    const url = await newUrl()
    await importLines(url, backupOf(manyTenants(600)))
    const [before, store] = [await exportLines(url), instanceOf(url)]
    let text = ''
    await exportBackup(url, async (chunk) => {
      if (!text) await Promise.all([store.delete('t99'), store.put('t98', { name: 'Changed' })])
      text += chunk
    })
    expect(text).toBe(`${before.join('\n')}\n`)
    expect(before.toSorted()).toEqual(backupOf(manyTenants(600)).toSorted())
  })

  it('changes nothing for a bad or truncated backup, and names the line', async () => {
    const [source, url] = [await newUrl(), await newUrl()]
    await filled(source)
    // The header, a-z and its revision, acme with two revisions and an asset, a deleted id, and the end.
    const good = await exportLines(source)
    await instanceOf(url).put('other', { name: 'Other', domains: ['other.test'] })
    const before = await exportLines(url)
    const edit = (from, to) => good.map((line) => line.replaceAll(from, to))
    const claim = {
      domain: 'c.test',
      token: 't',
      byOperator: false,
      expiresAt: '2999-01-01T00:00:00Z',
      verifiedAt: null,
    }
    const withClaims = (...claims) => good.with(1, JSON.stringify({ ...JSON.parse(good[1]), claims }))
    const faults = [
      [withClaims(claim, claim), '2: Tenant "a-z" claims c.test twice.'],
      [withClaims({ ...claim, expiresAt: 'soon' }), '2: claims.0.expiresAt: Expected an ISO 8601 time.'],
      [[], '1: The backup is empty.'],
      [edit('"version":1', '"version":4'), '1: This backup is from a newer release'],
      [good.slice(0, -1), '8: The backup has no end line'],
      [backupOf(manyTenants(400)).slice(0, -1), '801: The backup has no end line'],
      [[...good.slice(0, 5), good[5].slice(0, 99)], '6: Not valid JSON.'],
      [[...good, ...good], '10: Nothing may follow'],
      [good.toSpliced(4, 1), '8: The backup should hold 2 tenants, 3 revisions, 1 asset, 1 deleted id, but'],
      [good.toSpliced(2, 1), '3: Tenant "a-z", above, lacks its current revision, 1.'],
      [good.toSpliced(3, 1), '4: This revision does not follow its tenant'],
      [good.toSpliced(2, 0, good[2]), '4: Tenant "a-z" has revision 1 twice.'],
      [edit('"a-z"', '"www"'), '2: "www" is reserved.'],
      [edit('"gone"', '"A.b"'), '8: "A.b" cannot be a subdomain.'],
      [edit('"gone"', '"acme"'), '8: The id "acme" appears twice.'],
      [edit('z.test', 'Z.test'), '4: "Z.test" is not a domain in lower case'],
      [edit('z.test', 'z.example.test'), '4: z.example.test is within the root domain'],
      [edit('z.test', 'a.test'), '4: a.test already belongs to "acme".'],
      [edit('z.test', 'other.test'), '4: other.test already belongs to "other".'],
      [edit('["z.test","a.test"]', '[]'), '6: The current revision of "acme" has another name or other'],
      [edit('"revision":2', '"revision":1e10'), '4: revision: '],
      [edit('"one"', '"\\u0000"'), '5: author: Expected no control characters.'],
      [edit('"First"', `"First","x":"${'x'.repeat(256 * 1024)}"`), '5: A tenant may be at most 256 KB'],
      [edit('"AP8K"', '"AP8L"'), '7: The asset "'],
      [edit('"AP8K"', `"${'A'.repeat(3e6)}"`), '7: An asset may be at most 2 MB.'],
      [edit('"deleted","id"', '"session","id"'), '8: type: '],
    ]
    for (const [lines, message] of faults)
      await expect(importLines(url, lines, { replace: true })).rejects.toThrow(`b.ndjson:${message}`)
    expect(await exportLines(url)).toEqual(before)
    expect(await importLines(url, [`\ufeff${good[0]}\r`, ...good.slice(1), ''])).toMatchObject({ tenants: 2 })
  })

  it("keeps an app's rows that refer to a replaced tenant", async () => {
    const url = await newUrl()
    const db = await tablesOf(await filled(url))
    await sql`create table editors (tenant text references tincture_tenants (id) on delete cascade)`.execute(
      db,
    )
    await db.insertInto('editors').values({ tenant: 'acme' }).execute()
    await importLines(url, await exportLines(url), { replace: true })
    expect(await db.selectFrom('editors').selectAll().execute()).toEqual([{ tenant: 'acme' }])
  })

  it('replaces only when asked, and never lets an old revision number stand for other content', async () => {
    const url = await newUrl()
    const store = await filled(url)
    await store.put('same', { name: 'Same' })
    await store.put('lost', { name: 'Lost' })
    const [backup, original] = [await exportLines(url), await store.get('acme')]
    await store.put('acme', { name: 'Later' })
    await store.delete('lost')
    await store.put('gone', { name: 'Alive again' })
    await expect(importLines(url, backup)).rejects.toThrow(
      /:2: Tenant "a-z" already exists.*--replace.*demo tenants/,
    )

    await importLines(url, backup, { replace: true })
    const { tenants } = await store.list()
    expect(tenants.map(({ id, revision }) => `${id}@${revision}`).join()).toBe(
      'a-z@1,acme@4,gone@2,lost@2,same@1',
    )
    expect(tenants[1]).toMatchObject({
      tenant: original.tenant,
      resolved: original.resolved,
      author: 'import',
    })
    expect(await store.get('acme', 2)).toEqual(original)
    await store.delete('gone')

    await importLines(url, backupOf({ same: { name: 'Different' } }), { replace: true })
    await expect(store.put('same', { name: 'X' }, { expect: 1 })).rejects.toMatchObject({ code: 'stale' })
  })

  it('moves domains between replaced tenants, however far apart they are', async () => {
    const url = await newUrl()
    const tenants = manyTenants(400)
    await importLines(url, backupOf(tenants))
    await importLines(url, backupOf({ ...tenants, t0: tenants.t399, t399: tenants.t0 }), { replace: true })
    const owners = (await tablesOf(instanceOf(url))).selectFrom('tincture_domains').selectAll()
    expect(await owners.where('domain', 'in', ['t0.test', 't399.test']).orderBy('domain').execute()).toEqual([
      { domain: 't0.test', tenant_id: 't399' },
      { domain: 't399.test', tenant_id: 't0' },
    ])
  })

  it('carries corrupt rows along, marked', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const [url, other] = [await newUrl(), await newUrl()]
    const db = await tablesOf(await filled(url))
    await db.updateTable('tincture_revisions').set({ tenant: '{"name":' }).where('revision', '=', 2).execute()
    await db.deleteFrom('tincture_revisions').where('tenant_id', '=', 'a-z').execute()
    await db
      .updateTable('tincture_assets')
      .set({ bytes: Uint8Array.of(1) })
      .execute()
    const lines = await exportLines(url)
    expect(lines.filter((line) => JSON.parse(line).corrupt)).toHaveLength(3)
    expect(JSON.parse(lines[5])).toMatchObject({ corrupt: true, tenant: '{"name":', author: 'two' })
    await importLines(other, lines)
    expect(await exportLines(other)).toEqual(lines)
    expect((await instanceOf(other).restore('acme', 1)).tenant.domains.toSorted()).toEqual([
      'a.test',
      'z.test',
    ])
  })
})
