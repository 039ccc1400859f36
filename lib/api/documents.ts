import { type Tenant, ValidationError } from 'next-tincture'
import type { Revision } from 'next-tincture/store'
import { json } from '../http/respond'
import { etagOf } from '../http/conditions'

type RevisionJson = Tenant & Omit<Revision, 'tenant' | 'resolved'>

export function revisionJson({
  id,
  tenant,
  revision,
  savedAt,
  author,
  moved,
  corrupt,
}: Omit<Revision, 'resolved'>): RevisionJson {
  return { id, ...tenant, revision, savedAt, author, moved, corrupt }
}

/** With a `location`, says that the tenant was created. */
export function tenantResponse({ id, tenant, revision }: Revision, location?: string): Response {
  const headers = { etag: etagOf(revision), ...(location && { location }) }
  return json({ id, ...tenant }, location ? 201 : 200, headers)
}

/** Drops what `revisionJson` adds, so that an item of a list can be written back. The store checks the rest. */
export function withoutRevisionFields(body: unknown): unknown {
  if (typeof body !== 'object' || !body || Array.isArray(body)) return body
  const { revision, savedAt, author, moved, corrupt, ...tenant } = body as RevisionJson
  if (!corrupt) return tenant
  const message = 'This is the placeholder for a corrupt revision. Restore another, or send the whole tenant.'
  throw new ValidationError('tenant', [{ path: 'corrupt', message }])
}
