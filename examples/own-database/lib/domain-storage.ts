import { and, eq, or, type SQL, sql } from 'drizzle-orm'
import type { DomainStorage } from 'next-tincture/domains'
import { db } from '@/db'
import { domains } from '@/db/branding'

const isAt = (domain: string, version: string): SQL | undefined =>
  and(eq(domains.domain, domain), eq(domains.version, version))
const involves = (tenant: string): SQL | undefined =>
  or(eq(domains.tenant, tenant), sql`${tenant} in (select value from json_each(${domains.claimants}))`)

export const domainStorage: DomainStorage = {
  load: (domain) => db.select().from(domains).where(eq(domains.domain, domain)).get(),
  list: (tenant) =>
    db
      .select()
      .from(domains)
      .where(tenant ? involves(tenant) : undefined),
  insert: async (row) => (await db.insert(domains).values(row).onConflictDoNothing()).rowsAffected === 1,
  update: async (row, version) =>
    (await db.update(domains).set(row).where(isAt(row.domain, version))).rowsAffected === 1,
  delete: async (domain, version) =>
    (await db.delete(domains).where(isAt(domain, version))).rowsAffected === 1,
}
