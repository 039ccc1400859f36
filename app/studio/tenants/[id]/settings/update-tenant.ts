import type { Tenant } from 'next-tincture'
import { request } from '@/lib/http/client'

/** Changes part of a tenant as it is now, so that a page left open undoes nobody's work. */
export async function updateTenant(id: string, change: (tenant: Tenant) => Partial<Tenant>): Promise<void> {
  const { answer, revision } = await request<Tenant>('GET', `/api/tenants/${id}`)
  await request('PUT', `/api/tenants/${id}`, {
    body: { ...answer, ...change(answer) },
    headers: { 'if-match': `"${revision}"` },
  })
}
