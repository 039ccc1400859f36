import type { Tenant } from 'next-tincture'
import { prisma } from './prisma'

export async function loadTenant({
  id,
  domain,
}: {
  id?: string
  domain?: string
}): Promise<(Tenant & { id: string }) | null> {
  const company = await prisma.company.findFirst({
    where: id ? { slug: id } : { domains: { some: { domain } } },
    include: { domains: true, brands: { orderBy: { revision: 'desc' }, take: 1 } },
  })
  if (!company) return null
  const { slug, name, plan, agency, locked, domains, brands } = company
  return {
    id: slug,
    name,
    brand: brands[0]?.brand as Tenant['brand'],
    defaultTheme: brands[0]?.defaultTheme ?? undefined,
    allow: plan === 'free' ? (['logo', 'color'] as const) : undefined,
    parent: agency ?? undefined,
    locked: locked as Tenant['locked'],
    domains: domains.map((row) => row.domain),
    primaryDomain: domains.find((row) => row.isPrimary)?.domain,
  }
}
