import { Pencil, Plus, Trash2 } from 'lucide-react'
import type { Scheme } from 'next-tincture'
import { type FormEvent, type ReactNode, useState } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { TextField } from '../../../../components/ui/admin/text-field'
import { Button } from '../../../../components/ui/button'
import { FieldError, Label } from '../../../../components/ui/field'
import { Switch } from '../../../../components/ui/switch'
import { defaultThemeOf, isBuiltIn } from '../../model/design'
import {
  addTheme,
  MAX_THEMES,
  offerSystem,
  removeTheme,
  setScheme,
  setSystemTheme,
} from '../../model/edits/themes'
import { useEditor } from '../context'
import { OptionSelect, SelectField, Section } from '../fields/section'

const SCHEMES: Scheme[] = ['light', 'dark']

interface ThemesPanelProps {
  onShow(theme: string): void
  onEdit(theme: string): void
}

function ThemeRow({ name, onShow, onEdit }: ThemesPanelProps & { name: string }): ReactNode {
  const { resolvedBrand, store } = useEditor()
  const { scheme, tokens } = resolvedBrand.themes[name]!
  function changeScheme(next: string): void {
    store.edit((design) => setScheme(design, name, next as Scheme))
    onShow(name)
  }
  return (
    <li className="flex h-13 items-center gap-1 pr-1.5 pl-2.5">
      <span
        style={{ background: tokens.background }}
        className="mr-1.5 flex h-8 shrink-0 items-center gap-0.5 rounded-md border px-1.5 forced-color-adjust-none"
      >
        <Swatch color={tokens.primary} className="size-3" />
        <Swatch color={tokens.foreground} className="size-3" />
      </span>
      <span className="mr-auto truncate text-sm font-medium">{name}</span>
      {!isBuiltIn(name) && (
        <>
          <OptionSelect
            aria-label={`Scheme of ${name}`}
            options={SCHEMES}
            value={scheme}
            onChange={changeScheme}
            className="w-22 shrink-0"
          />
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Remove ${name}`}
            title="Remove"
            onClick={() => store.edit((design) => removeTheme(design, name))}
            className="size-8"
          >
            <Trash2 />
          </Button>
        </>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-label={`Edit ${name}`}
        title="Edit its tokens"
        onClick={() => onEdit(name)}
        className="size-8"
      >
        <Pencil />
      </Button>
    </li>
  )
}

function NewTheme({ onShow }: Pick<ThemesPanelProps, 'onShow'>): ReactNode {
  const { store } = useEditor()
  const [text, setText] = useState('')
  const [scheme, setNewScheme] = useState('dark')
  const [error, setError] = useState<string>()

  function add(event: FormEvent): void {
    event.preventDefault()
    const name = text.trim().toLowerCase().replace(/\s+/g, '-')
    const refusal = store.edit((design) => addTheme(design, name, scheme as Scheme))
    setError(refusal)
    if (refusal) return
    setText('')
    onShow(name)
  }

  return (
    <form onSubmit={add} className="grid grid-cols-[minmax(0,1fr)_5.5rem_auto] items-end gap-2">
      <TextField
        label="New theme"
        type="text"
        placeholder="midnight"
        autoComplete="off"
        autoCapitalize="none"
        aria-invalid={!!error}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <SelectField label="Scheme" options={SCHEMES} value={scheme} onChange={setNewScheme} />
      <Button type="submit" variant="outline" size="icon" aria-label="Add theme" title="Add theme">
        <Plus />
      </Button>
      {error && <FieldError className="col-span-full text-xs [&>svg]:mt-0">{error}</FieldError>}
    </form>
  )
}

export function ThemesPanel(props: ThemesPanelProps): ReactNode {
  const { design, resolvedBrand, store } = useEditor()
  const { system, themes } = resolvedBrand
  const names = Object.keys(themes)
  return (
    <>
      <Section
        title="Themes"
        action={
          <span className="text-xs text-muted-foreground">
            {names.length} of {MAX_THEMES}
          </span>
        }
      >
        <ul className="divide-y rounded-lg border bg-card">
          {names.map((name) => (
            <ThemeRow key={name} name={name} {...props} />
          ))}
        </ul>
        <NewTheme onShow={props.onShow} />
      </Section>
      <Section title="Visitors" text="They see the default until they choose. System follows their device.">
        <SelectField
          label="Default theme"
          options={system ? ['system', ...names] : names}
          value={defaultThemeOf(design)}
          onChange={(defaultTheme) => store.edit((from) => ({ ...from, defaultTheme }))}
        />
        <Label className="mt-1 justify-between">
          Offer System
          <Switch
            checked={!!system}
            onChange={({ target }) => store.edit((from) => offerSystem(from, target.checked))}
          />
        </Label>
        {system && (
          <div className="grid grid-cols-2 gap-3">
            {SCHEMES.map((scheme) => (
              <SelectField
                key={scheme}
                label={`On a ${scheme} device`}
                options={names.filter((name) => themes[name]!.scheme === scheme)}
                value={system[scheme]}
                onChange={(name) => store.edit((from) => setSystemTheme(from, scheme, name))}
              />
            ))}
          </div>
        )}
      </Section>
    </>
  )
}
