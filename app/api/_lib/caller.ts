import { createHash, timingSafeEqual } from 'node:crypto'
import { isCrossSite, memberOf } from '@/app/studio/_server/session'
import { Refusal } from './respond'

/** `name` is what the history shows as a revision's author. */
export type Caller = { name: string; role: 'operator' } | { name: string; role: 'editor'; tenantId: string }

const hash = (text: string): Buffer => createHash('sha256').update(text).digest()

function hasOperatorToken(request: Request): boolean {
  // A header cannot end in white space, and a secret read from a file often does.
  const expected = process.env.OPERATOR_TOKEN?.trim()
  const given = /^bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1]
  // Hashes have one length, so the time taken says nothing about the token's.
  return !!expected && !!given && timingSafeEqual(hash(given), hash(expected))
}

export function refuseCrossSite({ headers }: Request): void {
  if (isCrossSite(headers))
    throw new Refusal('forbidden', "A sign-in works only from the studio's own pages.")
}

/** Who sent a request, or nothing if it has no valid credentials. */
export async function identify(request: Request): Promise<Caller | undefined> {
  if (hasOperatorToken(request)) return { name: 'api', role: 'operator' }
  const member = await memberOf(request.headers)
  if (!member) return
  refuseCrossSite(request)
  const { email: name, tenantId } = member
  return tenantId ? { name, role: 'editor', tenantId } : { name, role: 'operator' }
}
