import { describe, expect, test } from 'vitest'
import { defineTheming, ValidationError } from '../..'
import { createApiHandler } from '../../api'
import { RequestError } from '../../http/client'
import { instanceOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'
import { revisionDifferences } from '../model/changes/summary'
import { withBrand } from '../model/design'
import { hasChanges, isDirty } from '../model/draft'
import { applyPreset } from '../model/edits/sources'
import { setForAll } from '../model/edits/tokens'
import { PRESETS } from '../model/presets'
import { fetchIfNewer, publish } from '../model/publish'
import { readRules } from '../model/rules'
import { createEditorStore } from '../model/store'
import { createEditorHandler } from './handler'
import { clientOf } from './testing/client'

const authorize = () => ({ tenant: 'fern', author: 'editor@example.test' })
const AGENCY = { name: 'Agency', locked: ['fonts'], brand: { color: '#7c3aed' } }
const FERN = { name: 'Fern', parent: 'agency', brand: { color: '#15803d', tokens: { radius: '2rem' } } }
const FREE = { allow: ['color', 'tokens'] }
const lightOf = ({ brand }) => brand.themes.light.tokens

function overStore() {
  const store = instanceOf(`file:${folderWith()}/test.db`, { agency: AGENCY, fern: FERN })
  const theming = defineTheming({ rootDomain: 'example.test', tenants: store })
  const read = async (id) => (await store.get(id)).tenant
  const change = async (id, fields) => store.put(id, { ...(await read(id)), ...fields })
  return { theming, read, change, call: clientOf(createEditorHandler(theming, { authorize })) }
}

function overOwnTable(adjust = (brand) => brand) {
  const rows = structuredClone({ agency: AGENCY, fern: FERN })
  const past = [{ brand: FERN.brand, revision: 1 }]
  const theming = defineTheming({ rootDomain: 'example.test', tenants: async ({ id }) => rows[id] })
  const storage = {
    load: () => past[0],
    save(id, next) {
      rows[id].brand = adjust(next.brand)
      past.unshift({ ...next, brand: rows[id].brand })
      return true
    },
    history: { list: () => past, get: (_, number) => past.find(({ revision }) => revision === number) },
    putAsset: () => '/uploaded',
  }
  return {
    theming,
    read: async (id) => rows[id],
    change: async (id, fields) => Object.assign(rows[id], fields),
    call: clientOf(createEditorHandler(theming, { authorize, storage })),
  }
}

/** The editor's own model, talking to the handler. */
async function openEditor(call) {
  async function client(method, path, { body, headers } = {}) {
    const { status, json } = await call(`${method} ${path || '/'}`, body, headers)
    if (status >= 300) throw new RequestError(status, json?.message, json?.issues, json)
    return json
  }
  const { published, rules } = await client('GET', '')
  const noStorage = () => undefined
  const options = { tenantId: 'fern', email: '', rules: readRules(rules), local: noStorage, tab: noStorage }
  const store = createEditorStore(published, options)
  store.load()
  return {
    store,
    publish: () => publish(client, store),
    async poll() {
      const newer = await fetchIfNewer(client, store.get().published)
      if (newer) store.receivePublished(newer)
      return newer
    },
  }
}

describe.each([
  ['the store', overStore],
  ["an app's own table", overOwnTable],
])('over %s', (_, setUp) => {
  test.each([
    [{ brand: { tokens: { radius: '0rem' } } }, 'not-in-plan', 'brand.tokens.radius'],
    [
      { brand: { themes: { dark: { tokens: { radius: '2rem' } } } } },
      'not-in-plan',
      'brand.themes.dark.tokens.radius',
    ],
    [{ brand: { logo: { light: '/own.svg' } } }, 'not-in-plan', 'brand.logo'],
    [{ brand: { css: 'a{color:red}' } }, 'not-in-plan', 'brand.css'],
    [{ brand: {}, defaultTheme: 'dark' }, 'not-in-plan', 'defaultTheme'],
    [{ brand: { tokens: { font: { sans: 'serif' } } } }, 'locked', 'brand.tokens.font-sans'],
  ])('a bare request for %j is refused', async (design, code, path) => {
    const { call, change, read } = setUp()
    await change('fern', FREE)
    expect(await call('PUT /', design)).toMatchObject({ status: 403, json: { code, issues: [{ path }] } })
    expect((await read('fern')).brand).toEqual(FERN.brand)
  })

  test('an editor can change no plan, parent or lock, and uploads nothing that is ruled out', async () => {
    const { call, change } = setUp()
    await change('fern', FREE)
    for (const field of [{ allow: ['css'] }, { parent: null }, { locked: [] }])
      expect((await call('PUT /', { brand: {}, ...field })).status).toBe(422)
    expect((await call('POST /logos', new Uint8Array(1))).json).toMatchObject({ code: 'not-in-plan' })
    expect((await call('POST /fonts', new Uint8Array(1))).json.message).toBe('Agency has locked "fonts".')
  })

  test('a publish keeps what is ruled out, whether it repeats that or leaves it out', async () => {
    const { call, change, read, theming } = setUp()
    await change('fern', FREE)
    for (const tokens of [{ radius: '2rem' }, undefined]) {
      const design = { brand: { color: '#0000ff', tokens }, defaultTheme: 'system' }
      expect((await call('PUT /', design)).status).toBe(200)
      expect(await read('fern')).toMatchObject({
        ...FERN,
        ...FREE,
        brand: { ...FERN.brand, color: '#0000ff' },
      })
    }
    expect(lightOf(await theming.getTenant('fern')).radius).not.toBe('2rem')
    expect((await call('PUT /', { brand: { tokens: 5 } })).status).toBe(422)
  })

  test('a restore is refused if it would change what is ruled out, and never removes that', async () => {
    const { call, change, read } = setUp()
    await call('PUT /', { brand: { color: '#ff0000' } })
    await call('PUT /', { brand: { tokens: { radius: '1px' } } })
    await change('fern', FREE)
    expect((await call('POST /revisions/1/restore')).status).toBe(403)
    expect((await call('POST /revisions/2/restore')).status).toBe(200)
    expect((await read('fern')).brand).toEqual({ color: '#ff0000', tokens: { radius: '1px' } })
  })

  test('after a downgrade, the allowed part of a draft is published and the rest waits for an upgrade', async () => {
    const { call, change, read } = setUp()
    const editor = await openEditor(call)
    editor.store.edit((design) => setForAll(withBrand(design, { color: '#0000ff' }), 'radius', '0rem'))
    await change('fern', FREE)
    expect(await editor.publish()).toBe('live')
    expect((await read('fern')).brand).toEqual({ color: '#0000ff', tokens: { radius: '2rem' } })
    expect(isDirty(editor.store.get())).toBe(false)
    expect(hasChanges(editor.store.get())).toBe(true)

    await change('fern', { allow: undefined })
    await editor.poll()
    await editor.publish()
    expect((await read('fern')).brand).toEqual({ color: '#0000ff', tokens: { radius: '0rem' } })
  })

  test('a preset sets only what is allowed, and an edit of nothing else is refused', async () => {
    const { call, change, read } = setUp()
    await change('fern', { allow: ['color'] })
    const { store, publish } = await openEditor(call)
    store.edit((design, rules) => applyPreset(design, PRESETS[2].brand, rules))
    expect(store.get().skipped).toContainEqual({ section: 'fonts', lockedBy: 'Agency' })
    expect(store.edit((design) => setForAll(design, 'radius', '0rem'))).toMatchObject({ code: 'not-in-plan' })
    await publish()
    expect((await read('fern')).brand).toEqual({ ...FERN.brand, color: PRESETS[2].brand.color })
  })

  test("an open editor hears of its parent's publish, and of nothing while nothing changes", async () => {
    const { call, change } = setUp()
    const editor = await openEditor(call)
    expect(await editor.poll()).toBeUndefined()
    await change('agency', { brand: { logo: { light: '/new.svg' }, themes: { night: { scheme: 'dark' } } } })
    expect((await editor.poll()).resolvedBrand.logo).toEqual({ light: '/new.svg' })

    editor.store.edit((design) => ({ ...withBrand(design, { color: '#0000ff' }), defaultTheme: 'night' }))
    await change('agency', { brand: {} })
    await editor.poll()
    expect(editor.store.get().design).toEqual({ brand: { ...FERN.brand, color: '#0000ff' } })
  })
})

test('the editor settles on what the storage made of a publish, and keeps an edit made meanwhile', async () => {
  const { call } = overOwnTable(({ tokens, ...brand }) => ({ ...brand, color: '#111111' }))
  const { store, publish } = await openEditor(call)
  store.edit((design) => withBrand(design, { color: '#0000ff' }))
  await publish()
  expect(store.get().design.brand).toEqual({ color: '#111111' })
  expect(hasChanges(store.get())).toBe(false)

  store.edit((design) => withBrand(design, { color: '#0000ff' }))
  const sending = publish()
  store.edit((design) => withBrand(design, { neutral: '#888888' }))
  await sending
  expect(store.get().design.brand).toEqual({ color: '#111111', neutral: '#888888' })
})

test('the history names a change of plan', async () => {
  const { call, change } = overStore()
  await change('fern', FREE)
  const [after, before] = (await call('GET /revisions')).json.revisions
  expect(revisionDifferences(before, after)).toEqual([{ path: ['allow'], after: FREE.allow }])
})

test('save refuses with a message of its own', async () => {
  const issues = [{ path: '', message: 'Your trial has ended.' }]
  const { call } = overOwnTable(() => {
    throw new ValidationError('brand', issues)
  })
  expect(await call('PUT /', { brand: {} })).toMatchObject({ status: 422, json: { issues } })
})

test('the API holds an editor to the same limits, and an operator to none', async () => {
  const { theming, change, read } = overStore()
  const as = (caller) =>
    clientOf(createApiHandler(theming, { authorize: () => ({ name: 'Caller', ...caller }) }), {
      host: 'example.test',
    })
  const [editor, operator] = [as({ role: 'editor', tenantIds: ['fern'] }), as({ role: 'operator' })]
  await change('fern', { ...FREE, brand: { tokens: { radius: '1px' } } })

  for (const fields of [{ allow: null }, { parent: null }, { locked: ['logo'] }, { brand: FERN.brand }])
    expect((await editor('PUT /fern', { name: 'Fern', ...fields })).status).toBe(403)
  expect((await editor('POST /fern/revisions/1/restore')).status).toBe(403)
  await editor('PUT /fern', { name: 'Fern', brand: { color: '#0000ff' } })
  expect(await read('fern')).toEqual({
    ...FERN,
    ...FREE,
    brand: { color: '#0000ff', tokens: { radius: '1px' } },
  })

  expect((await operator('PUT /fern', { ...FERN, allow: [] })).json).toMatchObject({ ...FERN, allow: [] })
  expect(await operator('PUT /agency', { ...AGENCY, parent: 'fern' })).toMatchObject({
    status: 422,
    json: { issues: [{ path: 'parent' }] },
  })
  expect(await operator('DELETE /agency')).toMatchObject({ status: 409, json: { error: 'has-children' } })
})
