import { readBytes } from '../../../http/body'
import { HttpError, json } from '../../../http/respond'
import { type Asset, nameAsset } from '../../../store/tenants/assets'
import type { Section } from '../../../tenant/sections'
import { IMAGE_LIMIT, type SizeLimit, UPLOAD_LIMIT } from '../../model/limits'
import { requireSection } from '../limits'
import { runInWorker } from '../run-in-worker'
import type { EditorContext, EditorRoute } from './route'

/** Refuses before any work is done on a file that could not be kept. */
async function readUpload(
  context: EditorContext,
  sections: [Section, ...Section[]],
  limit: SizeLimit = UPLOAD_LIMIT,
): Promise<Buffer<ArrayBuffer>> {
  const { request, repository } = context
  if (!repository.putAsset)
    throw new HttpError('not-found', 'This app takes no uploads.', { code: 'no-uploads' })
  await requireSection(context, ...sections)
  return readBytes(request, limit)
}

/** Returns the path or URL that a brand names the file by. */
async function saveAsset({ repository, tenant, assetPath }: EditorContext, asset: Asset): Promise<string> {
  const name = nameAsset(asset)
  const url = await repository.putAsset!(tenant, { name, type: asset.type, bytes: asset.bytes })
  return url ?? `${assetPath}/${name}`
}

export const uploadLogo: EditorRoute = async (context) => {
  const { type, bytes, ...answer } = await runInWorker('readLogo', await readUpload(context, ['logo']))
  return json({ ...answer, path: await saveAsset(context, { type, bytes }) }, 201)
}

export const uploadImage: EditorRoute = async (context) => {
  const upload = await readUpload(context, ['images', 'css'], IMAGE_LIMIT)
  const { notes, ...asset } = await runInWorker('readImage', upload)
  return json({ notes, path: await saveAsset(context, asset) }, 201)
}

export const uploadFont: EditorRoute = async (context) => {
  const name = new URL(context.request.url).searchParams.get('name') ?? ''
  const { bytes, ...face } = await runInWorker('readFont', {
    upload: await readUpload(context, ['fonts']),
    name,
  })
  return json({ ...face, src: await saveAsset(context, { type: 'font/woff2', bytes }) }, 201)
}
