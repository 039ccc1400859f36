import { ImagePlus, LoaderCircle, X } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import type { LogoSlot } from '../../model/logos/edits'
import { isDark } from '../../model/logos/ink'
import type { UploadedLogo } from '../../model/protocol'
import { DropTarget, FilePicker, IMAGE_TYPES } from '../fields/drop-zone'
import { useUpload } from '../fields/use-upload'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'

interface LogoFieldProps {
  slot: LogoSlot
  value?: string
  /** The colour that visitors see the image on. */
  background: string
  /** Makes the field a small square, with this text beside it. */
  hint?: string
  onUpload(upload: UploadedLogo): void
  /** Absent for a logo that is inherited. */
  onRemove?(): void
}

export function LogoField({ slot, value, background, hint, onUpload, onRemove }: LogoFieldProps): ReactNode {
  const t = useLabels()
  const label = t(`logo.${slot}`)
  const field = useRef<HTMLDivElement>(null)
  const { upload, cancel, isBusy, error } = useUpload('logos', onUpload)

  function remove(): void {
    cancel()
    field.current?.querySelector('input')?.focus()
    onRemove?.()
  }

  return (
    <>
      <DropTarget
        ref={field}
        onFiles={upload}
        className={cn(
          'relative grid min-w-0 content-start',
          hint ? 'col-span-full grid-cols-[3.5rem_minmax(0,1fr)] gap-x-3 gap-y-0.5' : 'grid-cols-1 gap-2',
        )}
      >
        <span aria-hidden className={cn('text-sm font-medium', hint && 'col-start-2')}>
          {label}
        </span>
        <FilePicker
          label={label}
          accept={IMAGE_TYPES}
          onFiles={upload}
          style={{ background, color: 'CanvasText', colorScheme: isDark(background) ? 'dark' : 'light' }}
          className={cn(
            'flex-col gap-1 text-xs forced-color-adjust-none',
            hint ? 'row-span-2 row-start-1 size-14 p-2.5' : 'h-20 p-4',
            value && 'border-solid border-border',
          )}
        >
          {isBusy ? (
            <LoaderCircle className="motion-safe:animate-spin" />
          ) : value ? (
            <img src={value} alt={t('logo.uploaded', { label })} className="size-full object-contain" />
          ) : (
            <>
              <ImagePlus />
              {!hint && t('logo.choose')}
            </>
          )}
          <span role="status" className={cn((!isBusy || hint) && 'sr-only')}>
            {isBusy && t('logo.uploading')}
          </span>
        </FilePicker>
        {hint && <p className="text-xs text-muted-foreground">{hint}</p>}
        {value && onRemove && (
          <Button
            variant="ghost"
            size="icon"
            aria-label={t(`logo.remove.${slot}`)}
            onClick={remove}
            className="absolute -top-0.5 right-0 size-6 text-muted-foreground"
          >
            <X />
          </Button>
        )}
      </DropTarget>
      <ErrorText error={error} className="order-last col-span-full text-xs [&>svg]:mt-0" />
    </>
  )
}
