import { LoaderCircle } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { applyVersion } from '../../model/logos/edits'
import type { Placement } from '../../model/logos/placements'
import { recolorFor } from '../../model/logos/recolor'
import type { UploadedLogo } from '../../model/protocol'
import { useEditor } from '../context'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useTask } from '../use-task'
import { FULL_SIZE, loadBitmap, toPng } from './canvas'

/** Recolours an image for where it is shown, and uploads the result like any other logo. */
export function VersionButton({ slot, url, scheme, backgrounds }: Placement): ReactNode {
  const t = useLabels()
  const { client, store } = useEditor()
  const { run, isBusy, error } = useTask()

  async function upload(): Promise<UploadedLogo> {
    const original = await loadBitmap(url, scheme, FULL_SIZE)
    const version = recolorFor(original, scheme, [...new Set(Object.values(backgrounds))])
    return client('POST', '/logos', { body: await toPng(version) })
  }

  return (
    <>
      <Button
        variant="outline"
        size="sm"
        aria-busy={isBusy}
        onClick={() => run(upload, (version) => store.edit((from) => applyVersion(from, slot, url, version)))}
        className="h-7 px-2.5"
      >
        {isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
        {t(scheme === 'dark' ? 'logo.makeLight' : 'logo.makeDark')}
      </Button>
      <ErrorText error={error} className="order-last basis-full text-xs" />
    </>
  )
}
