import { readBytes } from '@/app/api/_lib/body'
import { json } from '@/app/api/_lib/respond'
import { readLogo } from '@/app/api/studio/_uploads/logo'
import { UPLOAD_LIMIT } from '@/app/studio/_sources/limits'
import { store } from '@/theme.config'
import { forTenant } from '../../guard'

export const POST = forTenant(async (request, id) => {
  const { colors, ...asset } = await readLogo(await readBytes(request, UPLOAD_LIMIT))
  return json({ path: await store.putAsset(id, asset), colors }, 201)
})
