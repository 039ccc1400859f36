import { desc, eq, inArray } from 'drizzle-orm'
import type { Tenant } from 'next-tincture'
import { db } from '@/db'
import { brands, domains } from '@/db/branding'
import { companies } from '@/db/schema'
import { ALLOWED } from './plans'

type Query = { id: string; domain?: undefined } | { id?: undefined; domain: string }

export async function loadTenant({ id, domain }: Query): Promise<(Tenant & { id: string }) | undefined> {
  const slugs = id
    ? [id]
    : db.select({ slug: domains.tenant }).from(domains).where(eq(domains.domain, domain!))
  const [company] = await db.select().from(companies).where(inArray(companies.slug, slugs))
  if (!company) return
  const [[live], served] = await db.batch([
    db.select().from(brands).where(eq(brands.tenant, company.slug)).orderBy(desc(brands.revision)).limit(1),
    db.select().from(domains).where(eq(domains.tenant, company.slug)),
  ])
  return {
    id: company.slug,
    name: company.name,
    brand: live?.brand,
    defaultTheme: live?.defaultTheme ?? undefined,
    allow: ALLOWED[company.plan],
    parent: company.agency ?? undefined,
    locked: company.locked ?? undefined,
    domains: served.map((row) => row.domain),
    primaryDomain: served.find((row) => row.isPrimary)?.domain,
  }
}
