import { onRootAttribute, onSystemTheme, onWindow, readSystemTheme } from './browser-events'
import type { ThemeRules } from './options'
import type { Persistence } from './persistence'
import { computeAttributes, computeState, type ThemeState, attributeValue } from './state'

/** Holds the theme in the browser and writes it on `<html>`. The framework-free store and the provider both use it. */
export interface Engine<Rules extends ThemeRules = ThemeRules> {
  rules: Rules
  /** The current route's forced theme, or `''` for none. Once known, it outranks `rules.forcedTheme`. */
  routeTheme?: string
  /** Wraps each change of theme, to add or suppress a transition. */
  transition?: (change: () => void) => void
  get(): ThemeState
  listen(listener: () => void): () => void
  setTheme(choice: string | ((current: string) => string)): void
  cycleTheme(): void
  clearTheme(): void
  /** Applies new rules, and a choice that something else has stored, such as a Server Action. */
  sync(): void
  /** Follows the OS and other tabs, until the returned function is called. For the browser only. */
  watch(): () => void
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work()
  } catch {
    // Storage is blocked; the choice lasts as long as the page.
  }
}

function paint(rules: ThemeRules, state: ThemeState): void {
  const root = document.documentElement
  for (const [name, value] of Object.entries(computeAttributes(rules, state))) {
    if (name === 'class') {
      // Only the themes' classes are touched, so the app's own stay.
      for (const theme in rules.themes)
        root.classList.toggle(attributeValue(rules, theme), attributeValue(rules, theme) === value)
    } else root.setAttribute(name, value)
  }
}

export function createEngine<Rules extends ThemeRules>(
  rules: Rules,
  persistence?: Persistence,
): Engine<Rules> {
  const listeners = new Set<() => void>()
  const inBrowser = typeof document !== 'undefined'
  const read = (): string | undefined => attempt(() => persistence?.read())
  // What storage last held, and the choice in force. They differ where storage is blocked.
  let stored = read()
  let saved = stored
  let announced: string | undefined

  const current = (): ThemeState =>
    computeState(
      { ...engine.rules, forcedTheme: (engine.routeTheme ?? engine.rules.forcedTheme) || undefined },
      saved,
      inBrowser ? readSystemTheme() : undefined,
    )

  function render(): void {
    const next = current()
    if (inBrowser) paint(engine.rules, next)
    // The rules count too, since a publish or another tenant changes what listeners read from them.
    const news = JSON.stringify([next, engine.rules])
    if (news === announced) return
    announced = news
    state = next
    listeners.forEach((listener) => listener())
  }

  function change(): void {
    if (engine.transition) engine.transition(render)
    else render()
  }

  function adopt(choice: string | undefined): void {
    saved = choice
    stored = read()
    change()
  }

  function save(choice?: string): void {
    attempt(() => persistence?.write(choice))
    attempt(() => persistence?.announce?.(choice))
    adopt(choice)
  }

  const engine: Engine<Rules> = {
    rules,
    get: () => state,
    listen(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    setTheme(choice) {
      const { theme, themes } = current()
      const next = typeof choice === 'function' ? choice(theme) : choice
      if (themes.includes(next)) save(next)
      else console.error(`Unknown theme "${next}". Use one of: ${themes}.`)
    },
    cycleTheme: () =>
      engine.setTheme((theme) => state.themes[state.themes.indexOf(theme) + 1] ?? state.themes[0]!),
    clearTheme: () => save(),
    sync() {
      // Compared with `stored` and not `saved`, or blocked storage would undo the visitor's choice.
      if (read() !== stored) {
        saved = stored = read()
        attempt(() => persistence?.announce?.(saved))
      }
      render()
    },
    watch() {
      const stops = [
        onSystemTheme(change),
        onWindow('focus', engine.sync),
        onWindow('pageshow', engine.sync),
        // An app's own switch may share the cookie. It changes <html> as it writes that.
        onRootAttribute(() => read() !== stored && engine.sync()),
        attempt(() => persistence?.listen(adopt)),
      ]
      return () => stops.forEach((stop) => stop?.())
    },
  }
  let state = current()
  return engine
}
