import { assetReaderOf } from '../../../http/assets'
import { meets } from '../../../http/conditions'
import { tenantNotFound } from '../../../http/tenants'
import { StoreError } from '../../../store/errors'
import type { Store } from '../../../store/store'
import type { Revision } from '../../../store/tenants/revision'
import type { EditorRevision } from '../../model/protocol'
import type { Repository } from './repository'

function toEditorRevision({
  revision,
  tenant,
  resolved,
  author,
  savedAt,
  moved,
  corrupt,
}: Revision): EditorRevision {
  const { brand = {}, defaultTheme } = tenant
  const { name, domains, primaryDomain, brand: resolvedBrand } = resolved
  return {
    revision,
    name,
    domains,
    primaryDomain,
    moved,
    design: { brand, defaultTheme },
    resolvedBrand,
    author,
    savedAt,
    corrupt,
  }
}

export function createStoreRepository(store: Store): Repository {
  return {
    async current(id) {
      // Unlike `get`, the history lists a corrupt revision.
      const [live] = (await store.history(id, { limit: 1 })).revisions
      if (!live) throw tenantNotFound(id)
      return toEditorRevision(live)
    },

    async publish(id, design, { author, expect }) {
      for (;;) {
        const live = await store.get(id)
        if (!live) throw tenantNotFound(id)
        if (!meets(expect, live.revision)) throw new StoreError('stale', 'Another write came first.')
        try {
          // Only over the revision that was read, so that a rename in between is never undone.
          const options = { author, expect: live.revision, rederive: true }
          const { brand, defaultTheme } = design
          return toEditorRevision(await store.put(id, { ...live.tenant, brand, defaultTheme }, options))
        } catch (error) {
          if (!(error instanceof StoreError && error.code === 'stale')) throw error
        }
      }
    },

    history: {
      async list(id, page) {
        const { revisions, total } = await store.history(id, page)
        if (!total) throw tenantNotFound(id)
        return { revisions: revisions.map(toEditorRevision), total }
      },
      async get(id, revision) {
        const found = await store.get(id, revision)
        return found && toEditorRevision(found)
      },
      restore: async (id, revision, options) => toEditorRevision(await store.restore(id, revision, options)),
    },

    putAsset: async (id, asset) => void (await store.putAsset(id, asset)),
    getAsset: assetReaderOf(store),
  }
}
