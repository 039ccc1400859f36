import { createLru } from './lru'
import { processWide } from './process-wide'

const QUIET_MS = 10_000
const LINES_PER_QUIET = 50

const lastLogged = createLru<number>(LINES_PER_QUIET)
let window = { start: 0, lines: 0 }

/** Warns without letting a flood of requests flood the log. */
export function warn(message: string): void {
  const now = performance.now()
  if (now - window.start > QUIET_MS) window = { start: now, lines: 0 }
  if (window.lines >= LINES_PER_QUIET || now - (lastLogged.get(message) ?? -Infinity) < QUIET_MS) return
  window.lines++
  lastLogged.set(message, now)
  console.warn(`[tincture] ${message}`)
}

/** For a fact about the server, which stays true for as long as it runs. */
export function warnOnce(message: string): void {
  const logged = processWide('warnings', () => new Set<string>())
  if (!logged.has(message)) console.warn(`[tincture] ${message}`)
  logged.add(message)
}
