import { assetReaderOf } from '../../../http/assets'
import { meets } from '../../../http/conditions'
import { tenantNotFound } from '../../../http/tenants'
import { StoreError } from '../../../store/errors'
import type { Store } from '../../../store/store'
import type { Revision } from '../../../store/tenants/revision'
import { rulesFor } from '../../../tenant/effective'
import type { BrandRules } from '../../../tenant/tenant'
import { withoutFaults } from '../../model/design'
import type { EditorRevision } from '../../model/protocol'
import { termsOf } from '../../model/terms'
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
  const { brand = {}, defaultTheme, allow, parent, locked } = tenant
  const { name, domains, primaryDomain, brand: resolvedBrand } = resolved
  return {
    revision,
    name,
    domains,
    primaryDomain,
    allow,
    parent,
    locked,
    moved,
    design: { brand, defaultTheme },
    resolvedBrand,
    author,
    savedAt,
    corrupt,
  }
}

export function createStoreRepository(store: Store, rules: BrandRules): Repository {
  return {
    async current(id) {
      // Unlike `get`, the history lists a corrupt revision.
      const { revisions, total } = await store.history(id, { limit: 1 })
      const [live] = revisions
      if (!live) throw tenantNotFound(id)
      const { resolved } = live
      const published = { ...toEditorRevision(live), terms: termsOf(resolved) }
      // A parent may since have removed a theme that the design names.
      if (resolved.parent) published.design = withoutFaults(published.design, rulesFor(resolved, rules))
      return { published, resolved, firstRevision: live.revision - total + 1 }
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
        const { revisions, total } = await store.history(id, { ...page, withPalettes: false })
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
