import { TriangleAlert } from 'lucide-react'
import { type ReactNode, useEffect, useId, useMemo, useRef, useState } from 'react'
import { Button } from '../../../../components/ui/button'
import type { BrandRules } from '../../../tenant/tenant'
import { isSameDesign, listDifferences } from '../../model/changes/differences'
import type { Design } from '../../model/design'
import { ScrollingDifferences } from '../changes/difference-table'
import { useEditor } from '../context'
import { Dialog, DialogActions } from '../kit/dialog'
import { useLabels } from '../labels/use-labels'
import type { Warning } from './warning'

function WarningRow({ message, sample, action, fixes = [] }: Warning): ReactNode {
  const id = useId()
  const { store } = useEditor()
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2">
      {sample ?? <TriangleAlert className="mx-3 size-4 shrink-0 text-warning" />}
      <span id={id} className="min-w-0 grow basis-36 text-[0.8125rem] wrap-anywhere">
        {message}
      </span>
      <div className="ml-auto flex flex-wrap justify-end gap-2 empty:hidden @max-sm:w-full @max-sm:*:grow">
        {action}
        {fixes.map(({ label, change }) => (
          <Button
            key={label}
            variant="outline"
            size="sm"
            aria-describedby={id}
            onClick={() => store.edit(change)}
            className="h-7 px-2.5"
          >
            {label}
          </Button>
        ))}
      </div>
    </li>
  )
}

/** The design with each warning's first fix. */
function withFixes(design: Design, warnings: Warning[], rules: BrandRules): Design {
  return warnings.reduce((from, { fixes }) => fixes?.[0]?.change(from, rules) ?? from, design)
}

interface WarningsDialogProps {
  warnings: Warning[]
  /** Given when the warnings stand between the draft and publishing it. */
  onPublish?(how: 'publish' | 'publish-anyway'): void
  onClose(): void
}

export function WarningsDialog({ warnings, onPublish, onClose }: WarningsDialogProps): ReactNode {
  const t = useLabels()
  const list = useRef<HTMLDivElement>(null)
  const count = warnings.length
  const { design, rules, store } = useEditor()
  const [original] = useState(design)
  const ids = warnings.map(({ id }) => id).join()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Warnings are made anew on each render, and fixing is slow.
  const fixed = useMemo(() => withFixes(design, warnings, rules), [design, ids, rules])
  const canFix = !isSameDesign(design, fixed, rules.base)
  const title = !count ? t('warnings.none') : t(onPublish ? 'publish.question' : 'warnings.count', { count })

  function fixAll(): void {
    store.edit(() => fixed)
    // Checked again, since a fix may leave a warning or bring one.
    onPublish?.('publish')
  }

  // A fix removes its own button, and the keyboard would lose its place.
  useEffect(() => {
    if (document.activeElement === document.body) list.current?.focus()
  }, [count])

  return (
    <Dialog
      title={title}
      description={t(count ? 'warnings.text' : 'warnings.fixed')}
      onClose={onClose}
      className="max-w-xl"
    >
      <div
        ref={list}
        role="group"
        aria-label={t('warnings.list')}
        tabIndex={0}
        className={count ? 'max-h-72 overflow-y-auto rounded-lg border p-3' : 'outline-none'}
      >
        <ul className="grid gap-3">
          {warnings.map((warning) => (
            <WarningRow key={warning.id} {...warning} />
          ))}
        </ul>
      </div>
      <ScrollingDifferences
        title={t('warnings.changes')}
        columns={[t('warnings.before'), t('warnings.after')]}
        rows={listDifferences(original, fixed, rules.base)}
        className="mt-3"
      />
      <DialogActions>
        <Button variant="ghost" onClick={onClose}>
          {t(onPublish ? 'action.cancel' : 'editor.back')}
        </Button>
        {onPublish && (
          <Button variant={canFix ? 'outline' : 'primary'} onClick={() => onPublish('publish-anyway')}>
            {t(count ? 'publish.anyway' : 'publish.now')}
          </Button>
        )}
        {canFix && <Button onClick={fixAll}>{t(onPublish ? 'publish.fixFirst' : 'warnings.fixAll')}</Button>}
      </DialogActions>
    </Dialog>
  )
}
