import { Archive, CircleAlert, Info, TriangleAlert } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { flushSync } from 'react-dom'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Button } from '../../../../components/ui/button'
import { isSameDesign } from '../../model/changes/differences'
import { resolveCached } from '../../model/design'
import { isDirty } from '../../model/draft'
import type { StoredDraft } from '../../model/draft-storage'
import { findRederived } from '../../model/published'
import { describeDifferences } from '../changes/wording'
import { useEditor } from '../context'
import { ErrorReason } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { listSections, Upgrade } from '../plans/gated'
import { WhoPublished } from '../publishing/conflict-dialog'
import { NewColorsDialog } from '../publishing/new-colors-dialog'
import type { Publishing } from '../publishing/use-publishing'

const ICONS = {
  failure: <CircleAlert className="text-destructive" />,
  warning: <TriangleAlert className="text-warning" />,
  news: <Info className="text-muted-foreground" />,
  kept: <Archive className="text-muted-foreground" />,
}

interface NoticeProps {
  kind: keyof typeof ICONS
  /** Buttons, by their text. */
  actions?: Record<string, () => void>
  children: ReactNode
}

function Notice({ kind, actions = {}, children }: NoticeProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-end gap-2 border-b bg-card px-4 py-2 text-sm">
      <p
        role={kind === 'kept' ? undefined : 'alert'}
        className="flex min-w-0 grow basis-64 gap-2 wrap-anywhere [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0"
      >
        {ICONS[kind]}
        <span>{children}</span>
      </p>
      {Object.entries(actions).map(([text, act], index) => (
        <Button key={text} variant={index ? 'ghost' : 'outline'} size="sm" onClick={act} className="h-7">
          {text}
        </Button>
      ))}
    </div>
  )
}

/** Opens the tab that a field is in, and puts the keyboard there. */
function showField(id: string): void {
  const field = document.getElementById(id)!
  const tab = field.closest('[role=tabpanel]')?.getAttribute('aria-labelledby')
  if (tab) flushSync(() => document.getElementById(tab)!.click())
  field.focus()
}

function OtherDraft({ id, draft }: StoredDraft): ReactNode {
  const t = useLabels()
  const { published, rules, store } = useEditor()
  const { design } = store.get()
  const deleteDraft = (): void => store.deleteDraft(id)
  if (!draft)
    return (
      <Notice kind="kept" actions={{ [t('action.delete')]: deleteDraft }}>
        {t('drafts.damaged')}
      </Notice>
    )
  if ([design, published.design].some((shown) => isSameDesign(shown, draft.design, rules.base))) return null
  return (
    <Notice
      kind="kept"
      actions={{ [t('drafts.bringBack')]: () => store.restoreDraft(id), [t('action.delete')]: deleteDraft }}
    >
      {t(draft.isAside ? 'drafts.aside' : 'drafts.otherTab', { date: t.date(draft.savedAt) })}
      <Swatch
        color={resolveCached(draft.design.brand, rules).themes.light.tokens.primary}
        className="ml-2 inline-block align-text-bottom"
      />
    </Notice>
  )
}

function NewColors(): ReactNode {
  const t = useLabels()
  const { published, rules } = useEditor()
  const rederived = useMemo(() => findRederived(published, rules), [published, rules])
  const [state, setState] = useState<'open' | 'dismissed'>()
  if (!rederived || state === 'dismissed') return null
  const actions = {
    [t('newColors.open')]: () => setState('open'),
    [t('action.dismiss')]: () => setState('dismissed'),
  }
  return (
    <>
      <Notice kind="news" actions={actions}>
        {t('newColors.notice')}
      </Notice>
      {state === 'open' && <NewColorsDialog rederived={rederived} onClose={() => setState(undefined)} />}
    </>
  )
}

/** What did not go live, or cannot, just as the person made it. */
function Unpublishable(): ReactNode {
  const t = useLabels()
  const { adjusted, skipped, waiting, store } = useEditor()
  return (
    <>
      {adjusted && (
        <Notice kind="news" actions={{ [t('action.dismiss')]: () => store.dismiss('adjusted') }}>
          {t('publish.adjusted', { changes: describeDifferences(t, adjusted) })}
        </Notice>
      )}
      {skipped && (
        <Notice kind="news" actions={{ [t('action.dismiss')]: () => store.dismiss('skipped') }}>
          {t('plan.skipped', { sections: listSections(t, skipped) })}
        </Notice>
      )}
      {waiting[0] && (
        <Notice kind="kept" actions={{ [t('plan.discardWaiting')]: () => store.discard(true) }}>
          {t('plan.waiting', { sections: listSections(t, waiting) })} <Upgrade restriction={waiting[0]} />
        </Notice>
      )}
    </>
  )
}

function InvalidFields(): ReactNode {
  const t = useLabels()
  return Object.entries(useEditor().invalidFields).map(([id, name]) => (
    <Notice key={id} kind="failure" actions={{ [t('publish.showField')]: () => showField(id) }}>
      {t('publish.invalidField', { name })}
    </Notice>
  ))
}

export function Notices({ publishing }: { publishing: Publishing }): ReactNode {
  const t = useLabels()
  const editor = useEditor()
  const { state, refusal, dispatch } = publishing
  return (
    <div className="max-h-48 shrink-0 overflow-y-auto">
      {state.name === 'blocked' && <InvalidFields />}
      {state.name === 'failed' && (
        <Notice
          kind="failure"
          actions={{
            [t('action.retry')]: () => dispatch({ type: 'publish' }),
            [t('action.dismiss')]: () => dispatch({ type: 'dismiss' }),
          }}
        >
          {t.rich('publish.failed', { reason: <ErrorReason error={state.error} /> })}
        </Notice>
      )}
      {refusal && state.name !== 'failed' && (
        <Notice kind="failure">
          {refusal.status === 404 ? t('incoming.gone') : <ErrorReason error={refusal} />}
        </Notice>
      )}
      {editor.incoming && (
        <Notice kind="news" actions={{ [t('action.dismiss')]: () => editor.store.dismiss('incoming') }}>
          {t.rich(isDirty(editor) ? 'incoming.merged' : 'incoming.followed', {
            published: <WhoPublished />,
            changes: describeDifferences(t, editor.incoming),
          })}
        </Notice>
      )}
      {editor.conflict && (
        <Notice
          kind="warning"
          actions={{ [t('conflict.review')]: () => dispatch({ type: 'review-conflict' }) }}
        >
          {t.rich('conflict.notice', { published: <WhoPublished /> })}
        </Notice>
      )}
      <Unpublishable />
      <NewColors />
      {editor.isMemoryOnly && <Notice kind="warning">{t('drafts.unsaved')}</Notice>}
      {editor.otherDrafts.map((item) => (
        <OtherDraft key={item.id} {...item} />
      ))}
    </div>
  )
}
