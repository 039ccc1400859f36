import { type ReactNode, useState } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { cn } from '../../../../components/ui/cn'
import { isWordmark } from '../../../brand/logo'
import { themeForScheme } from '../../../tokens/offered'
import { colorFromLogo, newLogo } from '../../model/edits/actions'
import { type LogoSlot, removeLogo, setLogo } from '../../model/logos/edits'
import { backgroundOf } from '../../model/logos/placements'
import type { UploadedLogo } from '../../model/protocol'
import { useEditor } from '../context'
import { CHIP } from '../fields/section'
import { useLabels } from '../labels/use-labels'
import { LogoField } from './logo-field'
import { LogoNotices } from './logo-notices'
import { useAspectRatio, useMainColors, useMeasuredLogo } from './samples'

export function LogoSection(): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand, store, shows } = useEditor()
  const logo = useMeasuredLogo(resolvedBrand.logo)
  const darkAspectRatio = useAspectRatio(logo?.dark)
  const [uploads, setUploads] = useState<UploadedLogo[]>([])
  // What the server said of an upload holds for as long as the draft uses it, through undo too.
  const inUse = uploads.filter(({ path }) => [logo?.light, logo?.dark, logo?.icon].includes(path))
  // The server measured the whole file, but only an upload of this visit has its answer.
  const measured = useMainColors(design.brand.logo?.light)
  const colors = inUse.length ? [...new Set(inUse.flatMap((upload) => upload.colors))] : measured
  const notes = new Map(inUse.flatMap((upload) => upload.notes).map((note) => [note.code, note]))
  // A brand with one scheme needs one logo.
  const hasDarkField = !resolvedBrand.scheme || !!logo?.dark

  function field(slot: LogoSlot, hint?: string): ReactNode {
    const scheme = slot === 'dark' ? 'dark' : 'light'
    const theme =
      resolvedBrand.scheme && logo?.dark && slot !== 'icon'
        ? resolvedBrand.themes[scheme]
        : themeForScheme(resolvedBrand, scheme)
    const plate = slot !== 'icon' && logo?.[slot] && logo.plate?.[theme.scheme]
    return (
      <LogoField
        slot={slot}
        value={logo?.[slot]}
        background={plate || backgroundOf(theme)}
        hint={hint}
        onUpload={(upload) => {
          if (slot === 'light') store.propose(newLogo(upload))
          else store.edit((from) => setLogo(from, slot, upload))
          setUploads((before) => [...before, upload])
        }}
        onRemove={design.brand.logo && (() => store.edit((from) => removeLogo(from, slot, darkAspectRatio)))}
      />
    )
  }

  return (
    <div className="relative grid gap-3 border-b p-4 last:border-0">
      <div className={cn('grid gap-3', hasDarkField ? 'grid-cols-2' : 'grid-cols-1')}>
        {field('light')}
        {hasDarkField && field('dark')}
      </div>
      <LogoNotices notes={[...notes.values()]} />
      {shows('color') && colors.length > 0 && (
        <div role="group" aria-label={t('logo.colors')} className="flex flex-wrap items-center gap-1.5">
          <span className="mr-auto text-[0.8125rem] text-muted-foreground">{t('logo.colorsHint')}</span>
          {colors.map((color) => (
            <button
              key={color}
              type="button"
              aria-label={t('logo.useColor', { color })}
              title={color}
              aria-pressed={color === design.brand.color}
              onClick={() => store.propose(colorFromLogo(color))}
              className={`${CHIP} p-0.5`}
            >
              <Swatch color={color} className="size-6 rounded-sm" />
            </button>
          ))}
        </div>
      )}
      {logo &&
        design.brand.logo &&
        field('icon', t(`logo.iconHint.${logo.icon ? 'own' : isWordmark(logo) ? 'monogram' : 'logo'}`))}
    </div>
  )
}
