'use client'

import { Eraser, RefreshCw } from 'lucide-react'
import type { ReactNode } from 'react'
import { ThemePicker, ThemeToggle } from 'next-tincture/components'
import { PalettePicker } from 'next-tincture/palettes'
import { useTheme } from 'next-tincture/react'
import { PICKER_LABELS } from '@/app/(site)/_shell/looks-menu'
import { Button } from '@/components/ui/button'

export function ThemeControlsDemo(): ReactNode {
  const { theme, cycleTheme, clearTheme } = useTheme()
  return (
    <>
      <ThemePicker labels={PICKER_LABELS} />
      <PalettePicker />
      <div className="flex flex-wrap items-center gap-2">
        <ThemeToggle />
        <Button variant="outline" onClick={() => cycleTheme()}>
          <RefreshCw /> Cycle
        </Button>
        <Button variant="outline" onClick={() => clearTheme()}>
          <Eraser /> Clear choice
        </Button>
      </div>
      <p className="mt-auto rounded-lg bg-muted px-4 py-3 font-mono text-sm text-muted-foreground">
        useTheme().theme === &apos;{theme}&apos;
      </p>
    </>
  )
}
