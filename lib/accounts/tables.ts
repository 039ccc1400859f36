import type { Kysely } from 'kysely'

type Timestamps = { createdAt: string; updatedAt: string }

/** The first three are better-auth's, and keep its column names. */
export interface Tables {
  /** A member without a tenant is an operator. */
  studio_members: Timestamps & { id: string; name: string; email: string; tenantId: string | null }
  studio_passwords: Timestamps & {
    id: string
    userId: string
    accountId: string
    providerId: string
    password: string
  }
  /** `token` is the hash of the one in the cookie. */
  studio_sessions: { id: string; token: string; expiresAt: string }
  studio_links: {
    hash: string
    kind: LinkKind
    email: string | null
    tenantId: string | null
    expiresAt: string
    /** An operator's email, or `api` for the token. Printed links and those of release 0.1 have none. */
    invitedBy: string | null
  }
  studio_attempts: { key: string; count: number; until: string }
  studio_settings: { name: string; value: string }
}

/** `setup` makes the first operator, `recovery` makes or resets any operator, and `invitation` the one member it names. */
export type LinkKind = 'setup' | 'recovery' | 'invitation'
export type Db = Kysely<Tables>

export const timeIn = (seconds: number): string => new Date(Date.now() + seconds * 1000).toISOString()
