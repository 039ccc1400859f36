import { createEngine, type Engine } from './engine'
import { cookiePersistence, localPersistence } from './persistence'
import type { ThemeState } from './state'
import { readStoreOptions, type ThemeStoreOptions } from './store-options'
import { TRANSITIONS } from './transitions'

/** A name, or a state whose `theme` is the name, which is what Svelte's `$store.theme = name` passes. */
type Choice = string | Pick<ThemeState, 'theme'>

export interface ThemeStore {
  /** Calls `listener` at once and after each change, until the returned function is called. */
  subscribe(listener: (state: ThemeState) => void): () => void
  /** The same object until the state changes. */
  get(): Readonly<ThemeState>
  set(choice: Choice): void
  update(updater: (state: ThemeState) => Choice): void
  /** Forgets the choice, so that the default applies. */
  clear(): void
  /** Stops following the OS and other tabs. `<html>` stays as it is. */
  destroy(): void
}

const engines = /* @__PURE__ */ new WeakMap<ThemeStore, Engine>()

export function engineOf(store: ThemeStore): Engine {
  const engine = engines.get(store)
  if (!engine) throw new Error('The store must be the object that createThemeStore() returned.')
  return engine
}

/** Keeps the visitor's choice and `<html>` in step. On a server it touches nothing and starts at the default. */
export function createThemeStore(options: ThemeStoreOptions = {}): ThemeStore {
  const { rules, cookie, storageKey } = readStoreOptions(options)
  const inBrowser = typeof document !== 'undefined'
  const persistence = cookie ? cookiePersistence(cookie) : storageKey && localPersistence(storageKey)
  const engine = createEngine(rules, (inBrowser && persistence) || undefined)
  if (inBrowser && options.transition) engine.transition = TRANSITIONS[options.transition]
  engine.sync()

  // Svelte assigns to the object it was given, which must not be the engine's own.
  const copy = (): ThemeState => ({ ...engine.get() })
  const store: ThemeStore = {
    subscribe(listener) {
      const stop = engine.listen(() => listener(copy()))
      listener(copy())
      return stop
    },
    get: engine.get,
    set: (choice) => engine.setTheme(typeof choice === 'string' ? choice : choice.theme),
    // During a cross-fade `get()` is a frame behind, so the latest choice is taken from `setTheme`'s updater.
    update: (updater) =>
      engine.setTheme((theme) => {
        const choice = updater({ ...engine.get(), theme })
        return typeof choice === 'string' ? choice : choice.theme
      }),
    clear: engine.clearTheme,
    destroy: inBrowser ? engine.watch() : () => {},
  }
  engines.set(store, engine)
  return store
}
