import { and, eq, getTableColumns, type SQL } from 'drizzle-orm'
import type { PreviewStorage } from 'next-tincture'
import { db } from '@/db'
import { previews } from '@/db/branding'

const { draft: _draft, ...summary } = getTableColumns(previews)
const is = (tenant: string, id: string): SQL | undefined =>
  and(eq(previews.tenant, tenant), eq(previews.id, id))

export const previewStorage: PreviewStorage = {
  add: (tenant, preview) => db.insert(previews).values({ tenant, ...preview }),
  get: (tenant, id) => db.select().from(previews).where(is(tenant, id)).get(),
  list: (tenant) => db.select(summary).from(previews).where(eq(previews.tenant, tenant)),
  remove: (tenant, id) => db.delete(previews).where(is(tenant, id)),
}
