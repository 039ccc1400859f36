import { messageOf, ValidationError } from '../shared/errors'
import { createLru, type Lru } from '../shared/lru'
import { warn } from '../shared/log'
import { quote } from '../shared/text'
import { effectiveDraft } from '../tenant/effective'
import { DEFAULT_TENANT_ID } from '../tenant/host'
import type { ResolvedTenant } from '../tenant/tenant'
import { findById, type ResolvedConfig } from '../tenant/theming'
import { findPreviewStorage, isLive } from './storage'
import { hashToken, tenantOfToken } from './token'
import type { StoredDraft } from './types'

const DRAFTS_PER_TENANT = 4

/** Kept for as long as the published tenant stays cached, so a change to its plan or parent reaches its drafts. */
const resolvedDrafts = new WeakMap<ResolvedTenant, Lru<ResolvedTenant>>()

/**
 * `tenant` as the token's draft would make it. Nothing, if the link has expired, was revoked or is another tenant's.
 * The storage is asked every time, so that revoking takes effect at once on every instance. Rejects if that fails.
 */
export async function findDraft(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  token: string,
): Promise<ResolvedTenant | undefined> {
  const ownerId = tenantOfToken(token)
  if (!ownerId || (tenant.id !== ownerId && tenant.id !== DEFAULT_TENANT_ID)) return
  const id = await hashToken(token)
  const stored = await findPreviewStorage(config)?.get(ownerId, id)
  if (!stored || !isLive(stored)) return
  const { design, labels, coversDefault } = JSON.parse(stored.draft) as StoredDraft
  const owner = tenant.id === ownerId ? tenant : coversDefault && (await findById(config, ownerId))
  if (!owner) return

  const drafts = resolvedDrafts.get(owner) ?? createLru<ResolvedTenant>(DRAFTS_PER_TENANT)
  resolvedDrafts.set(owner, drafts)
  const key = `${tenant.id} ${id}`
  try {
    const draft = drafts.get(key) ?? {
      ...(await effectiveDraft(owner, design, config)),
      // A link lends a look. It never changes which tenant a request is for, which apps may rely on.
      id: tenant.id,
      domains: tenant.domains,
      primaryDomain: tenant.primaryDomain,
      preview: { expiresAt: new Date(stored.expiresAt).toISOString(), labels },
    }
    drafts.set(key, draft)
    return draft
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    warn(`A preview of ${quote(ownerId)} no longer suits the config. ${messageOf(error)}`)
  }
}
