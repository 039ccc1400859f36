import { blob, index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { Brand } from 'next-tincture'
import { companies } from './schema'

/** A row for each publish. The newest is live, and the rest are the editor's history. */
export const brands = sqliteTable(
  'brands',
  {
    tenant: text()
      .notNull()
      .references(() => companies.slug, { onDelete: 'cascade' }),
    revision: integer().notNull(),
    brand: text({ mode: 'json' }).$type<Brand>().notNull(),
    defaultTheme: text(),
    author: text().notNull(),
    savedAt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenant, table.revision] })],
)

export const uploads = sqliteTable('uploads', {
  name: text().primaryKey(),
  type: text().notNull(),
  bytes: blob({ mode: 'buffer' }).notNull(),
})

export const previews = sqliteTable(
  'previews',
  {
    tenant: text()
      .notNull()
      .references(() => companies.slug, { onDelete: 'cascade' }),
    id: text().notNull(),
    draft: text().notNull(),
    author: text().notNull(),
    createdAt: text().notNull(),
    expiresAt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenant, table.id] })],
)

export const domains = sqliteTable(
  'domains',
  {
    domain: text().primaryKey(),
    tenant: text().references(() => companies.slug, { onDelete: 'set null' }),
    isPrimary: integer({ mode: 'boolean' }).notNull().default(false),
    claimants: text({ mode: 'json' }).$type<string[]>().notNull().default([]),
    state: text().notNull().default(''),
    version: text().notNull().default(''),
  },
  (table) => [index('domains_tenant').on(table.tenant)],
)
