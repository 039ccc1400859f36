import { localPersistence } from '../client/persistence'

export interface Snapshot {
  saved?: string
  systemTheme: 'light' | 'dark'
}

/** A saved choice and the OS's scheme. Unlike the engine, it takes any name, listed or not. */
export interface Store {
  get(): Snapshot
  subscribe(listener: () => void): () => void
  save(choice: string): void
}

const DARK_OS = '(prefers-color-scheme: dark)'

function createStore(key: string): Store {
  const persistence = localPersistence(key)
  const listeners = new Set<() => void>()
  let watching: AbortController | undefined
  let stored: string | undefined
  let snapshot: Snapshot = { systemTheme: 'light' }

  function read(): string | undefined {
    try {
      return persistence.read()
    } catch {
      return undefined
    }
  }

  function adopt(saved: string | undefined): void {
    stored = read()
    const systemTheme = matchMedia(DARK_OS).matches ? 'dark' : 'light'
    if (saved === snapshot.saved && systemTheme === snapshot.systemTheme) return
    snapshot = { saved, systemTheme }
    for (const listener of [...listeners]) listener()
  }

  // Only a change counts: where writing is blocked, the stored value is older than the choice.
  const refresh = (): void => adopt(read() === stored ? snapshot.saved : read())

  function watch(): AbortController {
    const controller = new AbortController()
    const { signal } = controller
    refresh()
    persistence.listen(adopt, signal)
    matchMedia(DARK_OS).addEventListener('change', refresh, { signal })
    // A page in the back-forward cache hears no storage events.
    addEventListener('pageshow', refresh, { signal })
    return controller
  }

  return {
    get() {
      if (!listeners.size) refresh()
      return snapshot
    },
    subscribe(listener) {
      if (!listeners.size) watching = watch()
      listeners.add(listener)
      return () => {
        listeners.delete(listener)
        if (!listeners.size) watching?.abort()
      }
    },
    save(choice) {
      try {
        persistence.write(choice)
      } catch {
        // Storage is blocked or full; the choice lasts as long as the page.
      }
      adopt(choice)
    },
  }
}

const stores = new Map<string, Store>()

/** One for each key, outside React, so that remounted and revived providers agree. For the browser only. */
export function storeFor(key: string): Store {
  if (!stores.has(key)) stores.set(key, createStore(key))
  return stores.get(key)!
}
