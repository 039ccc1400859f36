import { readJson } from '@/app/api/_lib/body'
import { etagOf, isUnchanged, readExpectation } from '@/app/api/_lib/conditions'
import { answerTenant, noTenant, withoutStamp } from '@/app/api/_lib/documents'
import { putAsEditor } from '@/app/api/_lib/editor'
import { guardedTenant } from '@/app/api/_lib/guard'
import { empty, refuse } from '@/app/api/_lib/respond'
import { store } from '@/theme.config'

export const GET = guardedTenant(async (request, _, { id }) => {
  const current = await store.get(id)
  if (!current) throw noTenant(id)
  const { revision } = current
  return isUnchanged(request, revision) ? empty(304, { etag: etagOf(revision) }) : answerTenant(current)
})

export const PUT = guardedTenant(async (request, caller, { id }) => {
  const options = { author: caller.name, expect: readExpectation(request) }
  const body = withoutStamp(await readJson(request))
  const saved = await (caller.role === 'editor'
    ? putAsEditor(id, body, options)
    : store.put(id, body, options))
  return answerTenant(saved, saved.created)
})

export const DELETE = guardedTenant(async (request, caller, { id }) => {
  if (caller.role === 'editor') return refuse('forbidden', 'Only an operator may delete a tenant.')
  await store.delete(id, { expect: readExpectation(request) })
  return empty(204)
})
