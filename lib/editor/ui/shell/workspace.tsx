import { type ReactNode, useEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { Alert } from '../../../../components/ui/alert'
import { cn } from '../../../../components/ui/cn'
import { importBrand } from '../../model/edits/actions'
import { ReplaceDialog } from '../changes/replace-dialog'
import { useEditor } from '../context'
import { ExportDialog } from '../export-dialog'
import { ImportDialog } from '../import/import-dialog'
import { useLabels } from '../labels/use-labels'
import { PreviewLinksDialog } from '../preview-links/preview-links-dialog'
import { PreviewPanes } from '../preview/preview-panes'
import { usePanes } from '../preview/use-panes'
import { ConflictDialog } from '../publishing/conflict-dialog'
import { usePublishing } from '../publishing/use-publishing'
import { useWarnings } from '../publishing/use-warnings'
import { WarningsDialog } from '../publishing/warnings-dialog'
import { Controls, shownTabs } from './controls'
import { Notices } from './notices'
import { handleUndoKey } from './shortcuts'
import { type DialogName, Toolbar } from './toolbar'
import { View, VIEW_NAMES, type ViewName } from './views'

/** The draft: its toolbar, controls, preview and dialogs. */
function Drafting({ onView }: { onView(view: ViewName): void }): ReactNode {
  const { store, shows, offers, conflict, published } = useEditor()
  const checks = useWarnings()
  const warnings = checks.filter(({ isPending }) => !isPending)
  const publishing = usePublishing(checks)
  const panes = usePanes()
  const [palette, setPalette] = useState<string>()
  const [dialog, setDialog] = useState<DialogName>()
  const closeDialog = (): void => setDialog(undefined)

  // Panels differ in height, and several would make the page jump.
  const height = shownTabs(offers).length > 1 ? '@4xl:h-176' : '@4xl:min-h-112'
  return (
    <>
      <Toolbar publishing={publishing} warnings={warnings} onOpen={setDialog} onView={onView} />
      <Notices publishing={publishing} />
      <div className={cn('flex min-h-0 grow flex-col @4xl:flex-row', height)}>
        <Controls
          theme={panes.edited}
          onTheme={panes.show}
          palettes={{ shown: palette, onShow: setPalette }}
          onImport={() => setDialog('import')}
        />
        {shows('preview') && (
          <PreviewPanes panes={panes.themes} palette={palette} onChange={panes.setThemes} />
        )}
      </div>
      {publishing.state.name === 'resolving-conflict' && conflict && (
        <ConflictDialog key={published.revision} conflict={conflict} dispatch={publishing.dispatch} />
      )}
      {publishing.state.name === 'confirming-warnings' && (
        <WarningsDialog
          warnings={warnings}
          onPublish={(type) => publishing.dispatch({ type })}
          onClose={() => publishing.dispatch({ type: 'dismiss' })}
        />
      )}
      {dialog === 'warnings' && <WarningsDialog warnings={warnings} onClose={closeDialog} />}
      {dialog === 'import' && (
        <ImportDialog onApply={(brand) => store.propose(importBrand(brand))} onClose={closeDialog} />
      )}
      {dialog === 'export' && <ExportDialog onClose={closeDialog} />}
      {dialog === 'previewLinks' && <PreviewLinksDialog onClose={closeDialog} />}
    </>
  )
}

export function Workspace(): ReactNode {
  const t = useLabels()
  const { store, shows, offers, published, proposal } = useEditor()
  const [opened, setOpened] = useState<ViewName>()
  const mustRestore = published.corrupt && shows('history')
  const hasDraft = !mustRestore && (shownTabs(offers).length > 0 || shows('import') || shows('export'))
  const fixedViews: ViewName[] = mustRestore ? ['history'] : VIEW_NAMES.filter(offers)

  // Many buttons remove themselves: Fix, Remove, Restore. The keyboard then carries on from the open panel.
  const root = useRef<HTMLDivElement>(null)
  const focused = useRef<Element | undefined>(undefined)
  useEffect(() => {
    const observer = new MutationObserver(() => {
      if (focused.current?.isConnected !== false || document.activeElement !== document.body) return
      focused.current = undefined
      const panels = root.current!.querySelectorAll<HTMLElement>('[role=tabpanel], [data-panel]')
      ;[...panels].find((panel) => panel.offsetParent)?.focus({ preventScroll: true })
    })
    observer.observe(root.current!, { childList: true, subtree: true })
    return () => observer.disconnect()
  }, [])

  function closeView(): void {
    flushSync(() => setOpened(undefined))
    root.current!.querySelector<HTMLElement>(`[data-view=${opened}]`)?.focus()
  }

  return (
    <div
      ref={root}
      onFocus={({ target }) => (focused.current = target)}
      className="flex min-h-0 grow flex-col"
    >
      {published.corrupt && (
        <Alert role="alert" variant="destructive" title={t('editor.corrupt')} className="m-4">
          {t(mustRestore ? 'editor.corruptText' : 'editor.corruptNoHistory')}
        </Alert>
      )}
      {hasDraft && (
        // Hidden and not removed, so that an upload or a publish outlasts a look at the history.
        <div
          hidden={!!opened}
          onKeyDown={(event) => handleUndoKey(event, store)}
          className="flex min-h-0 grow flex-col"
        >
          <Drafting onView={setOpened} />
        </div>
      )}
      {proposal && <ReplaceDialog {...proposal} />}
      {hasDraft
        ? opened && <View name={opened} onBack={closeView} />
        : fixedViews.map((name) => <View key={name} name={name} />)}
    </div>
  )
}
