import { readExpectation } from '@/app/api/_lib/conditions'
import { answerTenant, readRevisionNumber } from '@/app/api/_lib/documents'
import { guardedTenant } from '@/app/api/_lib/guard'
import { store } from '@/theme.config'

// A restore keeps the current name and domains, so editors need no further check.
export const POST = guardedTenant<{ id: string; revision: string }>(
  async (request, caller, { id, revision }) => {
    const options = { author: caller.name, expect: readExpectation(request) }
    return answerTenant(await store.restore(id, readRevisionNumber(id, revision), options))
  },
)
