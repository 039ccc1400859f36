import { Trash2 } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Button } from '../../../../components/ui/button'
import { palettesOf } from '../../model/changes/design-tree'
import { nameForLabel, recolorPalette, removePalette, setPalette } from '../../model/edits/palettes'
import { PRESETS } from '../../model/presets'
import { useEditor } from '../context'
import { AddByName } from '../fields/add-by-name'
import { ColorPicker } from '../fields/color-picker'
import { DraftInput, type DraftInputProps } from '../fields/draft-input'
import { Section } from '../fields/section'
import { useLabels } from '../labels/use-labels'

export interface PaletteListProps {
  /** The palette that the preview shows. */
  shown?: string
  onShow(palette: string | undefined): void
}

function PaletteRow({ name, shown, onShow }: PaletteListProps & { name: string }): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand, rules, store } = useEditor()
  const { label = name, themes } = resolvedBrand.palettes![name]!
  const color = palettesOf(design.brand, rules.base)[name]?.color ?? themes.light.tokens.primary ?? ''
  const apply: DraftInputProps['apply'] = (from, text) => recolorPalette(from, name, text, rules)
  const isShown = name === shown
  return (
    <li className="grid grid-cols-[2rem_minmax(0,1fr)_6.5rem_auto] items-center gap-x-2.5 gap-y-2 py-2.5 pr-1.5 pl-2.5">
      <button
        type="button"
        aria-label={t('palettes.pick', { name: label })}
        aria-expanded={isShown}
        onClick={() => onShow(isShown ? undefined : name)}
        className="cursor-pointer rounded-md"
      >
        <Swatch color={color} className="size-8 rounded-md" />
      </button>
      <span className="truncate text-sm font-medium first-letter:uppercase">{label}</span>
      <DraftInput
        aria-label={t('palettes.color', { name: label })}
        value={color}
        apply={apply}
        onFocus={() => onShow(name)}
        className="h-8 px-2"
      />
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('palettes.remove', { name: label })}
        title={t('palettes.remove', { name: label })}
        onClick={() => store.edit((from) => removePalette(from, name, rules))}
        className="-ml-1.5 size-8"
      >
        <Trash2 />
      </Button>
      {isShown && (
        <ColorPicker
          label={t('picker.of', { name: label })}
          value={color}
          apply={apply}
          className="col-span-full mr-1"
        />
      )}
    </li>
  )
}

function NewPalette({ names, onShow }: Pick<PaletteListProps, 'onShow'> & { names: string[] }): ReactNode {
  const t = useLabels()
  const { store, resolvedBrand } = useEditor()

  function add(label: string): string | undefined {
    if (!label) return t('palettes.nameNeeded')
    // A picker calls the brand's own colours "Default".
    const shown = ['Default', ...names.map((name) => resolvedBrand.palettes![name]!.label ?? name)]
    const same = shown.find((other) => !other.localeCompare(label, undefined, { sensitivity: 'accent' }))
    if (same) return t('palettes.nameTaken', { name: same })
    const name = nameForLabel(label, names)
    const { color } = PRESETS[names.length % PRESETS.length]!.brand
    const refusal = store.edit((design, rules) => setPalette(design, name, { color, label }, rules))
    if (refusal) return t.error(refusal)
    onShow(name)
  }

  return (
    <AddByName
      label={t('palettes.new')}
      placeholder={t('palettes.newExample')}
      buttonLabel={t('palettes.add')}
      onAdd={add}
    />
  )
}

export function PaletteList({ shown, onShow }: PaletteListProps): ReactNode {
  const t = useLabels()
  const names = Object.keys(useEditor().resolvedBrand.palettes ?? {})
  // The other panels change the brand's own colours, which a palette in the preview would hide.
  useEffect(() => () => onShow(undefined), [onShow])
  return (
    <Section title={t('palettes.title')} text={t('palettes.text')}>
      {names.length > 0 && (
        <ul className="divide-y rounded-lg border bg-card">
          {names.map((name) => (
            <PaletteRow key={name} name={name} shown={shown} onShow={onShow} />
          ))}
        </ul>
      )}
      <NewPalette names={names} onShow={onShow} />
    </Section>
  )
}
