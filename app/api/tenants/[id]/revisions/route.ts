import { listed, noTenant } from '@/app/api/_lib/documents'
import { guardedTenant } from '@/app/api/_lib/guard'
import { readListQuery } from '@/app/api/_lib/query'
import { json } from '@/app/api/_lib/respond'
import { store } from '@/theme.config'

export const GET = guardedTenant(async (request, _, { id }) => {
  const { limit, offset } = readListQuery(request)
  const { revisions, total } = await store.history(id, { limit, offset })
  if (!total) throw noTenant(id)
  return json({ revisions: revisions.map(listed), total, limit, offset })
})
