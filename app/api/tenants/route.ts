import { listed } from '@/app/api/_lib/documents'
import { listOwn } from '@/app/api/_lib/editor'
import { guarded } from '@/app/api/_lib/guard'
import { readListQuery } from '@/app/api/_lib/query'
import { json } from '@/app/api/_lib/respond'
import { store } from '@/theme.config'

export const GET = guarded(async (request, caller) => {
  const query = readListQuery(request)
  const { tenants, total } = await (caller.role === 'editor'
    ? listOwn(caller.tenantId, query)
    : store.list(query))
  return json({ tenants: tenants.map(listed), total, limit: query.limit, offset: query.offset })
})
