import { LoaderCircle } from 'lucide-react'
import { checkContrast } from 'next-tincture'
import type { ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { FieldError } from '../../../../components/ui/field'
import { RequestError } from '../../../http/client'
import { listRefused, withoutRuledOut } from '../../../tenant/ruled-out'
import { listRestrictions } from '../../../tenant/sections'
import type { EditorRevision, ErrorBody, Published } from '../../model/protocol'
import { useEditor } from '../context'
import { Dialog, DialogActions } from '../kit/dialog'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { listSections } from '../plans/gated'
import { useTask } from '../use-task'

interface RestoreDialogProps {
  target: EditorRevision
  onRestore(published: Published): void
  onClose(): void
}

const newerOf = (error: unknown): Published | undefined =>
  error instanceof RequestError ? (error.body as Partial<ErrorBody> | undefined)?.published : undefined

export function RestoreDialog({
  target: { revision, design, resolvedBrand },
  onRestore,
  onClose,
}: RestoreDialogProps): ReactNode {
  const t = useLabels()
  const { client, store, published, rules, onPublish } = useEditor()
  const { run, isBusy, error } = useTask()
  const count = checkContrast({ ...resolvedBrand, palettes: undefined }).filter(
    ({ passes }) => !passes,
  ).length
  const restrictions = published.corrupt
    ? []
    : listRestrictions(rules, listRefused(design, published.design, rules))

  async function send(): Promise<Published> {
    try {
      const headers = { 'if-match': `"${published.revision}"` }
      if (restrictions.length)
        return await client<Published>('PUT', '', { headers, body: withoutRuledOut(design, rules) })
      return await client<Published>('POST', `/revisions/${revision}/restore`, { headers })
    } catch (refusal) {
      const newer = newerOf(refusal)
      if (newer) store.receivePublished(newer)
      throw refusal
    }
  }

  function finish(restored: Published): void {
    store.receivePublished(restored)
    // It is this person's own doing, and so no news to them.
    store.dismiss('incoming')
    onRestore(restored)
    onPublish?.()
  }

  return (
    <Dialog
      title={t('history.restoreQuestion', { revision })}
      description={
        <>
          {t('history.restoreText')} {count > 0 && t('history.restoreFailing', { count })}{' '}
          {restrictions.length > 0 && t('plan.restoreRest', { sections: listSections(t, restrictions) })}
        </>
      }
      onClose={onClose}
    >
      {newerOf(error) ? <FieldError>{t('history.stale')}</FieldError> : <ErrorText error={error} />}
      <DialogActions>
        <Button variant="outline" onClick={onClose}>
          {t('action.cancel')}
        </Button>
        <Button aria-busy={isBusy} onClick={() => isBusy || run(send, finish)}>
          {isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
          {t(count ? 'history.confirmAnyway' : 'history.confirm')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
