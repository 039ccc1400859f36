import { type Tenant, ValidationError } from 'next-tincture'
import type { Revision } from 'next-tincture/store'
import { etagOf } from './conditions'
import { json, Refusal } from './respond'

type Listed = Tenant & Omit<Revision, 'tenant' | 'resolved'>

export function listed({ id, tenant, revision, savedAt, author, corrupt }: Revision): Listed {
  return { id, ...tenant, revision, savedAt, author, corrupt }
}

export function answerTenant({ id, tenant, revision }: Revision, created = false): Response {
  const headers = { etag: etagOf(revision), ...(created && { location: `/api/tenants/${id}` }) }
  return json({ id, ...tenant }, created ? 201 : 200, headers)
}

/** Drops what `listed` adds, so that an item of a list can be written back. The store checks the rest. */
export function withoutStamp(body: unknown): unknown {
  if (typeof body !== 'object' || !body || Array.isArray(body)) return body
  const { revision, savedAt, author, corrupt, ...tenant } = body as Listed
  if (!corrupt) return tenant
  const message = 'This is the placeholder for a corrupt revision. Restore another, or send the whole tenant.'
  throw new ValidationError('tenant', [{ path: 'corrupt', message }])
}

export function noTenant(id: string): Refusal {
  return new Refusal('not-found', `There is no tenant ${JSON.stringify(id)}.`)
}

export function noRevision(id: string, revision: string): Refusal {
  return new Refusal('not-found', `Tenant ${JSON.stringify(id)} has no revision ${revision}.`)
}

export function readRevisionNumber(id: string, text: string): number {
  if (/^[1-9]\d{0,9}$/.test(text)) return Number(text)
  throw noRevision(id, JSON.stringify(text))
}
