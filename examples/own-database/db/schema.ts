import { type AnySQLiteColumn, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { Tenant } from 'next-tincture'

export const companies = sqliteTable('companies', {
  slug: text().primaryKey(),
  name: text().notNull(),
  plan: text({ enum: ['free', 'pro'] }).notNull(),
  /** The agency whose client this company is. */
  agency: text().references((): AnySQLiteColumn => companies.slug),
  /** What an agency's clients may not change. */
  locked: text({ mode: 'json' }).$type<Tenant['locked']>(),
})

export const invoices = sqliteTable('invoices', {
  /** Whoever knows it may see the invoice. */
  code: text().primaryKey(),
  company: text()
    .notNull()
    .references(() => companies.slug, { onDelete: 'cascade' }),
  customer: text().notNull(),
  item: text().notNull(),
  cents: integer().notNull(),
  issuedAt: integer({ mode: 'timestamp_ms' }).notNull(),
  isPaid: integer({ mode: 'boolean' }).notNull().default(false),
})
