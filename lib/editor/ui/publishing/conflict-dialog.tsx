import { type ReactNode, useId, useMemo, useState } from 'react'
import { Button } from '../../../../components/ui/button'
import { FieldError } from '../../../../components/ui/field'
import type { Merge, Overlap } from '../../model/changes/merge'
import { subjectOf } from '../../model/changes/summary'
import { isValidDesign } from '../../model/design'
import { DifferenceValue } from '../changes/difference-value'
import { describeSubject } from '../changes/wording'
import { useEditor } from '../context'
import { Dialog, DialogActions } from '../kit/dialog'
import { useLabels } from '../labels/use-labels'
import type { Publishing } from './use-publishing'

export function WhoPublished(): ReactNode {
  const { author, savedAt } = useEditor().published
  const t = useLabels()
  return author && savedAt
    ? t('conflict.publishedBy', { author: t.author(author), date: t.date(savedAt) })
    : t('conflict.published')
}

interface OverlapChoiceProps {
  overlap: Overlap
  keepsMine: boolean
  onChange(keepsMine: boolean): void
}

function OverlapChoice({ overlap, keepsMine, onChange }: OverlapChoiceProps): ReactNode {
  const t = useLabels()
  const name = useId()
  const subjects = overlap.map((difference) => describeSubject(t, subjectOf(difference)))
  return (
    <fieldset className="grid min-w-0 grid-cols-2 gap-2">
      <legend className="mb-2 text-sm font-medium wrap-anywhere first-letter:uppercase">
        {t.list([...new Set(subjects)], 'conjunction')}
      </legend>
      {[false, true].map((isMine) => (
        <label
          key={String(isMine)}
          className="grid min-w-0 cursor-pointer grid-cols-1 content-start gap-2 rounded-lg border bg-card p-3 text-sm hover:bg-accent has-checked:border-ring has-checked:ring-1 has-checked:ring-ring"
        >
          <span className="flex items-center gap-2 font-medium">
            <input
              type="radio"
              name={name}
              checked={keepsMine === isMine}
              onChange={() => onChange(isMine)}
              className="size-4 accent-primary"
            />
            {t(isMine ? 'conflict.mine' : 'conflict.theirs')}
          </span>{' '}
          {overlap.map(({ path, before, after }, index) => (
            <span key={path.join()} className="grid grid-cols-1 gap-0.5">
              {overlap.length > 1 && (
                <span className="text-xs wrap-anywhere text-muted-foreground first-letter:uppercase">
                  {subjects[index]}{' '}
                </span>
              )}
              <DifferenceValue path={path} value={isMine ? after : before} />
            </span>
          ))}
        </label>
      ))}
    </fieldset>
  )
}

/** Give it the published revision as its key, so that choices start again when there is a newer one. */
export function ConflictDialog({
  conflict,
  dispatch,
}: Pick<Publishing, 'dispatch'> & { conflict: Merge }): ReactNode {
  const t = useLabels()
  const { store, rules } = useEditor()
  const { overlaps } = conflict
  const [keepMine, setKeepMine] = useState(overlaps)
  const isValid = useMemo(() => isValidDesign(conflict.finish(keepMine), rules), [conflict, keepMine, rules])

  function merge(then: 'dismiss' | 'publish'): void {
    store.resolveConflict(keepMine)
    dispatch({ type: then })
  }

  return (
    <Dialog
      title={t('conflict.title')}
      description={t.rich('conflict.text', { published: <WhoPublished /> })}
      onClose={() => dispatch({ type: 'dismiss' })}
      className="max-w-xl"
    >
      {overlaps.length > 1 && (
        <div className="mb-3 grid grid-cols-2 gap-2">
          <Button variant="outline" size="sm" onClick={() => setKeepMine([])}>
            {t('conflict.allTheirs')}
          </Button>
          <Button variant="outline" size="sm" onClick={() => setKeepMine(overlaps)}>
            {t('conflict.allMine')}
          </Button>
        </div>
      )}
      <div
        role="group"
        aria-label={t('conflict.list')}
        className="-m-1 grid max-h-[50dvh] gap-4 overflow-y-auto p-1"
      >
        {overlaps.map((overlap) => (
          <OverlapChoice
            key={overlap[0]!.path.join()}
            overlap={overlap}
            keepsMine={keepMine.includes(overlap)}
            onChange={(isMine) =>
              setKeepMine(isMine ? [...keepMine, overlap] : keepMine.filter((one) => one !== overlap))
            }
          />
        ))}
      </div>
      {!isValid && <FieldError className="mt-3">{t('conflict.invalid')}</FieldError>}
      <DialogActions>
        <Button variant="outline" disabled={!isValid} onClick={() => merge('dismiss')}>
          {t('conflict.merge')}
        </Button>
        <Button disabled={!isValid} onClick={() => merge('publish')}>
          {t('conflict.publish')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
