import { RotateCcw } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import { ColorPicker } from './color-picker'
import { DraftInput, type DraftInputProps } from './draft-input'

interface ValueRowProps extends Pick<
  DraftInputProps,
  'value' | 'apply' | 'placeholder' | 'title' | 'disabled'
> {
  label: string
  /** Says where the value comes from. */
  note: string
  isSet: boolean
  /** For a colour: what its swatch and picker show. */
  color?: string
}

/** One value that is derived until it is set. */
export function ValueRow({ label, note, isSet, color, title, ...input }: ValueRowProps): ReactNode {
  const t = useLabels()
  const id = useId()
  const { store } = useEditor()
  const [isPicking, setPicking] = useState(false)

  function reset(): void {
    store.edit((design) => input.apply(design, ''))
    document.getElementById(id)?.focus()
  }

  return (
    <div
      role="group"
      aria-labelledby={`${id}-label ${id}-note`}
      className="grid grid-cols-[2rem_minmax(0,1fr)_6.5rem] items-center gap-x-2.5 gap-y-2 @md:grid-cols-[2rem_minmax(0,1fr)_11rem]"
    >
      {color && (
        <button
          type="button"
          aria-label={t('value.pick', { name: label })}
          aria-expanded={isPicking}
          disabled={input.disabled}
          onClick={() => setPicking(!isPicking)}
          className="rounded-md enabled:cursor-pointer"
        >
          <Swatch color={color} className="size-8 rounded-md" />
        </button>
      )}
      <div className={cn('flex items-center justify-between gap-1', !color && 'col-span-2')}>
        <div className="grid min-w-0">
          <label
            id={`${id}-label`}
            htmlFor={id}
            title={title}
            className="text-[0.8125rem] leading-tight font-medium"
          >
            {label}
          </label>
          <span
            id={`${id}-note`}
            className={cn('text-xs', isSet ? 'font-medium text-link' : 'text-muted-foreground')}
          >
            {note}
          </span>
        </div>
        {isSet && (
          <Button
            variant="ghost"
            size="icon"
            aria-label={t('value.reset', { name: label })}
            onClick={reset}
            className="-mr-1.5 size-7 text-muted-foreground [&_svg]:size-3.5"
          >
            <RotateCcw />
          </Button>
        )}
      </div>
      <DraftInput id={id} className={cn('h-8 px-2', !isSet && 'text-muted-foreground')} {...input} />
      {color && isPicking && (
        <ColorPicker
          label={t('picker.of', { name: label })}
          value={color}
          apply={input.apply}
          className="col-span-full mb-2"
        />
      )}
    </div>
  )
}
