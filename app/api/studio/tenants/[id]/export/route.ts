import { isDeepStrictEqual } from 'node:util'
import { type Brand, resolveBrand } from 'next-tincture'
import { exportBrand, type ExportFormat } from 'next-tincture/formats'
import * as v from 'valibot'
import { json } from '@/app/api/_lib/respond'
import { readFields } from '@/app/api/studio/_lib/fields'
import { store } from '@/theme.config'
import { forTenant } from '../../guard'

const FORMATS: ExportFormat[] = ['css', 'tailwind', 'shadcn', 'dtcg', 'email']

export const POST = forTenant(async (request, id) => {
  const { brand } = await readFields(request, { brand: v.unknown() })
  const [current] = (await store.history(id, { limit: 1 })).revisions
  // Visitors see the look that was stored, which a newer palette might not derive again.
  const isPublished = !!current && !current.corrupt && isDeepStrictEqual(brand, current.tenant.brand ?? {})
  const look = isPublished ? current.resolved.brand : resolveBrand(brand as Brand)
  const files = Object.fromEntries(FORMATS.map((format) => [format, exportBrand(look, format, { name: id })]))
  return json({ isPublished, files })
})
