import { ChevronDown, ChevronUp, Moon, Sun } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import { offeredThemes } from '../../../tokens/offered'
import { inPalette } from '../../../tokens/palettes'
import { useEditor } from '../context'
import { OptionSelect } from '../fields/section'
import { useLabels } from '../labels/use-labels'
import { Preview } from './preview'

interface PreviewPanesProps {
  /** The theme in each pane. */
  panes: string[]
  /** Shown in place of the brand's own colours. */
  palette?: string
  onChange(panes: string[]): void
}

function PaneTheme({ index, panes, onChange }: PreviewPanesProps & { index: number }): ReactNode {
  const t = useLabels()
  const { resolvedBrand } = useEditor()
  const theme = panes[index]!
  const names = Object.keys(offeredThemes(resolvedBrand))
  const Icon = resolvedBrand.themes[theme]!.scheme === 'dark' ? Moon : Sun
  return (
    <div className="relative w-fit max-w-full">
      <Icon className="pointer-events-none absolute top-2.5 left-2 z-10 size-4 text-muted-foreground" />
      {names.length > panes.length ? (
        <OptionSelect
          aria-label={t(index ? 'preview.secondPane' : 'preview.firstPane')}
          options={names.map((name) => [name, t.theme(name)])}
          value={theme}
          onChange={(name) => onChange(panes.with(index, name))}
          className="[&_select]:field-sizing-content [&_select]:cursor-pointer [&_select]:border-transparent [&_select]:bg-muted [&_select]:pl-8 [&_select]:font-medium [&_select]:capitalize [&_select]:shadow-none"
        />
      ) : (
        <p className="flex h-9 items-center pl-8 text-sm font-medium capitalize">{t.theme(theme)}</p>
      )}
    </div>
  )
}

/** Beside the controls in a wide editor. In a narrow one it is above them, in miniature until enlarged. */
export function PreviewPanes({ panes, palette, onChange }: PreviewPanesProps): ReactNode {
  const t = useLabels()
  const draft = useEditor()
  const resolvedBrand = useMemo(() => inPalette(draft.resolvedBrand, palette), [draft.resolvedBrand, palette])
  const [isLarge, setLarge] = useState(false)
  return (
    <div className="relative min-w-0 shrink-0 bg-muted @max-4xl:order-first @max-4xl:border-b @4xl:flex-1">
      <Button
        variant="outline"
        size="sm"
        aria-expanded={isLarge}
        onClick={() => setLarge(!isLarge)}
        className="absolute inset-x-0 bottom-2 z-10 mx-auto h-7 w-fit gap-1 rounded-full text-xs @4xl:hidden"
      >
        {t('preview.enlarge')} {isLarge ? <ChevronUp /> : <ChevronDown />}
      </Button>
      <div
        role="group"
        aria-label={t('preview.title')}
        tabIndex={0}
        className={cn(
          'grid content-start items-start gap-3 bg-[radial-gradient(var(--border)_1px,transparent_1px)] bg-size-[16px_16px] p-3 -outline-offset-2 @4xl:absolute @4xl:inset-0 @4xl:h-auto @4xl:grid-cols-2 @4xl:gap-5 @4xl:overflow-y-auto @4xl:px-5 @4xl:pt-2 @4xl:pb-5',
          isLarge
            ? 'h-112 grid-cols-1 overflow-y-auto pt-1 pb-12 @xl:grid-cols-2'
            : 'h-44 grid-cols-2 overflow-hidden @xl:h-56',
        )}
      >
        {panes.map((theme, index) => (
          <div key={index} className="grid min-w-0 grid-cols-1 gap-1.5 only:col-span-full">
            <div className={cn(!isLarge && '@max-4xl:hidden')}>
              <PaneTheme index={index} panes={panes} onChange={onChange} />
            </div>
            <Preview
              design={draft.design}
              palette={palette}
              resolvedBrand={resolvedBrand}
              theme={theme}
              label={t('preview.pane', { theme: t.theme(theme) })}
              className={cn('shadow-lg', !isLarge && '@max-4xl:[zoom:0.7] @max-xl:[zoom:0.5]')}
            />
          </div>
        ))}
      </div>
    </div>
  )
}
