'use client'

import { useLayoutEffect } from 'react'
import { THEME_MESSAGE } from '../../client/embed-script'
import { useThemeContext } from '../use-theme'

/** In an embed, lets the page that frames it change the theme by `postMessage`. Elsewhere it does nothing. */
export function ThemeMessages(): null {
  const { engine } = useThemeContext()
  useLayoutEffect(() => {
    const page = window as { tinctureMessage?: { theme: string; fallback: string } }
    function follow(): void {
      if (!page.tinctureMessage) return
      const { theme, fallback } = page.tinctureMessage
      // Used once, or a later mount would undo what the visitor has picked since.
      delete page.tinctureMessage
      engine.setTheme(engine.get().themes.includes(theme) ? theme : fallback)
    }
    follow()
    window.addEventListener(THEME_MESSAGE, follow)
    return () => window.removeEventListener(THEME_MESSAGE, follow)
  }, [engine])
  return null
}
