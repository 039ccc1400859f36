import { ImagePlus, LoaderCircle } from 'lucide-react'
import { type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { FieldError, Textarea } from '../../../../components/ui/field'
import type { CssFault } from '../../../brand/custom-css/faults'
import { MAX_CSS_KILOBYTES, parseCustomCss } from '../../../brand/custom-css/parse'
import type { UploadedImage } from '../../model/protocol'
import { useEditor } from '../context'
import { FilePicker, IMAGE_TYPES } from '../fields/drop-zone'
import { Section } from '../fields/section'
import { useBlocksPublishing } from '../fields/use-blocks-publishing'
import { useUpload } from '../fields/use-upload'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useCssText } from './use-css-text'

/** Half-typed CSS is mostly invalid, so errors wait for a pause. */
const PAUSE_MS = 600
const LINE_PIXELS = 20

/** They go at once when the text is right again. */
function useFaults(text: string): CssFault[] {
  const [shown, setShown] = useState<CssFault[]>([])
  const { faults } = parseCustomCss(text)
  useEffect(() => {
    const timer = setTimeout(() => setShown(parseCustomCss(text).faults), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [text])
  return faults.length ? shown : faults
}

function selectLine(box: HTMLTextAreaElement, line: number): void {
  const lines = box.value.split('\n').slice(0, line)
  const end = lines.join('\n').length
  box.focus()
  box.setSelectionRange(end - lines.at(-1)!.length, end)
  box.scrollTo(0, (line - 4) * LINE_PIXELS)
}

export function CssPanel(): ReactNode {
  const t = useLabels()
  const id = useId()
  const { design, features } = useEditor()
  const box = useRef<HTMLTextAreaElement>(null)
  const gutter = useRef<HTMLDivElement>(null)
  const [text, type] = useCssText()
  const faults = useFaults(text)
  useBlocksPublishing(`${id}-box`, !!text.trim() && text !== design.brand.css)
  const { upload, isBusy, error } = useUpload('images', ({ path }: UploadedImage) => {
    const field = box.current!
    field.setRangeText(`url("${path}")`, field.selectionStart, field.selectionEnd, 'end')
    field.focus()
    type(field.value)
  })
  const used = Math.ceil(new TextEncoder().encode(text).length / 102.4) / 10
  const size = t('css.size', { used, limit: MAX_CSS_KILOBYTES })

  return (
    <Section
      title={t('css.label')}
      text={t('css.text')}
      action={<span className="text-xs text-muted-foreground tabular-nums">{size}</span>}
    >
      <div dir="ltr" className="relative">
        <Textarea
          ref={box}
          id={`${id}-box`}
          aria-label={t('css.label')}
          aria-invalid={faults.length > 0}
          aria-describedby={id}
          placeholder={t('css.example')}
          wrap="off"
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => type(target.value)}
          onScroll={({ currentTarget }) => gutter.current!.scrollTo(0, currentTarget.scrollTop)}
          className="block h-72 resize-none pl-12 font-mono leading-5 [tab-size:2] md:text-[0.8125rem]"
        />
        <div
          ref={gutter}
          aria-hidden
          className="pointer-events-none absolute inset-y-px left-px w-10 overflow-hidden rounded-l-md bg-muted pt-2 pr-1.5 pb-8 text-right font-mono text-xs leading-5 whitespace-pre text-muted-foreground"
        >
          {text
            .split('\n')
            .map((_, index) => index + 1)
            .join('\n')}
        </div>
      </div>
      <div id={id} className="grid gap-2 text-xs">
        {faults.map(({ code, line, text: named }, index) => (
          <FieldError key={index} className="text-xs [&>svg]:mt-0">
            <span className="min-w-0 wrap-anywhere">
              {line && (
                <button
                  type="button"
                  onClick={() => selectLine(box.current!, line)}
                  className="cursor-pointer text-link underline"
                >
                  {t('css.line', { line })}
                </button>
              )}{' '}
              {t(`error.${code}`, { text: named })}
            </span>
          </FieldError>
        ))}
        <p className="text-muted-foreground">{t(faults.length ? 'css.notInDraft' : 'css.hint')}</p>
      </div>
      {features.uploads && (
        <FilePicker label={t('css.upload')} accept={IMAGE_TYPES} onFiles={upload} className="h-9">
          {isBusy ? <LoaderCircle className="motion-safe:animate-spin" /> : <ImagePlus />}
          <span role="status">{t(isBusy ? 'logo.uploading' : 'css.upload')}</span>
        </FilePicker>
      )}
      <ErrorText error={error} className="text-xs [&>svg]:mt-0" />
    </Section>
  )
}
