import {
  type ComponentPropsWithoutRef,
  type DragEvent,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  useState,
} from 'react'
import { cn } from '../../../../components/ui/cn'

export const IMAGE_TYPES = 'image/svg+xml,image/png,image/jpeg,image/webp,image/gif,image/avif'

interface DropProps extends ComponentPropsWithoutRef<'div'> {
  onFiles(files: File[]): void
}

/** Takes dropped files. It has `data-over` while some are held over it. */
export const DropTarget = forwardRef(function DropTarget(
  { onFiles, ...props }: DropProps,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const [isOver, setIsOver] = useState(false)

  function hold(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    setIsOver(true)
  }

  function drop(event: DragEvent): void {
    setIsOver(false)
    if (!event.dataTransfer.files.length) return
    event.preventDefault()
    onFiles([...event.dataTransfer.files])
  }

  return (
    <div
      ref={ref}
      data-over={isOver || undefined}
      onDragOver={hold}
      onDragLeave={() => setIsOver(false)}
      onDrop={drop}
      {...props}
    />
  )
})

interface PickerProps extends DropProps {
  label: string
  accept?: string
  multiple?: boolean
}

/** A box that is all one file input, so that a click, a tap and the keyboard each open the picker. */
export function FilePicker({
  label,
  accept,
  multiple,
  onFiles,
  className,
  children,
  ...props
}: PickerProps): ReactNode {
  return (
    <div
      className={cn(
        'relative flex items-center justify-center gap-2 rounded-lg border border-dashed border-input text-sm outline-offset-2 outline-ring hover:border-ring in-data-over:border-solid in-data-over:ring-3 in-data-over:ring-ring/50 has-focus-visible:outline-2 [&>svg]:size-4 [&>svg]:shrink-0',
        className,
      )}
      {...props}
    >
      {children}
      <input
        type="file"
        aria-label={label}
        title=""
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget: input }) => {
          const files = [...(input.files ?? [])]
          // Otherwise the same file, once fixed, could not be chosen again.
          input.value = ''
          if (files.length) onFiles(files)
        }}
        className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
      />
    </div>
  )
}
