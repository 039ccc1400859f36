import { useFontWarnings } from '../fonts/use-font-warnings'
import { useLogoWarnings } from '../logos/logo-warnings'
import { usePaletteWarnings } from '../palettes/use-palette-warnings'
import { useContrastWarnings } from '../panels/contrast-warnings'
import type { Warning } from './warning'

/** What the toolbar counts, and publishing asks about. Logos come last, since a fix to the colours may mend them. */
export function useWarnings(): Warning[] {
  return [...useFontWarnings(), ...useContrastWarnings(), ...usePaletteWarnings(), ...useLogoWarnings()]
}
