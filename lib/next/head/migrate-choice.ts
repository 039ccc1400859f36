'use client'

import { useLayoutEffect } from 'react'
import { readCookieValues } from '../../client/cookie'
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
      // A visitor who blocks cookies would lose the choice, so it is removed only once the cookie has it.
      const inCookie = readCookieValues(document.cookie, client.cookie!.name)
      if (inCookie.includes(engine.get().theme)) localStorage.removeItem(storageKey)
    } catch {
      // Storage is blocked, so nothing was saved there.
    }
  }, [client, storageKey])
  return null
}
