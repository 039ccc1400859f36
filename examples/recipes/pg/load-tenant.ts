import type { Tenant } from 'next-tincture'
import { db } from './db'

export async function loadTenant({
  id,
  domain,
}: {
  id?: string
  domain?: string
}): Promise<(Tenant & { id: string }) | null> {
  const { rows } = await db.query(
    `select slug, name, design,
       array(select domain from domains where tenant = slug) as domains,
       (select min(domain) from domains where tenant = slug and "isPrimary") as primary_domain
     from companies where slug = coalesce($1, (select tenant from domains where domain = $2))`,
    [id, domain],
  )
  if (!rows[0]) return null
  const { slug, name, design, domains, primary_domain: primaryDomain } = rows[0]
  return { id: slug, name, domains, primaryDomain, brand: design?.brand, defaultTheme: design?.defaultTheme }
}
