import { type Change, resolveCached } from '../../model/design'
import { type LogoSlot, setPlate } from '../../model/logos/edits'
import { findPlacement } from '../../model/logos/placements'
import { findPlate, isLostOn } from '../../model/logos/visibility'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import type { Warning } from '../publishing/warning'
import { useSample } from './samples'
import { VersionButton } from './version-button'

function useSlotWarning(slot: LogoSlot): Warning | undefined {
  const t = useLabels()
  const { design, resolvedBrand, published, shows } = useEditor()
  // An inherited logo can be replaced, but not mended.
  const canChange = shows('logo') && !!design.brand.logo
  const placement = findPlacement(resolvedBrand, slot)
  const sample = useSample(placement?.url, placement?.scheme)
  if (!placement) return
  const { url, scheme, plate, backgrounds } = placement
  const id = `logo ${slot}`
  if (!sample) return { id, message: '', isPending: true }
  // One warning serves, however many slots cannot be read.
  if (sample === 'unreadable') return canChange ? { id: 'logo', message: t('logo.unchecked') } : undefined

  const themes = Object.keys(backgrounds).filter((theme) => isLostOn(sample, plate ?? backgrounds[theme]!))
  // Someone who cannot change the logo hears only of the themes in which their own changes hid it.
  const before = canChange ? undefined : findPlacement(published.resolvedBrand, slot)
  const wasLost = (theme: string): boolean =>
    !!before?.backgrounds[theme] && isLostOn(sample, before.plate ?? before.backgrounds[theme])
  if (themes.every(wasLost)) return

  const betterPlate = slot !== 'icon' && canChange && findPlate(sample, scheme)
  const addPlate =
    (color: string): Change =>
    (design, rules) => {
      const now = findPlacement(resolveCached(design.brand, rules), slot)?.backgrounds ?? backgrounds
      const isStillLost = Object.values(now).some((background) => isLostOn(sample, plate ?? background))
      return isStillLost ? setPlate(design, scheme, color) : design
    }
  return {
    id,
    message:
      slot === 'icon'
        ? t('logo.iconLost')
        : t('logo.lost', { count: themes.length, themes: t.list(themes.map(t.theme)) }),
    sample: (
      <span
        style={{ background: plate ?? backgrounds[themes[0]!], colorScheme: scheme }}
        className="h-9 w-20 shrink-0 rounded-md border p-1.5 forced-color-adjust-none"
      >
        <img src={url} alt="" className="size-full object-contain" />
      </span>
    ),
    action: canChange && <VersionButton {...placement} />,
    fixes: betterPlate ? [{ label: t('logo.addPlate'), change: addPlate(betterPlate) }] : [],
  }
}

/** Measures the draft's logo, wherever it came from, against each background that visitors will see it on. */
export function useLogoWarnings(): Warning[] {
  const warnings = [useSlotWarning('light'), useSlotWarning('dark'), useSlotWarning('icon')]
  return warnings
    .filter((warning) => !!warning)
    .filter(({ id }, index, all) => all.findIndex((one) => one.id === id) === index)
}
