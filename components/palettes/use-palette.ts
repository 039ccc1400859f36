'use client'

import { useCallback, useSyncExternalStore } from 'react'
import type { PaletteChoice } from '../../lib/react/context'
import { useRules, useThemeContext } from '../../lib/react/use-theme'
import { findController, savePalette, startController } from './controller'

export interface UsePalette {
  /** The visitor's palette. It is `undefined` for the brand's own colours. */
  palette?: string
  /** The palettes on offer, each with its `primary` as hex. */
  palettes: PaletteChoice[]
  /** `undefined` goes back to the brand's own colours. */
  setPalette: (name: string | undefined) => void
}

export function usePalette(): UsePalette {
  const { engine } = useThemeContext()
  const { palettes: choices = [], palette: rendered = '' } = useRules()
  // The first choice is the brand's own colours.
  const palettes = choices.slice(1)
  const hasPalettes = palettes.length > 0

  const subscribe = useCallback(
    (listener: () => void) => {
      const listeners = hasPalettes ? startController()?.listeners.add(listener) : undefined
      return () => listeners?.delete(listener)
    },
    [hasPalettes],
  )
  const setPalette = useCallback(
    (name: string | undefined) => {
      const { palettes: offered = [], cookie, endpoint } = engine.rules
      const names = offered.slice(1).map(({ name }) => name)
      if (!name || names.includes(name)) savePalette(name, cookie, endpoint)
      else console.error(`Unknown palette "${name}". Use one of: ${names}.`)
    },
    [engine],
  )
  const palette = useSyncExternalStore(
    subscribe,
    () => findController()?.chosen ?? rendered,
    () => rendered,
  )
  return { palette: palette || undefined, palettes, setPalette }
}
