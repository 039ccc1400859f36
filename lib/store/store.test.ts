import { sql } from 'kysely'
import { describe, expect, it, vi } from 'vitest'
import { resolveBrand } from '../brand/resolve'
import { defineTheming } from '../tenant/theming'
import { bothDatabases, instanceOf, tablesOf } from '../testing/databases'
import { defaultSchema } from '../tokens/default-schema'
import { token } from '../tokens/token'

const acme = { name: 'Acme', domains: ['shop.acme.test'], brand: { color: '#e11d48' } }
const blue = { ...acme, brand: { color: '#2563eb' } }
const failure = (work) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  )
const primaryOf = (tenant) => tenant.brand.themes.light.tokens.primary

describe.each(bothDatabases())('on $kind', ({ newUrl }) => {
  const newStore = async () => instanceOf(await newUrl())

  it('keeps a tenant as written, with who and when, and resolves it', async () => {
    const store = await newStore()
    const written = await store.put('acme', acme, { author: 'ops@example.test' })
    expect(written).toMatchObject({ created: true, revision: 1, author: 'ops@example.test', tenant: acme })
    expect(Date.now() - Date.parse(written.savedAt)).toBeLessThan(60_000)
    const { created, ...revision } = written
    expect(await store.get('acme')).toEqual(revision)
    expect(revision.resolved.brand).toEqual(resolveBrand(acme.brand))
    expect(await store.put('acme', blue)).toMatchObject({ created: false, revision: 2 })
  })

  it('keeps a dark-only brand whole, with its colour as CSS writes it', async () => {
    const store = await newStore()
    const brand = { scheme: 'dark', system: { dark: 'dark' }, themes: { light: { tokens: { ring: 'red' } } } }
    await store.put('acme', { name: 'Acme', defaultTheme: 'system', brand: { ...brand, color: '0F62FE' } })
    const { tenant, resolved } = await store.get('acme')
    expect(tenant).toEqual({ name: 'Acme', defaultTheme: 'system', brand: { ...brand, color: '#0F62FE' } })
    expect([resolved.defaultTheme, resolved.brand]).toEqual(['dark', resolveBrand(tenant.brand)])
  })

  it.each(['www', 'default', 'api', 'Acme', 'a.b', '-a', 'a'.repeat(64), '', 'a\0'])(
    'refuses the id %j',
    async (id) => {
      const store = await newStore()
      expect((await failure(store.put(id, { name: 'A' }))).issues).toMatchObject([{ path: 'id' }])
      expect(await store.get(id)).toBeUndefined()
      expect((await failure(store.delete(id))).code).toBe('not-found')
    },
  )

  it('normalises domains, gives each one owner, and keeps them out of the root', async () => {
    const store = await newStore()
    const { tenant } = await store.put('a', { name: 'A', domains: ['Bücher.TEST.', 'xn--bcher-kva.test'] })
    expect(tenant.domains).toEqual(['xn--bcher-kva.test'])
    const taken = await failure(store.put('b', { name: 'B', domains: ['free.test', 'BÜCHER.test'] }))
    expect(taken).toMatchObject({
      code: 'domain-taken',
      message: 'xn--bcher-kva.test already belongs to "a".',
    })
    expect((await store.list()).total).toBe(1)
    const rooted = await failure(store.put('b', { name: 'B', domains: ['x.example.test'] }))
    expect(rooted.issues).toMatchObject([{ path: 'domains.0' }])
    await store.put('a', { name: 'A' })
    await store.put('b', { name: 'B', domains: ['bücher.test'] })
  })

  it('refuses more than 256 KB', async () => {
    const logo = { light: `data:image/png;base64,${'A'.repeat(256 * 1024)}` }
    expect((await failure((await newStore()).put('a', { name: 'A', brand: { logo } }))).code).toBe(
      'too-large',
    )
  })

  it('writes only over the expected revision, which a reused id never repeats', async () => {
    const store = await newStore()
    expect((await failure(store.put('acme', acme, { expect: 'present' }))).code).toBe('stale')
    await store.put('acme', acme, { expect: 'absent' })
    expect((await failure(store.put('acme', acme, { expect: 'absent' }))).code).toBe('stale')
    await store.put('acme', blue, { expect: [7, 1] })
    expect((await failure(store.delete('acme', { expect: 1 }))).code).toBe('stale')
    await store.delete('acme', { expect: 2 })
    expect((await store.put('acme', acme)).revision).toBe(3)
    expect((await store.history('acme')).total).toBe(1)
  })

  it('has one winner among racing writes from two instances', async () => {
    const url = await newUrl()
    const stores = [instanceOf(url), instanceOf(url)]
    await stores[0].put('acme', acme)
    const race = async (write) => {
      const results = await Promise.allSettled(Array.from({ length: 20 }, (_, n) => write(stores[n % 2], n)))
      return results.map((result) => result.reason?.code ?? 'won').sort()
    }
    expect(await race((store, n) => store.put('acme', { name: `A${n}` }, { expect: 1 }))).toEqual([
      ...Array(19).fill('stale'),
      'won',
    ])
    expect(await race((store, n) => store.put(`t${n}`, { name: 'T', domains: ['one.test'] }))).toEqual([
      ...Array(19).fill('domain-taken'),
      'won',
    ])
  })

  it('restores a brand as a new revision, and leaves the name and domains', async () => {
    const store = await newStore()
    await store.put('acme', { ...acme, defaultTheme: 'dark' })
    await store.put('acme', { name: 'Acme Ltd', domains: ['new.test'], brand: blue.brand })
    const restored = await store.restore('acme', 1, { author: 'editor', expect: 2 })
    expect(restored.tenant).toEqual({
      name: 'Acme Ltd',
      domains: ['new.test'],
      defaultTheme: 'dark',
      brand: acme.brand,
    })
    expect(await store.get('acme')).toEqual(restored)
    expect((await store.history('acme')).revisions.map((one) => one.revision)).toEqual([3, 2, 1])
    for (const revision of [9, 1.5, 1e12])
      expect((await failure(store.restore('acme', revision))).code).toBe('not-found')
  })

  it('pages, and searches ids, names and domains for plain text', async () => {
    const store = await newStore()
    const names = { a: 'École', b: '100% Wool', c: "O'Neil_s", d: 'Plain' }
    for (const [id, name] of Object.entries(names))
      await store.put(id, { name, domains: [`${id}-shop.test`] })
    const ids = async (options) => (await store.list(options)).tenants.map(({ id }) => id).join('')
    expect(await store.list({ limit: 2, offset: 1 })).toMatchObject({
      total: 4,
      tenants: [{ id: 'b' }, { id: 'c' }],
    })
    const found = { ÉCO: 'a', '%': 'b', _: 'c', "'": 'c', 'D-SHOP': 'd', '!': '', '\0': '' }
    for (const [search, expected] of Object.entries(found)) expect(await ids({ search })).toBe(expected)
  })

  it('finds a tenant by its address, as people write or paste it', async () => {
    const store = await newStore()
    await store.put('south', { name: 'S' })
    await store.put('books', { name: 'B', domains: ['bücher.test'] })
    const found = {
      'south.example.test': 'south',
      'https://south.example.test:3000/pricing': 'south',
      Bücher: 'books',
      'https://bücher.test/': 'books',
      'xn--bcher': 'books',
      'south.other.test': '',
    }
    for (const [search, id] of Object.entries(found))
      expect((await store.list({ search })).tenants.map((one) => one.id).join(), search).toBe(id)
  })

  it('lists revisions as written without reading what they derive', async () => {
    const store = await newStore()
    for (let n = 0; n < 12; n++) await store.put('acme', { name: `A${n}` })
    await sql`alter table tincture_revisions drop column resolved`.execute(await tablesOf(store))
    const { revisions, total } = await store.historyAsWritten('acme', { limit: 11, offset: 1 })
    expect(total).toBe(12)
    expect(revisions.map(({ tenant }) => tenant.name).join()).toBe('A10,A9,A8,A7,A6,A5,A4,A3,A2,A1,A0')
  })

  it("keeps an earlier revision's upload without searching the history", async () => {
    const store = await newStore()
    await store.put('a', { name: 'A' })
    const path = await store.putAsset('a', { type: 'image/png', bytes: Uint8Array.of(1) })
    await store.put('a', { name: 'A', brand: { logo: { light: path } } })
    await store.put('a', { name: 'A' })
    await (await tablesOf(store)).deleteFrom('tincture_revisions').where('revision', '<', 3).execute()
    for (let n = 0; n < 52; n++) await store.putAsset('a', { type: 'font/woff2', bytes: Uint8Array.of(n) })
    expect(await store.getAsset(path)).toBeDefined()
  })

  it('keeps the colours that an earlier palette gave, through a rename and a restore', async () => {
    const store = await newStore()
    const { resolved } = await store.put('acme', acme)
    resolved.brand.themes.dark.tokens.accent = '#123456'
    await (
      await tablesOf(store)
    )
      .updateTable('tincture_revisions')
      .set({ resolved: JSON.stringify(resolved.brand) })
      .execute()

    expect((await store.put('acme', { ...acme, name: 'Renamed' })).resolved.brand).toEqual(resolved.brand)
    expect((await store.put('acme', blue)).resolved.brand).toEqual(resolveBrand(blue.brand))
    await store.restore('acme', 1)
    expect((await store.get('acme')).resolved.brand).toEqual(resolved.brand)
  })

  it('fills in tokens that the schema has gained', async () => {
    const store = await newStore()
    await store.put('acme', acme)
    const schema = defaultSchema.extend({ gutter: token.dimension({ default: '2rem' }) })
    const { brand } = await defineTheming({ schema, tenants: store }).getTenant('acme')
    expect(brand.themes.dark.tokens).toEqual({
      ...resolveBrand(acme.brand).themes.dark.tokens,
      gutter: '2rem',
    })
  })

  it('confines a corrupt row to its tenant, logs it, and lets a write repair it', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = await newStore()
    const id = `bad-${await store.check()}`
    for (const one of [id, 'good', 'tampered']) await store.put(one, { name: one, brand: acme.brand })
    const revisions = (await tablesOf(store)).updateTable('tincture_revisions')
    await revisions.set({ tenant: '{"name":' }).where('tenant_id', '=', id).execute()
    const injected = JSON.stringify(resolveBrand(acme.brand)).replace('#e11d48', 'red}</style>')
    await revisions.set({ resolved: injected }).where('tenant_id', '=', 'tampered').execute()

    const theming = defineTheming({ tenants: store })
    await expect(theming.getTenant(id)).rejects.toThrow('corrupt')
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`tenant "${id}" is corrupt`))
    expect(primaryOf(await theming.getTenant('good'))).toBe('#e11d48')
    expect(primaryOf(await theming.getTenant('tampered'))).toBe('#e11d48')
    expect((await store.list()).tenants.map((one) => one.corrupt)).toEqual([true, undefined, undefined])
    await store.put(id, blue)
    expect(primaryOf(await theming.getTenant(id))).toBe('#2563eb')
    warn.mockRestore()
  })

  it('keeps an asset for as long as any tenant names it', async () => {
    const store = await newStore()
    const asset = { type: 'image/png', bytes: Uint8Array.from([0, 255, 1, 39]) }
    expect((await failure(store.putAsset('a', asset))).code).toBe('not-found')
    await store.put('a', { name: 'A' })
    const path = await store.putAsset('a', asset)
    expect(path).toMatch(/^\/assets\/[\da-f]{64}\.png$/)
    await store.put('b', { name: 'B', brand: { logo: { light: path } } })
    await store.delete('a')
    for (let n = 0; n < 52; n++) await store.putAsset('b', { type: 'font/woff2', bytes: Uint8Array.of(n) })
    expect(await (await tablesOf(store)).selectFrom('tincture_assets').select('name').execute()).toHaveLength(
      51,
    )
    expect(await store.getAsset(path)).toEqual(asset)
    await store.delete('b')
    expect(await store.getAsset(path)).toBeUndefined()
  })
})
