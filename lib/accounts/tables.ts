import type { ColumnDefinitionBuilder, Kysely } from 'kysely'
import type { Migration } from 'next-tincture/store'

type Stamps = { createdAt: string; updatedAt: string }

/** The first three are better-auth's, and keep its column names. */
export interface Tables {
  /** A member without a tenant is an operator. */
  studio_members: Stamps & { id: string; name: string; email: string; tenantId: string | null }
  studio_passwords: Stamps & {
    id: string
    userId: string
    accountId: string
    providerId: string
    password: string
  }
  studio_sessions: { expiresAt: string }
  studio_links: {
    hash: string
    kind: LinkKind
    email: string | null
    tenantId: string | null
    expiresAt: string
  }
  studio_attempts: { key: string; count: number; until: string }
  studio_settings: { name: string; value: string }
}

/** `setup` makes the first operator, `recovery` makes or resets any operator, and `invitation` the one member it names. */
export type LinkKind = 'setup' | 'recovery' | 'invitation'
export type Db = Kysely<Tables>

const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey().notNull()
const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull()
const unique = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().unique()
const ofMember = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('studio_members.id').onDelete('cascade')
// A tenant that reuses a deleted one's id must not inherit its editors.
const ofTenant = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.references('tincture_tenants.id').onDelete('cascade')

const createTables: Migration = async ({ schema }, kind) => {
  const time = kind === 'sqlite' ? 'text' : 'timestamptz'
  const authTable = (name: string): ReturnType<typeof schema.createTable<string>> =>
    schema
      .createTable(name)
      .addColumn('id', 'text', key)
      .addColumn('createdAt', time, required)
      .addColumn('updatedAt', time, required)
  const tables = [
    authTable('studio_members')
      .addColumn('name', 'text', required)
      .addColumn('email', 'text', unique)
      .addColumn('emailVerified', 'boolean', (column) => column.notNull().defaultTo(false))
      .addColumn('image', 'text')
      .addColumn('tenantId', 'text', ofTenant),
    authTable('studio_passwords')
      .addColumn('userId', 'text', ofMember)
      .addColumn('accountId', 'text', required)
      .addColumn('providerId', 'text', required)
      .addColumn('password', 'text', required)
      // The rest serve ways of signing in that the studio does not offer. better-auth refuses to start without them.
      .addColumn('accessToken', 'text')
      .addColumn('refreshToken', 'text')
      .addColumn('idToken', 'text')
      .addColumn('accessTokenExpiresAt', time)
      .addColumn('refreshTokenExpiresAt', time)
      .addColumn('scope', 'text'),
    authTable('studio_verifications')
      .addColumn('identifier', 'text', required)
      .addColumn('value', 'text', required)
      .addColumn('expiresAt', time, required),
    authTable('studio_sessions')
      .addColumn('userId', 'text', ofMember)
      .addColumn('token', 'text', unique)
      .addColumn('expiresAt', time, required)
      .addColumn('ipAddress', 'text')
      .addColumn('userAgent', 'text'),
    schema
      .createTable('studio_links')
      .addColumn('hash', 'text', key)
      .addColumn('kind', 'text', required)
      .addColumn('email', 'text')
      .addColumn('tenantId', 'text', ofTenant)
      .addColumn('expiresAt', 'text', required),
    schema
      .createTable('studio_attempts')
      .addColumn('key', 'text', key)
      .addColumn('count', 'integer', required)
      .addColumn('until', 'text', required),
    schema.createTable('studio_settings').addColumn('name', 'text', key).addColumn('value', 'text', required),
    schema.createIndex('studio_members_tenant').on('studio_members').column('tenantId'),
    schema.createIndex('studio_passwords_member').on('studio_passwords').column('userId'),
    schema.createIndex('studio_sessions_member').on('studio_sessions').column('userId'),
  ]
  for (const table of tables) await table.execute()
}

/** Add to the end, and never edit one that was released. */
export const MIGRATIONS = [createTables]

export const timeIn = (seconds: number): string => new Date(Date.now() + seconds * 1000).toISOString()
