import { Archive, CircleAlert, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Swatch } from '../../../components/ui/admin/swatch'
import { Time } from '../../../components/ui/admin/time'
import { Button } from '../../../components/ui/button'
import { resolveCached, isSameDesign } from '../model/design'
import { hasConflict } from '../model/draft'
import type { StoredDraft } from '../model/draft-storage'
import { useEditor } from './context'
import { WhoPublished } from './publish-dialogs'
import type { Publishing } from './use-publishing'

const ICONS = {
  failure: <CircleAlert className="text-destructive" />,
  warning: <TriangleAlert className="text-warning" />,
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

function OtherDraft({ id, draft }: StoredDraft): ReactNode {
  const { design, published, store } = useEditor()
  const deleteDraft = (): void => store.deleteDraft(id)
  if (!draft)
    return (
      <Notice kind="kept" actions={{ Delete: deleteDraft }}>
        A draft saved in this browser is damaged and cannot be opened.
      </Notice>
    )
  if ([design, published.design].some((shown) => isSameDesign(shown, draft.design))) return null
  return (
    <Notice kind="kept" actions={{ 'Bring back': () => store.restoreDraft(id), Delete: deleteDraft }}>
      {draft.isAside ? 'You set a draft aside on' : 'Another tab saved a different draft on'}{' '}
      <Time iso={draft.savedAt} />.
      <Swatch
        color={resolveCached(draft.design.brand).themes.light.tokens.primary}
        className="ml-2 inline-block align-text-bottom"
      />
    </Notice>
  )
}

export function Notices({ publishing }: { publishing: Publishing }): ReactNode {
  const editor = useEditor()
  const { failure, start, dismissFailure, ask } = publishing
  return (
    <div className="max-h-[30dvh] overflow-y-auto">
      {failure && (
        <Notice kind="failure" actions={{ 'Try again': start, Dismiss: dismissFailure }}>
          <strong className="font-medium">Not published.</strong> {failure} Your draft is kept.
        </Notice>
      )}
      {hasConflict(editor) && (
        <Notice kind="warning" actions={{ 'Compare versions': () => ask('conflict') }}>
          <WhoPublished /> Your draft is kept.
        </Notice>
      )}
      {editor.isMemoryOnly && (
        <Notice kind="warning">
          This browser cannot save your draft. Publish or export it before you leave.
        </Notice>
      )}
      {editor.otherDrafts.map((item) => (
        <OtherDraft key={item.id} {...item} />
      ))}
    </div>
  )
}
