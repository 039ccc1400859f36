import { LoaderCircle, Trash2, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { cssString } from '../../../tokens/css-value'
import { faceOf } from '../../model/changes/design-tree'
import { addFont, removeFont } from '../../model/edits/fonts'
import type { FontFile } from '../../model/font-names'
import { useEditor } from '../context'
import { DropTarget, FilePicker } from '../fields/drop-zone'
import { Section } from '../fields/section'
import { useUpload } from '../fields/use-upload'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useTask } from '../use-task'

/** Browsers judge a font more strictly than the server does, and the app's storage may not serve it to this origin. */
async function tryInBrowser({ src }: FontFile): Promise<void> {
  await new FontFace('trial', `url(${cssString(src)})`).load().catch((cause: unknown) => {
    throw Object.assign(new Error('The font did not load.', { cause }), { code: 'font-not-loaded' })
  })
}

function FontUpload(): ReactNode {
  const t = useLabels()
  const { store } = useEditor()
  const adding = useTask()
  const sending = useUpload<FontFile>('fonts', (font) =>
    adding.run(
      () => tryInBrowser(font),
      () => {
        const error = store.edit((design, rules) => addFont(design, font, rules))
        if (error) throw error
      },
    ),
  )
  const isBusy = sending.isBusy || adding.isBusy
  return (
    <DropTarget onFiles={sending.upload} className="grid gap-2">
      <FilePicker
        label={t('fonts.upload')}
        accept=".woff2,.woff,.ttf,.otf"
        onFiles={sending.upload}
        className="h-10 px-3"
      >
        {isBusy ? <LoaderCircle className="motion-safe:animate-spin" /> : <Upload />}
        <span role="status" className="font-medium">
          {t(isBusy ? 'fonts.uploading' : 'fonts.upload')}
        </span>
      </FilePicker>
      {!isBusy && <ErrorText error={sending.error ?? adding.error} className="text-xs [&>svg]:mt-0" />}
    </DropTarget>
  )
}

const isSameFace = (one: FontFile, other: FontFile): boolean =>
  faceOf({ ...one, unicodeRange: '' }) === faceOf({ ...other, unicodeRange: '' })

function UploadedFont({ font }: { font: FontFile }): ReactNode {
  const t = useLabels()
  const { design, store } = useEditor()
  const weight = (font.weight ?? '400').replace(' ', '–')
  const styled = font.style === 'italic' ? t('fonts.italic', { weight }) : weight
  // Files of one face differ only in their characters.
  const parts = design.brand.fonts!.filter((one) => isSameFace(one, font))
  const face =
    parts.length > 1
      ? t('fonts.part', { face: styled, part: parts.indexOf(font) + 1, count: parts.length })
      : styled
  return (
    <div className="flex items-center gap-2 text-sm">
      <span className="truncate font-medium">{font.family}</span>
      <span title={font.unicodeRange} className="mr-auto shrink-0 text-xs text-muted-foreground">
        {face}
      </span>
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('fonts.remove', { family: font.family, face })}
        onClick={() => store.edit((design, rules) => removeFont(design, font, rules))}
        className="size-8"
      >
        <Trash2 />
      </Button>
    </div>
  )
}

export function UploadedFonts(): ReactNode {
  const t = useLabels()
  const { design, features } = useEditor()
  const { fonts = [] } = design.brand
  if (!features.uploads && !fonts.length) return null
  return (
    <Section title={t('fonts.yours')} text={features.uploads ? t('fonts.formats') : undefined}>
      {fonts.map((font, index) => (
        <UploadedFont key={index} font={font} />
      ))}
      {features.uploads && <FontUpload />}
    </Section>
  )
}
