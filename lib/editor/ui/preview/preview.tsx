import type { ResolvedBrand } from 'next-tincture'
import { type ReactNode, useMemo } from 'react'
import { cn } from '../../../../components/ui/cn'
import type { Design } from '../../model/design'
import { useEditor } from '../context'
import { useFontFiles } from '../fonts/use-font-files'
import { makeInert } from '../kit/inert'
import { HostPreview } from './host-preview'
import { SamplePage } from './sample-page'

interface PreviewProps {
  design: Design
  /** The palette that `resolvedBrand` is in. */
  palette?: string
  resolvedBrand: ResolvedBrand
  theme: string
  /** The text alternative. */
  label: string
  className?: string
}

/** One theme on real components. Its colours may be unreadable, so it is a picture: inert, with a text alternative. */
export function Preview({
  design,
  palette,
  resolvedBrand,
  theme,
  label,
  className,
}: PreviewProps): ReactNode {
  const {
    preview,
    published: { name },
  } = useEditor()
  const fonts = useFontFiles(resolvedBrand)
  const shown = useMemo(
    () => ({ name, brand: { ...resolvedBrand, fonts }, theme }),
    [name, resolvedBrand, fonts, theme],
  )
  return (
    <div
      role="img"
      aria-label={label}
      className={cn('min-w-0 overflow-hidden rounded-xl border shadow-sm', className)}
    >
      <div ref={makeInert} aria-hidden className="grid min-h-full grid-cols-1">
        {/* Custom CSS needs a document of its own, where it cannot reach the editor. */}
        {preview || resolvedBrand.css ? (
          <HostPreview design={design} palette={palette} shown={shown} isSample={!preview}>
            {preview || <SamplePage {...shown} isFramed />}
          </HostPreview>
        ) : (
          <SamplePage {...shown} />
        )}
      </div>
    </div>
  )
}
