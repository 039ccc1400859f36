'use client'

import { type ReactNode, useEffect, useRef, useState } from 'react'
import { Tabs } from '../../../components/ui/tabs'
import { applyImport } from '../model/edits/sources'
import { resolveDesign, type PublishedTenant } from '../model/published'
import { EditorContext } from './context'
import { ExportDialog } from './export-dialog'
import { ImportDialog } from './import/import-dialog'
import { Notices } from './notices'
import { BrandPanel } from './panels/brand-panel'
import { ContrastPanel } from './panels/contrast-panel'
import { ThemesPanel } from './panels/themes-panel'
import { TokensPanel } from './panels/tokens-panel'
import { TypePanel } from './panels/type-panel'
import { PreviewPanes } from './preview/preview-panes'
import { PublishDialogs, type PublishDialogsProps } from './publish-dialogs'
import { Toolbar } from './toolbar'
import { useDraft } from './use-draft'
import { usePublishing } from './use-publishing'

const TABS = ['Brand', 'Type', 'Tokens', 'Themes', 'Contrast'] as const
const SCHEMES = ['light', 'dark']

type Tab = (typeof TABS)[number]

interface EditorProps extends Pick<PublishDialogsProps, 'SignInForm'> {
  tenantId: string
  /** Who is signed in. */
  email: string
  siteUrl: string
  published: PublishedTenant
}

export function Editor({ tenantId, email, siteUrl, published, SignInForm }: EditorProps): ReactNode {
  const editor = useDraft(tenantId, email, published)
  const { store, resolvedBrand, design } = editor
  const publishing = usePublishing(tenantId, email, store)
  const controls = useRef<HTMLDivElement>(null)
  const [tab, setTab] = useState<Tab>('Brand')
  const [dialog, setDialog] = useState<'import' | 'export'>()
  const [chosenTheme, setTheme] = useState('light')
  const [chosenPanes, setPanes] = useState(
    published.resolvedBrand.system
      ? [published.resolvedBrand.system.light, published.resolvedBrand.system.dark]
      : SCHEMES,
  )
  // A chosen theme may since have been removed.
  const existingTheme = (name: string, index = 0): string =>
    resolvedBrand.themes[name] ? name : SCHEMES[index]!
  const panes = chosenPanes.map(existingTheme)

  // Many buttons remove themselves: Fix, Remove, Bring back. The keyboard then carries on from the open panel.
  const focused = useRef<Element>(null)
  useEffect(() => {
    if (focused.current?.isConnected !== false || document.activeElement !== document.body) return
    controls.current
      ?.querySelector<HTMLElement>('[role=tabpanel]:not([hidden])')
      ?.focus({ preventScroll: true })
  })

  function previewTheme(name: string): void {
    const session = store.get()
    const { scheme } = resolveDesign(session.design, session.published).themes[name]!
    if (!panes.includes(name)) setPanes(panes.with(SCHEMES.indexOf(scheme), name))
    setTheme(name)
  }

  function goTo(next: Tab): void {
    setTab(next)
    controls.current?.querySelectorAll<HTMLElement>('[role=tab]')[TABS.indexOf(next)]?.focus()
  }

  function editTokens(name: string): void {
    previewTheme(name)
    goTo('Tokens')
  }

  // Panels with uploads stay mounted, so that an upload outlasts a change of tab. The rest would slow a drag down.
  const panels: Record<Tab, ReactNode> = {
    Brand: <BrandPanel onImport={() => setDialog('import')} />,
    Type: <TypePanel />,
    Tokens: tab === 'Tokens' && <TokensPanel theme={existingTheme(chosenTheme)} onTheme={previewTheme} />,
    Themes: tab === 'Themes' && <ThemesPanel onShow={previewTheme} onEdit={editTokens} />,
    Contrast: tab === 'Contrast' && <ContrastPanel />,
  }

  return (
    <EditorContext value={editor}>
      <h1 className="sr-only">Brand of {editor.published.name}</h1>
      <div
        onFocus={({ target }) => (focused.current = target)}
        className="grid min-w-0 flex-1 grid-cols-1 grid-rows-[auto_1fr] lg:h-full lg:grid-cols-[22.5rem_minmax(0,1fr)] lg:grid-rows-[auto_minmax(0,1fr)]"
      >
        {/* An edit made before the saved draft is read would be lost. */}
        <fieldset disabled={!editor.isReady} className="contents">
          <div className="sticky top-0 z-20 col-span-full">
            <Toolbar
              siteUrl={siteUrl}
              publishing={publishing}
              onImport={() => setDialog('import')}
              onExport={() => setDialog('export')}
              onContrast={() => goTo('Contrast')}
            />
            <Notices publishing={publishing} />
          </div>
          <div
            ref={controls}
            className="min-h-0 max-lg:pb-4 max-lg:**:scroll-mt-28 max-lg:**:scroll-mb-[32dvh] lg:border-r"
          >
            <Tabs
              label="Brand settings"
              tabs={TABS.map((label) => ({ label, content: panels[label] }))}
              selected={TABS.indexOf(tab)}
              onSelect={(index) => setTab(TABS[index]!)}
              className="h-full grid-cols-1 grid-rows-[auto_minmax(0,1fr)] gap-1"
              listClassName="mx-4 mt-3 w-auto *:grow *:px-1"
              panelClassName="relative -outline-offset-2 lg:overflow-y-auto"
            />
          </div>
        </fieldset>
        <PreviewPanes panes={panes} onChange={setPanes} />
        <PublishDialogs publishing={publishing} email={email} SignInForm={SignInForm} />
      </div>
      {dialog === 'import' && (
        <ImportDialog
          tenantId={tenantId}
          onApply={(brand) => store.edit((from) => applyImport(from, brand))}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === 'export' && (
        <ExportDialog tenantId={tenantId} brand={design.brand} onClose={() => setDialog(undefined)} />
      )}
    </EditorContext>
  )
}
