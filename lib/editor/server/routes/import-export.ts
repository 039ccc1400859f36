import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import { exportBrand, type ExportFormat, WRITERS } from '../../../formats/export'
import { readJsonFields } from '../../../http/body'
import { json } from '../../../http/respond'
import { mapInTurns } from '../../../shared/in-turns'
import { isRecord } from '../../../shared/objects'
import { effectiveDraft, rulesFor } from '../../../tenant/effective'
import { withoutRuledOut } from '../../../tenant/ruled-out'
import { rulesToJson } from '../../model/rules'
import { readImportForm } from '../import-form'
import { runInWorker } from '../run-in-worker'
import type { EditorRoute } from './route'

export const importFiles: EditorRoute = async ({ request, repository, tenant, config }) => {
  const { resolved } = await repository.current(tenant)
  const { files, options } = await readImportForm(request)
  return json(
    await runInWorker('importFiles', {
      files,
      options: { ...options, fonts: config.fonts },
      rules: rulesToJson(rulesFor(resolved, config)),
    }),
  )
}

export const exportFiles: EditorRoute = async ({ request, repository, tenant, config }) => {
  const { published: live, resolved: current } = await repository.current(tenant)
  const { brand } = await readJsonFields(request, { brand: v.unknown() })
  const allowed = (given: unknown): unknown =>
    withoutRuledOut({ brand: given }, rulesFor(current, config)).brand
  const isPublished = !live.corrupt && isDeepStrictEqual(allowed(brand), allowed(live.design.brand))
  // Visitors see the tokens that were stored, which a newer release might derive differently.
  const resolved = isPublished ? live.resolvedBrand : (await effectiveDraft(current, { brand }, config)).brand
  const files = await mapInTurns(Object.keys(WRITERS), (format) => [
    format,
    exportBrand(resolved, format as ExportFormat, {
      name: tenant,
      schema: config.schema,
      brand: isRecord(brand) ? (allowed(brand) as object) : undefined,
    }),
  ])
  return json({ isPublished, files: Object.fromEntries(files) })
}
