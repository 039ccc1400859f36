import { readFileSync } from 'node:fs'
import pg from 'pg'
import { expect, it } from 'vitest'
import { resolveBrand } from '../brand/resolve'
import { createDomains } from '../domains/domains'
import { defineTheming } from '../tenant/theming'
import { backupLines, importLines, restoreLines } from '../testing/backup'
import { tincture } from '../testing/cli'
import { bothDatabases, instanceOf } from '../testing/databases'
import { folderWith } from '../testing/folder'
import { withoutMigrating } from './open'

// These files stand for people's data. When a release cannot open them, fix the release.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))
const [sqlite, postgres] = bothDatabases()
const logo = '/assets/f6254f4b95a8ff7b21f01dc17aba91b9079e39e8aa2559a8d517a8ae5b3372ae.svg'

function copiesOf(version, backup) {
  async function fromBackup({ newUrl }) {
    const url = await newUrl()
    await importLines(url, String(fixture(backup)).split('\n'))
    return url
  }
  return Object.entries({
    'a SQLite file': async () => `file:${folderWith({ 'copy.db': fixture(`${version}.sqlite`) })}/copy.db`,
    async 'a PostgreSQL database'() {
      const url = await postgres.newUrl()
      const client = new pg.Client(url)
      await client.connect()
      await client.query(String(fixture(`${version}.postgres.sql`))).finally(() => client.end())
      return url
    },
    ...(backup && {
      'a backup, in SQLite': () => fromBackup(sqlite),
      'a backup, in PostgreSQL': () => fromBackup(postgres),
    }),
  })
}

it.each([{}, { stylesheet: {} }])(
  'keeps the colours of version 1 under %j, until they are published',
  async (options) => {
    const store = instanceOf(await copiesOf('v1', 'v1.ndjson')[0][1]())
    const { getTenant } = defineTheming({ ...options, tenants: store })
    const stored = (
      await (await store.tables()).selectFrom('tincture_revisions').selectAll().orderBy('revision').execute()
    ).at(-1)
    const [tenant, { themes }] = [JSON.parse(stored.tenant), JSON.parse(stored.resolved)]
    await store.put('acme', { ...tenant, name: 'Renamed' })
    expect((await getTenant('acme')).brand.themes).toEqual(themes)
    await store.put('acme', tenant, { rederive: true })
    expect((await store.get('acme')).resolved.brand.themes).toEqual(resolveBrand(tenant.brand).themes)
    expect(resolveBrand(tenant.brand).themes).not.toEqual(themes)
  },
)

const domainsOf = (store) => createDomains(defineTheming({ tenants: store }), { addresses: '192.0.2.1' })
const marksIn = async (store) =>
  (await (await store.tables()).selectFrom('tincture_assets').select('is_used').execute())
    .map(({ is_used }) => is_used)
    .sort()

it.each(copiesOf('v1', 'v1.ndjson'))('opens version 1 of %s', async (_, prepare) => {
  const store = instanceOf(await prepare(), { demo: { name: 'Demo' } })
  expect(await store.list()).toMatchObject({ total: 1, tenants: [{ id: 'acme', revision: 2 }] })
  expect((await store.list({ search: 'BÜCH' })).total).toBe(1)
  expect((await store.history('acme')).revisions).toMatchObject([
    { revision: 2, author: 'cli:ops', savedAt: '2026-01-02T12:00:00.000Z' },
    { revision: 1, author: 'seed', tenant: { name: 'Acme', brand: { color: '#2563eb' } } },
  ])
  expect((await store.get('acme')).tenant).toEqual({
    name: 'Acme Bücher',
    domains: ['shop.acme.test'],
    defaultTheme: 'midnight',
    brand: {
      color: '#e11d48',
      tokens: { radius: '0.75rem' },
      logo: { light: logo },
      themes: { midnight: { scheme: 'dark', tokens: { background: '#020617' } } },
    },
  })
  expect((await defineTheming({ tenants: store }).getTenant('acme')).brand.themes).toMatchObject({
    light: {
      tokens: { primary: '#e11d48', 'chart-2': '#1a6fe1', radius: '0.75rem' },
      moreContrast: { link: '#a1002e' },
    },
    // No palette gives this accent, so it can only have come from the stored brand.
    dark: { tokens: { primary: '#ff596c', accent: '#123456' } },
    midnight: { scheme: 'dark', tokens: { background: '#020617', foreground: '#f0f5ff' } },
  })
  expect(Buffer.from((await store.getAsset(logo)).bytes).toString()).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
  )
  await expect(store.put('b', { name: 'B', domains: ['shop.acme.test'] })).rejects.toThrow(
    'belongs to "acme"',
  )
  expect((await store.put('gone', { name: 'Back' })).revision).toBe(3)
  expect((await store.restore('acme', 1)).resolved.brand.themes.light.tokens.primary).toBe('#2563eb')
  expect(await domainsOf(store).list('acme')).toMatchObject([{ status: 'direct', served: true }])
  expect(await marksIn(store)).toEqual([1])
})

it.each(copiesOf('v2', 'claims.ndjson'))(
  'opens the claims, moves and primary domain in %s',
  async (_, prepare) => {
    const store = instanceOf(await prepare())
    await store.verify()
    expect((await store.get('acme')).resolved.primaryDomain).toBe('acme.test')
    expect((await store.get('acme', 3)).moved).toEqual({ domain: 'acme.test', direction: 'in' })
    expect(await domainsOf(store).list('acme')).toMatchObject([
      { domain: 'acme.test', status: 'verified', primary: true },
      { domain: 'shop.acme.test', status: 'direct' },
    ])
    const { status, records } = await domainsOf(store).get('globex', 'globex.test')
    expect([status, records[0].value]).toEqual([
      'pending',
      'tincture-verification=0123456789abcdef0123456789abcdef',
    ])
  },
)

it.each(copiesOf('v4', 'v3.ndjson'))(
  'opens the plans, parents, CSS and previews in %s',
  async (_, prepare) => {
    const store = instanceOf(await prepare())
    await store.verify()
    expect((await store.get('agency')).tenant).toMatchObject({ allow: ['color', 'css'], locked: ['fonts'] })
    const { tenant, resolved } = await store.get('fern')
    expect(tenant).toEqual({ name: 'Fern', parent: 'agency', allow: ['logo'], brand: { color: '#15803d' } })
    expect(resolved.brand.themes.light.tokens.primary).toBe('#7c3aed')
    expect(resolved.brand.css).toContain('uppercase')
    expect(await store.previewStorage.list('fern')).toMatchObject([{ author: 'editor@example.test' }])
    await expect(store.delete('agency')).rejects.toMatchObject({ code: 'has-children' })
  },
)

it.each(copiesOf('v5'))("opens the uploads' marks and the host's failures in %s", async (_, prepare) => {
  const store = instanceOf(await prepare())
  await store.verify()
  expect(await marksIn(store)).toEqual([0, 1])
  expect(
    await (await store.tables()).selectFrom('tincture_host_domains').selectAll().execute(),
  ).toMatchObject([{ domain: 'shop.acme.test', error: 'Out of quota.', failures: 2 }])
})

it.each([1, 2].flatMap((version) => copiesOf(`v${version}`).map((copy) => [version, ...copy])))(
  'reads version %i of %s without migrating it, and its backup restores',
  async (version, _, prepare) => {
    const url = await prepare()
    const run = async (line, input) =>
      (await tincture([...line.split(' '), '--database', url], { input })).code
    for (const line of ['backup', 'tenants list', 'tenants get acme', 'tenants export'])
      expect(await run(line), line).toBe(0)
    const lines = await backupLines(url)
    expect(await run('restore -', lines.join('\n'))).toBe(2)
    expect(await withoutMigrating(url, async (_, found) => found)).toBe(version)

    const copy = await sqlite.newUrl()
    await restoreLines(copy, lines)
    expect(await instanceOf(copy).history('acme')).toEqual(await instanceOf(url).history('acme'))
  },
)
