import { readBytes } from '@/app/api/_lib/body'
import { json } from '@/app/api/_lib/respond'
import { readFont } from '@/app/api/studio/_uploads/font'
import { UPLOAD_LIMIT } from '@/app/studio/_sources/limits'
import { store } from '@/theme.config'
import { forTenant } from '../../guard'

export const POST = forTenant(async (request, id) => {
  const bytes = await readBytes(request, UPLOAD_LIMIT)
  const face = await readFont(bytes, new URL(request.url).searchParams.get('name') ?? '')
  return json({ ...face, src: await store.putAsset(id, { type: 'font/woff2', bytes }) }, 201)
})
