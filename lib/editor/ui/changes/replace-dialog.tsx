import type { ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { type Proposal, sparing } from '../../model/changes/replacing'
import { summarize } from '../../model/changes/summary'
import type { Change } from '../../model/design'
import { useEditor } from '../context'
import { Dialog, DialogActions } from '../kit/dialog'
import { useLabels } from '../labels/use-labels'
import { ScrollingDifferences } from './difference-table'
import { describeSubject } from './wording'

/** Says what an action would replace on its way, and offers to keep that. */
export function ReplaceDialog({ action, replaced }: Proposal): ReactNode {
  const t = useLabels()
  const { store } = useEditor()
  const close = (): void => store.dismiss('proposal')
  const subjects = summarize(replaced).map((item) => describeSubject(t, item))

  function choose(change: Change): void {
    store.edit(change)
    close()
  }

  return (
    <Dialog
      title={t(`replacing.${action.kind}`)}
      description={t('replacing.text', { what: t.list(subjects, 'conjunction') })}
      onClose={close}
      className="max-w-xl"
    >
      <ScrollingDifferences
        title={t('replacing.list')}
        columns={[t('replacing.now'), t('replacing.after')]}
        rows={replaced}
      />
      <DialogActions>
        <Button variant="ghost" onClick={close}>
          {t('action.cancel')}
        </Button>
        <Button variant="outline" onClick={() => choose(sparing(action))}>
          {t('replacing.keep')}
        </Button>
        <Button onClick={() => choose(action.change)}>{t('replacing.replace')}</Button>
      </DialogActions>
    </Dialog>
  )
}
