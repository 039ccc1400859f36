import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useId,
  useState,
} from 'react'
import { cn } from '../../../../components/ui/cn'
import { FieldError, Input } from '../../../../components/ui/field'
import type { Design } from '../../model/design'
import type { Published } from '../../model/protocol'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import { useBlocksPublishing } from './use-blocks-publishing'

/** Half-typed values are mostly invalid, so the message waits for a pause. */
const PAUSE_MS = 500

export interface DraftInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string
  /** The design with this text in it. Empty text means that the value is not set. */
  apply(design: Design, text: string): Design
}

/** A text input that edits the draft as it is typed in. Its message is a sibling, for a grid to place. */
export function DraftInput({ value, apply, className, id: givenId, ...props }: DraftInputProps): ReactNode {
  const t = useLabels()
  const ownId = useId()
  const id = givenId ?? ownId
  const { store, design, published } = useEditor()
  const [typed, setTyped] = useState<{
    text: string
    design: Design
    published: Published
    error?: Error
    hasPaused?: boolean
  }>()
  // What someone else publishes does not interrupt typing. Any other change to the draft, such as undo, does.
  if (typed && typed.published !== published) setTyped({ ...typed, design, published })
  else if (typed && typed.design !== design) setTyped(undefined)

  useEffect(() => {
    if (!typed?.error || typed.hasPaused) return
    const timer = setTimeout(() => setTyped({ ...typed, hasPaused: true }), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed])

  useBlocksPublishing(id, !!typed?.error)

  const message = typed?.hasPaused && typed.error && t.error(typed.error)
  function type(text: string): void {
    const error = store.type((from) => apply(from, text.trim()), id)
    setTyped({ text, error, design: store.get().design, published, hasPaused: !!message })
  }

  function finish(): void {
    store.endTyping()
    setTyped(typed?.error && { ...typed, hasPaused: true })
  }

  /** Text that is replaced whole was finished, and is what the next text falls back to. */
  function finishIfReplacing({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    if (input.selectionEnd! - input.selectionStart! === input.value.length && input.value) store.endTyping()
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Enter') return finish()
    if (event.key !== 'Escape') return finishIfReplacing(event)
    store.type((from) => from, id)
    setTyped(undefined)
  }

  return (
    <>
      <Input
        id={id}
        type="text"
        data-draft
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={typed?.text ?? value}
        aria-invalid={!!message}
        aria-describedby={message ? `${id}-error` : undefined}
        onChange={({ target }) => type(target.value)}
        onBeforeInput={finishIfReplacing}
        onBlur={finish}
        onKeyDown={onKeyDown}
        className={cn('font-mono text-ellipsis md:text-[0.8125rem]', className)}
        {...props}
      />
      {message && (
        <FieldError
          id={`${id}-error`}
          className="order-last col-span-full text-xs wrap-anywhere [&>svg]:mt-0"
        >
          {message}
        </FieldError>
      )}
    </>
  )
}
