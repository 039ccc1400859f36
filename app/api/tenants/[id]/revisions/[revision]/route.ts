import { listed, noRevision, readRevisionNumber } from '@/app/api/_lib/documents'
import { guardedTenant } from '@/app/api/_lib/guard'
import { json } from '@/app/api/_lib/respond'
import { store } from '@/theme.config'

export const GET = guardedTenant<{ id: string; revision: string }>(
  async (_request, _caller, { id, revision }) => {
    const found = await store.get(id, readRevisionNumber(id, revision))
    if (!found) throw noRevision(id, revision)
    return json(listed(found))
  },
)
