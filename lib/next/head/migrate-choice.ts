'use client'

import { useLayoutEffect } from 'react'
import type { Engine } from '../../client/engine'
import type { ClientTheme } from '../../react/context'

interface Props {
  engine: Engine<ClientTheme>
  storageKey: string
}

/** Moves a choice from localStorage into the cookie, once. */
export function MigrateChoice({ engine, storageKey }: Props): null {
  useLayoutEffect(() => {
    try {
      const old = localStorage.getItem(storageKey)
      if (!old || !engine.get().themes.includes(old)) return
      if (!engine.get().savedTheme) engine.setTheme(old)
      // A visitor who blocks cookies would lose the choice, so it is removed only once the cookie has it.
      // Importing readCookieValues here would split it from the engine, and add to every page's script.
      const cookie = `${engine.rules.cookie!.name}=${engine.get().theme}`
      if (document.cookie.split('; ').includes(cookie)) localStorage.removeItem(storageKey)
    } catch {
      // Storage is blocked, so nothing was saved there.
    }
  }, [engine, storageKey])
  return null
}
