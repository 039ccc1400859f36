import { createHash } from 'node:crypto'
import { cleanColors } from '../../../brand/clean-colors'
import { meets } from '../../../http/conditions'
import { revisionNotFound, tenantNotFound } from '../../../http/tenants'
import { mapInTurns } from '../../../shared/in-turns'
import { createQueue } from '../../../shared/queue'
import { quote } from '../../../shared/text'
import { StoreError } from '../../../store/errors'
import { effectiveDraft, rulesFor } from '../../../tenant/effective'
import { DEFAULT_TENANT_ID, isLabel } from '../../../tenant/host'
import { deriveAhead, type ResolvedTenant } from '../../../tenant/tenant'
import { findById, type ResolvedConfig } from '../../../tenant/theming'
import { withoutFaults } from '../../model/design'
import type { EditorRevision } from '../../model/protocol'
import { termsOf } from '../../model/terms'
import type { EditorStorage, StoredRevision } from './app-storage'
import type { History, Repository } from './repository'

const ASSET_NAME = /^[\da-f]{64}\.\w+$/

/** Stands in for a revision number. Keys are sorted, since a `jsonb` column does not keep their order. */
function hashOf(design: object): number {
  const json = JSON.stringify(design, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
  )
  return createHash('sha256').update(json).digest().readUIntBE(0, 6)
}

export function createAppRepository(config: ResolvedConfig, storage: EditorStorage): Repository {
  // So that within a process, even an unconditional `save` loses no write.
  const inTurn = createQueue()

  /** The name, domains, plan and parent come from the config's loader, so storage need not know of them. */
  async function findTenant(id: string): Promise<ResolvedTenant> {
    const tenant = id !== DEFAULT_TENANT_ID && (await findById(config, id))
    if (!tenant) throw tenantNotFound(id)
    return tenant
  }

  /** Leaves out invalid fields as the loader does, so that the editor opens on what visitors see. */
  async function toEditorRevision(tenant: ResolvedTenant, stored: StoredRevision): Promise<EditorRevision> {
    // Opening it as an empty brand would let the next publish wipe it.
    if (typeof stored === 'string' || typeof stored.brand === 'string')
      throw new TypeError('The storage gave a design as text. Read the column with JSON.parse.')
    const { name, domains, primaryDomain } = tenant
    const rules = rulesFor(tenant, config)
    await deriveAhead(stored, rules)
    const design = withoutFaults(stored, rules, tenant.id)
    return {
      revision: storage.history ? Number(stored.revision ?? 0) : hashOf(design),
      name,
      domains,
      primaryDomain,
      design,
      resolvedBrand: (await effectiveDraft(tenant, design, config)).brand,
      author: stored.author ?? undefined,
      savedAt: stored.savedAt ? new Date(stored.savedAt).toISOString() : undefined,
    }
  }

  const load = async (id: string): Promise<StoredRevision> => (await storage.load(id)) ?? {}

  const publish: Repository['publish'] = async (id, design, { author, expect }) => {
    const tenant = await findTenant(id)
    await effectiveDraft(tenant, design, config)
    const brand = cleanColors(design.brand, config.schema)
    const { defaultTheme } = design
    return inTurn(id, async () => {
      const previous = await load(id)
      const revision = Number(previous.revision ?? 0) + 1
      const next = { brand, defaultTheme, revision, author, savedAt: new Date().toISOString() }
      const isSaved =
        meets(expect, (await toEditorRevision(tenant, previous)).revision) &&
        (await storage.save(id, next, previous))
      // A driver's result is truthy even when no row was changed.
      if (typeof isSaved !== 'boolean')
        throw new TypeError('storage.save must return true if it saved, else false.')
      if (!isSaved) throw new StoreError('stale', 'Another write came first.')
      // Read back, since the app may keep only part of it.
      const saved = await load(id)
      if (storage.history && !saved.revision)
        throw new TypeError('With history, storage.load must return the "revision" that save was given.')
      return toEditorRevision(tenant, saved)
    })
  }

  function createHistory(history: NonNullable<EditorStorage['history']>): History {
    const get: History['get'] = async (id, revision) => {
      const stored = await history.get(id, revision)
      return stored ? toEditorRevision(await findTenant(id), stored) : undefined
    }
    return {
      get,
      async list(id, { limit, offset }) {
        const tenant = await findTenant(id)
        // One more than was asked for shows whether there is another page, without a count.
        const stored = await history.list(id, { limit: limit + 1, offset })
        const revisions = await mapInTurns(stored.slice(0, limit), (one) => toEditorRevision(tenant, one))
        return { revisions, total: offset + stored.length }
      },
      async restore(id, revision, options) {
        const found = await get(id, revision)
        if (!found) throw revisionNotFound(id, String(revision))
        return publish(id, found.design, options)
      },
    }
  }

  const putAsset: Repository['putAsset'] = async (id, asset) => {
    const url = await storage.putAsset!(id, asset)
    if (typeof url === 'string' && /^(https:\/)?\//.test(url)) return url
    if (typeof url !== 'string' && storage.getAsset) return
    throw new TypeError(
      `storage.putAsset returned ${quote(url)}. Return an https URL or a path, or return nothing and add getAsset.`,
    )
  }

  return {
    async current(id) {
      // Not from the cache: a plan decides what may be written, and an upgrade should show at once.
      const resolved = id !== DEFAULT_TENANT_ID && isLabel(id) && (await config.tenants!.reload(id))
      if (!resolved) throw tenantNotFound(id)
      return {
        published: { ...(await toEditorRevision(resolved, await load(id))), terms: termsOf(resolved) },
        resolved,
      }
    },
    publish,
    history: storage.history && createHistory(storage.history),
    putAsset: storage.putAsset && putAsset,
    // The name comes from a stranger, and the app may well join it to a folder.
    getAsset: async (name) => (ASSET_NAME.test(name) && (await storage.getAsset?.(name))) || undefined,
  }
}
