'use client'

import { useLayoutEffect } from 'react'
import type { ClientTheme } from '../../react/context'
import { pageEngine } from '../../react/page-engine'

/** Moves a choice from localStorage into the cookie, once. */
export function MigrateChoice({ client, storageKey }: { client: ClientTheme; storageKey: string }): null {
  useLayoutEffect(() => {
    const engine = pageEngine(client)
    try {
      const old = localStorage.getItem(storageKey)
      if (!old || !engine.get().themes.includes(old)) return
      if (!engine.get().savedTheme) engine.setTheme(old)
      // Only once the cookie is known to hold, or a visitor who blocks cookies would lose the choice.
      if (`; ${document.cookie}`.includes(`; ${client.cookie?.name}=`)) localStorage.removeItem(storageKey)
    } catch {
      // Storage is blocked, so nothing was saved there.
    }
  }, [client, storageKey])
  return null
}
