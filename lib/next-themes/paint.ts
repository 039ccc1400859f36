import { withoutTransitions } from '../client/transitions'
import { classesIn, isScheme, type Settings } from './settings'
import type { Snapshot } from './store'

/** The classes last added under each storage key: an unlisted theme's are known no other way. */
const added = new Map<string, string[]>()

/** Puts `<html>` right, touching it only where it is wrong. */
export function paint(settings: Settings, { saved, systemTheme }: Snapshot): void {
  const { storageKey, attributes, values, otherScheme } = settings
  const root = document.documentElement
  const shown = settings.forcedTheme || saved || settings.defaultTheme
  const theme = shown === 'system' && settings.enableSystem ? systemTheme : shown
  const value = (values ? new Map(values).get(theme) : theme) || undefined
  const edits: (() => void)[] = []

  for (const name of attributes) {
    if (name === 'class') {
      const wanted = classesIn(value)
      for (const token of [...settings.classes, ...(added.get(storageKey) ?? []), ...wanted]) {
        const isWanted = wanted.includes(token)
        if (root.classList.contains(token) !== isWanted)
          edits.push(() => root.classList.toggle(token, isWanted))
      }
      added.set(storageKey, wanted)
    } else if ((root.getAttribute(name) ?? undefined) !== value) {
      edits.push(() => (value ? root.setAttribute(name, value) : root.removeAttribute(name)))
    }
  }
  const scheme = isScheme(theme) ? theme : (otherScheme ?? '')
  if (otherScheme !== null && root.style.colorScheme !== scheme)
    edits.push(() => (root.style.colorScheme = scheme))

  if (!edits.length) return
  const change = (): void => edits.forEach((edit) => edit())
  if (settings.disableTransitionOnChange) withoutTransitions(change)
  else change()
}
