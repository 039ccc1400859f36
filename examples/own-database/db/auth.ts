// The tables that Better Auth asks for. A user's `company` is Ledger's own column.
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { companies } from './schema'

const TIME = { mode: 'timestamp_ms' } as const
const common = {
  id: text().primaryKey(),
  createdAt: integer(TIME).notNull(),
  updatedAt: integer(TIME).notNull(),
}

export const user = sqliteTable('users', {
  ...common,
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: integer({ mode: 'boolean' }).notNull(),
  image: text(),
  company: text()
    .notNull()
    .references(() => companies.slug, { onDelete: 'cascade' }),
})

export const session = sqliteTable('sessions', {
  ...common,
  userId: text()
    .notNull()
    .references(() => user.id, { onDelete: 'cascade' }),
  token: text().notNull().unique(),
  expiresAt: integer(TIME).notNull(),
  ipAddress: text(),
  userAgent: text(),
})

export const account = sqliteTable('accounts', {
  ...common,
  userId: text()
    .notNull()
    .references(() => user.id, { onDelete: 'cascade' }),
  accountId: text().notNull(),
  providerId: text().notNull(),
  password: text(),
  accessToken: text(),
  refreshToken: text(),
  idToken: text(),
  accessTokenExpiresAt: integer(TIME),
  refreshTokenExpiresAt: integer(TIME),
  scope: text(),
})

export const verification = sqliteTable('verifications', {
  ...common,
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: integer(TIME).notNull(),
})
