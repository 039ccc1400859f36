import { importBrand, ImportError } from 'next-tincture/formats'
import { json, refuse } from '@/app/api/_lib/respond'
import { readImportForm } from '@/app/api/studio/_uploads/import-form'
import { withoutFlags } from '@/app/api/studio/_uploads/without-flags'
import { forTenant } from '../../guard'

export const POST = forTenant(async (request) => {
  const { files, options } = await readImportForm(request)
  try {
    const { brand, report } = importBrand(files, options)
    return json({ brand, report: { ...report, notes: report.notes.map(withoutFlags) } })
  } catch (error) {
    if (!(error instanceof ImportError)) throw error
    const { message, candidates, alternatives } = error
    return refuse('invalid', withoutFlags(message), { candidates, alternatives })
  }
})
