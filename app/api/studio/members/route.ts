import * as v from 'valibot'
import { noTenant } from '@/app/api/_lib/documents'
import { guarded } from '@/app/api/_lib/guard'
import { empty, json, Refusal, refuse } from '@/app/api/_lib/respond'
import type { Caller } from '@/app/api/_lib/caller'
import { invite, removePerson } from '@/app/studio/_server/members'
import { store, theming } from '@/theme.config'
import { email, readFields } from '../_lib/fields'

/** Without a tenant, the person is an operator. */
async function readPerson(
  request: Request,
  caller: Caller,
): Promise<{ email: string; tenantId: string | null }> {
  if (caller.role !== 'operator')
    throw new Refusal('forbidden', 'Only an operator may invite or remove people.')
  const person = await readFields(request, { email, tenantId: v.nullish(v.string(), null) })
  const { tenantId } = person
  if (tenantId !== null && !(await store.history(tenantId, { limit: 1 })).total) throw noTenant(tenantId)
  return person
}

export const POST = guarded(async (request, caller) => {
  const { email, tenantId } = await readPerson(request, caller)
  const { path, expiresAt } = await invite(email, tenantId)
  return json({ email, url: theming.readHost(request.headers).origin + path, expiresAt }, 201)
})

export const DELETE = guarded(async (request, caller) => {
  const { email, tenantId } = await readPerson(request, caller)
  if (email === caller.name) return refuse('forbidden', 'Ask another operator to remove you.')
  return (await removePerson(email, tenantId))
    ? empty(204)
    : refuse('not-found', `${email} is not a member here.`)
})
