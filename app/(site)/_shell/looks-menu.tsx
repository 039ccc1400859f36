'use client'

import { Palette } from 'lucide-react'
import { ThemePicker } from 'next-tincture/components'
import { PalettePicker, usePalette } from 'next-tincture/palettes'
import { useTheme } from 'next-tincture/react'
import type { ReactNode } from 'react'
import { buttonClass } from '@/components/ui/button'
import { cn } from '@/components/ui/cn'

// The header's switcher already goes by Light, Dark and System.
export const PICKER_LABELS = { light: 'Day', dark: 'Night', system: 'Auto' }

/** The brand's named themes and palettes. Its button stands for a named theme, of which the switcher shows none. */
export function LooksMenu(): ReactNode {
  const { theme, themes, forcedTheme } = useTheme()
  const { palettes } = usePalette()
  const named = themes.filter((name) => !(name in PICKER_LABELS))
  const active = named.find((name) => name === (forcedTheme ?? theme))
  if (!named.length && !palettes.length) return null
  const title = named.length ? 'More themes' : 'Colours'
  return (
    <>
      <button
        type="button"
        popoverTarget="looks"
        title={title}
        className={buttonClass({
          variant: 'outline',
          className: cn('min-w-9 gap-1.5 px-2 capitalize', active && 'border-input'),
        })}
      >
        <Palette />
        <span className={active ? 'max-w-20 truncate max-[22.5rem]:sr-only' : 'sr-only'}>
          {active ?? title}
        </span>
      </button>
      <div
        id="looks"
        popover="auto"
        className="top-17 right-[max(1rem,calc(50%-34.5rem))] left-auto m-0 w-80 max-w-[calc(100%-2rem)] gap-4 rounded-xl border bg-popover p-4 text-popover-foreground shadow-lg open:grid"
      >
        {named.length > 0 && <ThemePicker labels={PICKER_LABELS} />}
        <PalettePicker />
      </div>
    </>
  )
}
