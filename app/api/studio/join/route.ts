import * as v from 'valibot'
import { refuseCrossSite } from '@/app/api/_lib/caller'
import { onPlatform } from '@/app/api/_lib/guard'
import { refuse } from '@/app/api/_lib/respond'
import { PASSWORD } from '@/app/studio/_lib/password'
import { findLink } from '@/app/studio/_server/links'
import { join } from '@/app/studio/_server/members'
import { email, readFields } from '../_lib/fields'
import { signIn } from '../_lib/sign-in'

const password = v.pipe(
  v.string('Expected a password.'),
  v.minLength(PASSWORD.min, `A password needs at least ${PASSWORD.min} characters.`),
  v.maxLength(PASSWORD.max, `A password may have at most ${PASSWORD.max} characters.`),
)

export const POST = onPlatform(async (request) => {
  refuseCrossSite(request)
  const given = await readFields(request, { token: v.string(), email, password })
  const link = await findLink(given.token)
  const address = link?.email ?? given.email
  if (link && (await join(link, address, given.password))) return signIn(request, address, given.password)
  return refuse('not-found', 'This link was used, withdrawn or has expired. Ask an operator for a new one.')
})
