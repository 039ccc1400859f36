import { type ReactNode, useState } from 'react'
import { cn } from '../../../../components/ui/cn'
import { Tabs } from '../../../../components/ui/tabs'
import { type EditorSetup, useEditor } from '../context'
import { CssPanel } from '../css/css-panel'
import { TypePanel } from '../fonts/type-panel'
import { useLabels } from '../labels/use-labels'
import { PaletteList, type PaletteListProps } from '../palettes/palette-list'
import { BRAND_SECTIONS, BrandPanel } from '../panels/brand-panel'
import { ContrastPanel } from '../panels/contrast-panel'
import { ThemesPanel } from '../panels/themes-panel'
import { TokensPanel } from '../panels/tokens-panel'
import { Gated } from '../plans/gated'
import type { BrandEditorSection } from '../sections'

const TABS = ['brand', 'fonts', 'tokens', 'themes', 'css', 'contrast'] as const

type Tab = (typeof TABS)[number]

const SECTIONS: Record<Tab, readonly BrandEditorSection[]> = {
  brand: BRAND_SECTIONS,
  fonts: ['fonts'],
  tokens: ['tokens'],
  themes: ['themes', 'palettes'],
  css: ['css'],
  contrast: ['contrast'],
}

export const shownTabs = (offers: EditorSetup['offers']): Tab[] =>
  TABS.filter((tab) => SECTIONS[tab].some(offers))

interface ControlsProps {
  /** The theme whose tokens are being edited. */
  theme: string
  onTheme(theme: string): void
  palettes: PaletteListProps
  onImport(): void
}

const PANEL = '@container relative min-h-0 overflow-y-auto -outline-offset-2'

/** The panels that the host offers, as tabs if there are several. */
export function Controls({ theme, onTheme, palettes, onImport }: ControlsProps): ReactNode {
  const t = useLabels()
  const { shows, offers } = useEditor()
  const tabs = shownTabs(offers)
  const [chosen, setChosen] = useState<Tab>('brand')
  const tab = tabs.includes(chosen) ? chosen : tabs[0]
  if (!tab) return null

  function editTokens(name: string): void {
    onTheme(name)
    setChosen('tokens')
  }

  // Panels with uploads stay mounted, so that an upload outlasts a change of tab. The rest would slow a drag down.
  const panels: Record<Tab, ReactNode> = {
    brand: <BrandPanel onImport={onImport} />,
    fonts: (
      <Gated section="fonts">
        <TypePanel />
      </Gated>
    ),
    tokens: tab === 'tokens' && (
      <Gated section="tokens">
        <TokensPanel theme={theme} onTheme={onTheme} />
      </Gated>
    ),
    themes: tab === 'themes' && (
      <>
        <Gated section="themes">
          <ThemesPanel onShow={onTheme} onEdit={editTokens} />
        </Gated>
        <Gated section="palettes">
          <PaletteList {...palettes} />
        </Gated>
      </>
    ),
    css: (
      <Gated section="css">
        <CssPanel />
      </Gated>
    ),
    contrast: tab === 'contrast' && <ContrastPanel />,
  }

  const column = shows('preview') ? '@4xl:w-90 @4xl:shrink-0 @4xl:border-r' : 'min-w-0 grow'
  if (tabs.length === 1)
    return (
      <div role="group" aria-label={t(`${tab}.title`)} tabIndex={-1} data-panel className={cn(PANEL, column)}>
        {panels[tab]}
      </div>
    )
  return (
    <Tabs
      label={t('editor.tabs')}
      tabs={tabs.map((name) => ({ label: t(`${name}.title`), content: panels[name] }))}
      selected={tabs.indexOf(tab)}
      onSelect={(index) => setChosen(tabs[index]!)}
      className={cn('min-h-0 grid-cols-1 grid-rows-[auto_minmax(0,1fr)] gap-1', column)}
      listClassName="mx-4 mt-3 w-auto flex-wrap *:grow *:px-1"
      panelClassName={PANEL}
    />
  )
}
