import { isDeepStrictEqual } from 'node:util'
import { type Brand, resolveBrand } from 'next-tincture'
import { exportBrand, type ExportFormat } from 'next-tincture/formats'
import type { Store } from 'next-tincture/store'
import * as v from 'valibot'
import { readBytes, readJsonFields } from '../../http/body'
import { HttpError, json } from '../../http/respond'
import { assertTenantExists } from '../../http/tenants'
import { getOwn } from '../../shared/objects'
import { quote } from '../../shared/text'
import { UPLOAD_LIMIT } from '../model/limits'
import { readImportForm } from './import-form'
import { runInWorker } from './run-in-worker'
import { readFont } from './uploads/font'

type Action = (request: Request, store: Store, tenantId: string) => Promise<Response>

const FORMATS: ExportFormat[] = ['css', 'tailwind', 'shadcn', 'dtcg', 'email']

const uploadLogo: Action = async (request, store, tenantId) => {
  const { colors, ...asset } = await runInWorker('readLogo', await readBytes(request, UPLOAD_LIMIT))
  return json({ path: await store.putAsset(tenantId, asset), colors }, 201)
}

const uploadFont: Action = async (request, store, tenantId) => {
  const bytes = await readBytes(request, UPLOAD_LIMIT)
  const face = await readFont(bytes, new URL(request.url).searchParams.get('name') ?? '')
  return json({ ...face, src: await store.putAsset(tenantId, { type: 'font/woff2', bytes }) }, 201)
}

const importFiles: Action = async (request) =>
  json(await runInWorker('importFiles', await readImportForm(request)))

const exportFiles: Action = async (request, store, tenantId) => {
  const { brand } = await readJsonFields(request, { brand: v.unknown() })
  const [current] = (await store.history(tenantId, { limit: 1 })).revisions
  const isPublished = !!current && !current.corrupt && isDeepStrictEqual(brand, current.tenant.brand ?? {})
  // Visitors see the tokens that were stored, which a newer release might derive differently.
  const resolved = isPublished ? current.resolved.brand : resolveBrand(brand as Brand)
  const files = FORMATS.map((format) => [format, exportBrand(resolved, format, { name: tenantId })])
  return json({ isPublished, files: Object.fromEntries(files) })
}

export const ACTIONS = { logos: uploadLogo, fonts: uploadFont, import: importFiles, export: exportFiles }

/** The editor's work on the server. Whoever mounts it has already checked that the caller may edit the tenant. */
export function createEditorActions(
  store: Store,
): (name: string, request: Request, tenantId: string) => Promise<Response> {
  return async (name, request, tenantId) => {
    const action = getOwn(ACTIONS, name)
    if (!action) throw new HttpError('not-found', `The editor has no action ${quote(name)}.`)
    await assertTenantExists(store, tenantId)
    return action(request, store, tenantId)
  }
}
