'use client'

import { useLayoutEffect, useState } from 'react'
import { onRootAttribute } from '../../client/browser-events'
import type { Engine } from '../../client/engine'
import { localPersistence } from '../../client/persistence'
import { attributeValue } from '../../client/state'
import { useThemeContext } from '../use-theme'

interface Mirror {
  /** Puts the choice where the app's switch looks for it. */
  write(): void
  /** Saves what the app's switch has stored since. */
  read(): void
}

function createMirror(engine: Engine, storageKey: string): Mirror {
  const storage = localPersistence(storageKey)
  let known: string | undefined

  function write(): void {
    const { theme } = engine.get()
    // Such a switch follows the OS while nothing is stored.
    const value = theme === 'system' ? undefined : attributeValue(engine.rules, theme)
    if (value || storage.read() !== 'system') storage.write(value)
    known = storage.read()
  }

  function read(): void {
    if (storage.read() === known) return
    known = storage.read()
    const { themes, theme, resolvedTheme, savedTheme } = engine.get()
    const choice = themes.find((name) => attributeValue(engine.rules, name) === (known ?? 'system'))
    // Many a switch writes back what it shows as soon as it mounts, which is no choice.
    const isEcho = choice === theme || (choice === resolvedTheme && !savedTheme)
    if (choice && !isEcho) engine.setTheme(choice)
  }

  // A choice from before there was a cookie is left for `read` to take.
  if (engine.get().savedTheme || !storage.read()) write()
  return { write, read }
}

/**
 * Keeps the choice and a key of localStorage the same, so that an app's own dark switch saves to the cookie without
 * being changed. Render it before that switch.
 */
export function ThemeStorage({ storageKey }: { storageKey: string }): null {
  const { engine } = useThemeContext()
  // While rendering, since the switch may read its key as early as that.
  const [mirror] = useState(() => {
    try {
      return typeof document === 'undefined' ? undefined : createMirror(engine, storageKey)
    } catch {
      // Storage is blocked, for the app's switch too.
    }
  })
  useLayoutEffect(() => {
    if (!mirror) return
    mirror.read()
    // A page gets no event for its own write, but the switch changes <html> as it makes one.
    const stops = [onRootAttribute(mirror.read), engine.listen(mirror.write)]
    return () => stops.forEach((stop) => stop())
  }, [engine, mirror])
  return null
}
