import { ImagePlus, LoaderCircle, X } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import type { Scheme } from '../../../tokens/schema'
import { hasOwnImage, listImages, removeImage, setImage } from '../../model/edits/images'
import type { LogoNoteCode } from '../../model/logos/messages'
import type { UploadedImage } from '../../model/protocol'
import { useEditor } from '../context'
import { DropTarget, FilePicker, IMAGE_TYPES } from '../fields/drop-zone'
import { useUpload } from '../fields/use-upload'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { imageTitle } from './title'

function ImageField({ name, scheme, title }: { name: string; scheme: Scheme; title: string }): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand, rules, store } = useEditor()
  const field = useRef<HTMLDivElement>(null)
  const [refusal, setRefusal] = useState<Error>()
  const [uploaded, setUploaded] = useState<UploadedImage>()
  const { upload, cancel, isBusy, error } = useUpload('images', (image: UploadedImage) => {
    setUploaded(image)
    setRefusal(store.edit((from) => setImage(from, name, scheme, image.path)))
  })
  const label = t(`image.${scheme}`, { title })
  const shown = rules.schema.entries.get(name)!.token.fromCss(resolvedBrand.themes[scheme].tokens[name]!)
  const src = shown === 'none' ? undefined : String(shown)

  function remove(): void {
    cancel()
    field.current?.querySelector('input')?.focus()
    setRefusal(store.edit((from) => removeImage(from, name, scheme)))
  }

  return (
    <>
      <DropTarget ref={field} onFiles={upload} className="relative grid min-w-0 content-start gap-1.5">
        <FilePicker
          label={label}
          accept={IMAGE_TYPES}
          onFiles={upload}
          className={cn('h-20 flex-col gap-1 bg-muted text-xs', src && 'border-solid border-border')}
        >
          {isBusy ? (
            <LoaderCircle className="motion-safe:animate-spin" />
          ) : src ? (
            <img
              src={src}
              alt={t('logo.uploaded', { label })}
              className="size-full rounded-[inherit] object-cover"
            />
          ) : (
            <>
              <ImagePlus />
              {t('logo.choose')}
            </>
          )}
          <span role="status" className={cn(!isBusy && 'sr-only')}>
            {isBusy && t('logo.uploading')}
          </span>
        </FilePicker>
        {!resolvedBrand.scheme && (
          <span aria-hidden className="text-xs text-muted-foreground capitalize">
            {t.theme(scheme)}
          </span>
        )}
        {hasOwnImage(design, name, scheme) && (
          <Button
            variant="outline"
            size="icon"
            aria-label={t('image.remove', { label })}
            onClick={remove}
            className="absolute top-1 right-1 size-6"
          >
            <X />
          </Button>
        )}
      </DropTarget>
      <ErrorText error={error ?? refusal} className="order-last col-span-full text-xs [&>svg]:mt-0" />
      {uploaded?.path === shown &&
        uploaded?.notes.map(({ code, data }) => (
          <p key={code} className="order-last col-span-full text-xs text-muted-foreground">
            {t(`logo.note.${code as LogoNoteCode}`, data)}
          </p>
        ))}
    </>
  )
}

/** An upload for each `token.url` of the app's schema. */
export function ImagesSection(): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand, rules } = useEditor()
  return listImages(rules.schema).map((name) => {
    const title = imageTitle(t, rules.schema, name)
    const { scheme } = resolvedBrand
    // A brand with one scheme needs one image.
    const only = scheme === 'dark' && hasOwnImage(design, name, 'dark') ? 'dark' : 'light'
    const schemes: Scheme[] = scheme ? [only] : ['light', 'dark']
    return (
      <div
        key={name}
        className={cn('grid gap-x-3 gap-y-2 border-b p-4 last:border-0', !scheme && 'grid-cols-2')}
      >
        <span className="col-span-full text-sm font-medium wrap-anywhere">{title}</span>
        {schemes.map((one) => (
          <ImageField key={one} name={name} scheme={one} title={title} />
        ))}
      </div>
    )
  })
}
