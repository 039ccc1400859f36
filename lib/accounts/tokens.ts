import { createHash, randomBytes } from 'node:crypto'

export const randomToken = (): string => randomBytes(24).toString('base64url')

/** What the database keeps of a link's or a session's token, so that reading it gives nobody a way in. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex')
