import { createHash, randomBytes } from 'node:crypto'
import type { EditorStorage, NewRevision, StoredRevision } from '../editor/server/storage/app-storage'
import { expectOneWinner, expectSame, repeated, RIVALS, type Rules } from './rules'

/** The largest upload, a font. */
const MAX_ASSET_BYTES = 2 * 1024 * 1024

const load = async (storage: EditorStorage, id: string): Promise<StoredRevision> =>
  (await storage.load(id)) ?? {}
const brandOf = (stored?: StoredRevision | null): unknown => JSON.parse(JSON.stringify(stored?.brand ?? null))

/** Its brand is new each time, so that nothing left by an earlier run can pass for it. */
function revisionAfter(previous: StoredRevision): NewRevision {
  return {
    brand: { color: `#${randomBytes(3).toString('hex')}`, tokens: { radius: '0.75rem' } },
    defaultTheme: 'dark',
    revision: Number(previous.revision ?? 0) + 1,
    author: "zoë.o'brien@example.com",
    savedAt: new Date().toISOString(),
  }
}

async function publish(storage: EditorStorage, id: string): Promise<NewRevision> {
  const previous = await load(storage, id)
  const next = revisionAfter(previous)
  expectSame('The result of save', await storage.save(id, next, previous), true)
  return next
}

export const EDITOR_RULES: Rules<EditorStorage> = {
  // It comes first, to catch a tenant that has never published and so may have no row.
  'Of several saves at once, one wins': repeated(async ({ storage, tenants: [id] }) => {
    const previous = await load(storage, id)
    const rivals = RIVALS.map(() => revisionAfter(previous))
    const winner = await expectOneWinner(rivals.map(async (next) => storage.save(id, next, previous)))
    expectSame('The brand', brandOf(await load(storage, id)), rivals[winner]!.brand)
  }),

  async 'load gives the brand that save was given'({ storage, tenants: [, id] }) {
    const { brand } = await publish(storage, id)
    expectSame('The brand', brandOf(await load(storage, id)), brand)
  },

  async 'A save over an older row is refused, and changes nothing'({ storage, tenants: [id] }) {
    const old = structuredClone(await load(storage, id))
    const { brand } = await publish(storage, id)
    expectSame('The result of save', await storage.save(id, revisionAfter(old), old), false)
    expectSame('The brand', brandOf(await load(storage, id)), brand)
    if (storage.history)
      expectSame(
        'The newest in the history',
        brandOf((await storage.history.list(id, { limit: 1, offset: 0 }))[0]),
        brand,
      )
  },

  async "A save leaves other tenants' brands alone"({ storage, tenants: [id, other] }) {
    // At the same revision, so that a condition on that alone matches both rows.
    const revisionOf = async (one: string): Promise<number> =>
      Number((await load(storage, one)).revision ?? 0)
    const lead = (await revisionOf(id)) - (await revisionOf(other))
    for (let n = 0; n < Math.min(Math.abs(lead), 20); n++) await publish(storage, lead > 0 ? other : id)
    const before = brandOf(await load(storage, other))
    await publish(storage, id)
    expectSame("The other tenant's brand", brandOf(await load(storage, other)), before)
  },

  async 'The loader gives what was published'({ storage, tenants: [id], loader }) {
    const { brand } = await publish(storage, id)
    const tenant = await loader?.({ id })
    expectSame("The loader's brand.color", tenant?.brand?.color, brand.color)
    const { defaultTheme } = await load(storage, id)
    if (defaultTheme) expectSame("The loader's defaultTheme", tenant?.defaultTheme, defaultTheme)
  },

  async "The history has a tenant's own revisions, newest first and in pages"({
    storage,
    tenants: [id, other],
  }) {
    const { history } = storage
    if (!history) return
    const saved = [
      await publish(storage, id),
      await publish(storage, id),
      await publish(storage, id),
    ].reverse()
    const theirs = await publish(storage, other)
    const summary = (one?: StoredRevision | null): unknown => one && [Number(one.revision), brandOf(one)]
    expectSame('The revision that load gives', summary(await load(storage, id)), summary(saved[0]))
    for (const offset of [0, 1]) {
      const page = await history.list(id, { limit: 2, offset })
      expectSame(`The page at ${offset}`, page.map(summary), saved.slice(offset, offset + 2).map(summary))
    }
    expectSame('An earlier revision', summary(await history.get(id, saved[2]!.revision)), summary(saved[2]))
    expectSame("The other tenant's", summary(await history.get(other, theirs.revision)), summary(theirs))
    expectSame('A revision yet to come', (await history.get(id, saved[0]!.revision + 1)) ?? null, null)
  },

  async 'An upload comes back whole, and may be put twice'({ storage, tenants }) {
    if (!storage.putAsset) return
    const bytes = new Uint8Array(MAX_ASSET_BYTES).map((_, index) => index)
    const hashOf = (data: Uint8Array): string => createHash('sha256').update(data).digest('hex')
    const asset = { name: `${hashOf(bytes)}.woff2`, type: 'font/woff2', bytes }
    let url: unknown
    for (const id of [tenants[0], ...tenants]) url = await storage.putAsset(id, asset)
    if (typeof url === 'string')
      return expectSame('Whether its URL is https or a path', /^(https:\/)?\//.test(url), true)

    const found = await storage.getAsset?.(asset.name)
    expectSame('The type that getAsset gives', found?.type, asset.type)
    expectSame('Whether its bytes are a Uint8Array', ArrayBuffer.isView(found?.bytes), true)
    expectSame('The hash of its bytes', hashOf(found!.bytes), hashOf(bytes))
    expectSame('An unknown file', (await storage.getAsset!(`${'0'.repeat(64)}.png`))?.type, undefined)
  },
}
