import { createHash, timingSafeEqual } from 'node:crypto'
import type { Caller } from '../http/guards'

const hash = (text: string): Buffer => createHash('sha256').update(text).digest()

/** An operator, if the request bears the token. With no token set, nobody is. */
export function identifyByToken(request: Request, expected: string | undefined): Caller | undefined {
  const given = /^bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1]
  if (!expected || !given) return
  // Hashes have one length, so the time taken says nothing about the token's.
  if (timingSafeEqual(hash(given), hash(expected))) return { name: 'api', role: 'operator', isToken: true }
}
