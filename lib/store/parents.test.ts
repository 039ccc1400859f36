import { describe, expect, test, vi } from 'vitest'
import { defineTheming } from '../tenant/theming'
import { exportLines, importLines } from '../testing/backup'
import { bothDatabases, instanceOf } from '../testing/databases'

const AGENCY = { name: 'Agency', locked: ['fonts'], brand: { color: '#7c3aed', logo: { light: '/a.svg' } } }
const FERN = { name: 'Fern', parent: 'agency', allow: ['color'], brand: { tokens: { radius: '2rem' } } }
const lightOf = ({ brand }) => brand.themes.light.tokens
const refusal = (message) => ({ issues: [{ path: 'parent', message: expect.stringContaining(message) }] })

describe.each(bothDatabases())('on $kind', ({ newUrl }) => {
  // The child comes first, as a seed may have it.
  const open = async (url = undefined) => instanceOf(url ?? (await newUrl()), { fern: FERN, agency: AGENCY })

  test('a tenant is stored whole, and an upgrade shows what its plan held back', async () => {
    const store = await open()
    const { tenant, resolved } = await store.get('fern')
    expect(tenant).toEqual(FERN)
    expect(lightOf(resolved).radius).not.toBe('2rem')
    await store.put('fern', { ...tenant, allow: null })
    expect(lightOf((await store.get('fern')).resolved)).toMatchObject({ radius: '2rem', primary: '#7c3aed' })
  })

  test("a parent's publish reaches its child on another instance, and writes nothing to the child", async () => {
    const url = await newUrl()
    const [writer, reader] = [await open(url), await open(url)]
    const { getTenant } = defineTheming({ tenants: reader })
    expect(lightOf(await getTenant('fern')).primary).toBe('#7c3aed')
    await writer.put('agency', { ...AGENCY, brand: { color: '#0f766e' } })
    await vi.waitFor(async () => expect(lightOf(await getTenant('fern')).primary).toBe('#0f766e'), 10_000)
    expect((await reader.get('fern')).revision).toBe(1)
  })

  test('a missing parent, a circle and a chain made too long from above are refused', async () => {
    const store = await open()
    await expect(store.put('x', { name: 'X', parent: 'nobody' })).rejects.toMatchObject(refusal('no tenant'))
    await expect(store.put('agency', { ...AGENCY, parent: 'fern' })).rejects.toMatchObject(refusal('circle'))
    await store.put('t0', { name: 'T' })
    for (const n of [1, 2, 3, 4]) await store.put(`t${n}`, { name: 'T', parent: `t${n - 1}` })
    await expect(store.put('agency', { ...AGENCY, parent: 't4' })).rejects.toMatchObject(refusal('One below'))
    expect((await store.put('agency', { ...AGENCY, parent: 't3' })).revision).toBe(2)
  })

  test('of two writes that would close a circle together, one is refused', async () => {
    const store = instanceOf(await newUrl(), { a: { name: 'A' }, b: { name: 'B' } })
    const writes = [store.put('a', { name: 'A', parent: 'b' }), store.put('b', { name: 'B', parent: 'a' })]
    const statuses = (await Promise.allSettled(writes)).map(({ status }) => status)
    expect(statuses.sort()).toEqual(['fulfilled', 'rejected'])
  })

  test('a parent can be deleted only once it has no children', async () => {
    const store = await open()
    await expect(store.delete('agency')).rejects.toMatchObject({ code: 'has-children' })
    await store.put('fern', { name: 'Fern' })
    await store.delete('agency')
    expect((await store.list()).total).toBe(1)
  })

  test('a restore brings back a brand, and not a plan or a parent', async () => {
    const store = await open()
    await store.put('fern', { name: 'Fern', allow: ['radius'], locked: ['logo'] })
    const { tenant, resolved } = await store.restore('fern', 1)
    expect(tenant).toEqual({ name: 'Fern', allow: ['radius'], locked: ['logo'], brand: FERN.brand })
    expect(lightOf(resolved).radius).toBe('2rem')
    expect(lightOf(resolved).primary).not.toBe('#7c3aed')
  })

  test('a child outlasts the removal of a theme that it names', async () => {
    const store = await open()
    await store.put('agency', { ...AGENCY, brand: { themes: { night: { scheme: 'dark' } } } })
    await store.put('fern', { name: 'Fern', parent: 'agency', defaultTheme: 'night' })
    await store.put('agency', AGENCY)
    expect(await store.get('fern')).toMatchObject({
      tenant: { defaultTheme: 'night' },
      resolved: { defaultTheme: 'system' },
    })
  })

  test('a backup carries all three fields, in a version that earlier releases refuse', async () => {
    const [from, to] = [await newUrl(), await newUrl()]
    const before = await (await open(from)).list()
    const lines = await exportLines(from)
    expect(JSON.parse(lines[0]).version).toBe(3)
    const orphan = lines.map((line) => line.replaceAll('"parent":"agency"', '"parent":"gone"'))
    await expect(importLines(to, orphan)).rejects.toThrow('"fern" cannot have its parent')
    await importLines(to, lines)
    const copy = instanceOf(to)
    expect(await copy.list()).toEqual(before)
    await expect(copy.delete('agency')).rejects.toMatchObject({ code: 'has-children' })
  })
})
