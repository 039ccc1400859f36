'use client'

import { findPageEngine } from '../page-engine'

/**
 * Takes the place of `localStorage` in an app's own dark switch, which then reads and saves the visitor's choice.
 * The key is ignored. `system` reads as `null`, which such a switch takes to mean that the OS decides.
 */
export const themeStorage = {
  getItem(_key?: string): string | null {
    const { forcedTheme, theme } = findPageEngine()?.get() ?? {}
    const shown = forcedTheme ?? theme
    return !shown || shown === 'system' ? null : shown
  },
  setItem(_key: string, choice: string): void {
    const engine = findPageEngine()
    if (!engine) return
    const { theme, resolvedTheme, savedTheme, forcedTheme } = engine.get()
    // Many a switch writes back what it shows as soon as it mounts, which is no choice.
    const isEcho = choice === theme || (choice === resolvedTheme && (!savedTheme || !!forcedTheme))
    if (!isEcho) engine.setTheme(choice)
  },
  removeItem: (_key?: string): void => findPageEngine()?.clearTheme(),
}
