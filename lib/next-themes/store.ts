import { onSystemTheme, onWindow, readSystemTheme } from '../client/browser-events'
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

const BLOCKED = null

/** A browser that blocks storage withholds the object itself. A method that throws is a test's stub. */
function isStorageBlocked(): boolean {
  try {
    return window.localStorage === null
  } catch {
    return true
  }
}

/** Runs once the current render or commit is over. A promise, since fake timers replace queueMicrotask. */
const afterwards = (work: () => void): void => void Promise.resolve().then(work)

function createStore(key: string): Store {
  const persistence = localPersistence(key)
  const listeners = new Set<() => void>()
  let stops: (() => void)[] = []
  let stored: string | undefined | typeof BLOCKED
  let wasJustRead = false
  let snapshot: Snapshot = { systemTheme: 'light' }

  function read(): typeof stored {
    try {
      return persistence.read()
    } catch {
      return isStorageBlocked() ? BLOCKED : undefined
    }
  }

  function publish(saved: string | undefined, systemTheme = readSystemTheme()): void {
    if (saved === snapshot.saved && systemTheme === snapshot.systemTheme) return
    snapshot = { saved, systemTheme }
    for (const listener of [...listeners]) listener()
  }

  function adopt(choice: string | undefined): void {
    stored = read()
    publish(choice)
  }

  function refresh(): void {
    const before = stored
    stored = read()
    // Only a change counts: where writing fails, the stored value is older than the choice.
    publish(stored === before ? snapshot.saved : (stored ?? undefined))
  }

  /** Nothing keeps the store up to date while it has no listeners. One read serves a whole mount. */
  function refreshIfIdle(): void {
    if (listeners.size || wasJustRead) return
    wasJustRead = true
    afterwards(() => (wasJustRead = false))
    refresh()
  }

  function stopWatching(): void {
    for (const stop of stops) stop()
    wasJustRead = false
    // A choice that storage did not keep is dropped with the last provider, so that it cannot reach a user's next
    // test. It outlasts a remount, and a browser that blocks storage.
    afterwards(() => {
      if (!listeners.size && stored !== BLOCKED) publish(stored, snapshot.systemTheme)
    })
  }

  return {
    get() {
      refreshIfIdle()
      return snapshot
    },
    subscribe(listener) {
      refreshIfIdle()
      if (!listeners.size) {
        stops = [
          persistence.listen(adopt),
          onSystemTheme((event) => publish(snapshot.saved, readSystemTheme(event))),
          // A page in the back-forward cache hears no storage events.
          onWindow('pageshow', refresh),
        ]
      }
      listeners.add(listener)
      return () => {
        listeners.delete(listener)
        if (!listeners.size) stopWatching()
      }
    },
    save(choice) {
      try {
        persistence.write(choice)
      } catch {
        // Storage is blocked or full, so the choice is kept here alone.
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
