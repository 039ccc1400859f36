'use client'

import { useLayoutEffect } from 'react'
import { readCookieValues } from '../../client/cookie'
import type { ClientTheme } from '../../react/context'
import { usePageEngine } from '../../react/page-engine'

/** Moves a choice from localStorage into the cookie, once. */
export function MigrateChoice({ client, storageKey }: { client: ClientTheme; storageKey: string }): null {
  const { engine } = usePageEngine(client)
  useLayoutEffect(() => {
    try {
      const old = localStorage.getItem(storageKey)
      if (!old || !engine.get().themes.includes(old)) return
      if (!engine.get().savedTheme) engine.setTheme(old)
      // A visitor who blocks cookies would lose the choice, so it is removed only once the cookie has it.
      const saved = readCookieValues(document.cookie, engine.rules.cookie!.name)
      if (saved.includes(engine.get().theme)) localStorage.removeItem(storageKey)
    } catch {
      // Storage is blocked, so nothing was saved there.
    }
  }, [engine, storageKey])
  return null
}
