import * as v from 'valibot'
import { refuseCrossSite } from '@/app/api/_lib/caller'
import { onPlatform } from '@/app/api/_lib/guard'
import { json } from '@/app/api/_lib/respond'
import { countAttempt } from '@/app/studio/_server/attempts'
import { authFor } from '@/app/studio/_server/auth'
import { theming } from '@/theme.config'
import { email, readFields } from '../_lib/fields'
import { attemptOf, signIn, withCookies } from '../_lib/sign-in'

export const POST = onPlatform(async (request) => {
  refuseCrossSite(request)
  const given = await readFields(request, { email, password: v.string() })
  const wait = await countAttempt(attemptOf(request, given.email))
  if (!wait) return signIn(request, given.email, given.password)
  const message = `Too many attempts. Try again in ${Math.ceil(wait / 60)} min.`
  return json({ error: 'too-many-attempts', message }, 429, { 'retry-after': String(wait) })
})

export const DELETE = onPlatform(async (request) => {
  refuseCrossSite(request)
  const { headers } = request
  const { api } = await authFor(theming.readHost(headers).origin)
  return withCookies((await api.signOut({ headers, returnHeaders: true })).headers)
})
