import { noTenant } from '@/app/api/_lib/documents'
import { guardedTenant } from '@/app/api/_lib/guard'
import { store } from '@/theme.config'

/** `guardedTenant`, for a tenant that exists. Its current revision may be corrupt, and the studio is where that is mended. */
export function forTenant(
  handle: (request: Request, id: string) => Promise<Response>,
): ReturnType<typeof guardedTenant<{ id: string }>> {
  return guardedTenant<{ id: string }>(async (request, _, { id }) => {
    if (!(await store.history(id, { limit: 1 })).total) throw noTenant(id)
    return handle(request, id)
  })
}
