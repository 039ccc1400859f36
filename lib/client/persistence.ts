import { onWindow } from './browser-events'
import { readCookieValues, serializeCookie } from './cookie'
import type { CookieFormat } from './options'

/** Where a choice is kept. `read` and `write` may throw, as blocked storage does. */
export interface Persistence {
  /** What is stored, as `computeState` takes it. */
  read(): string | undefined
  write(choice: string | undefined): void
  /** Tells other tabs of a choice, where writing does not. */
  announce?(choice: string | undefined): void
  /** Hears the choices of other tabs until the returned function is called. */
  listen(onChoice: (choice: string | undefined) => void): () => void
}

/** `endpoint` has the server set the cookie as well, since Safari deletes script-written ones after a week. */
export function cookiePersistence(cookie: CookieFormat, endpoint?: string, field = 'theme'): Persistence {
  let channel: BroadcastChannel | undefined
  // A newer choice cancels the request for an older one, whose late answer would bring it back.
  let request: AbortController | undefined
  return {
    read: () => readCookieValues(document.cookie, cookie.name).join(';'),
    write(choice) {
      request?.abort()
      // Deleted first, which makes it newer than any other cookie of that name. Overwriting would keep its age.
      document.cookie = serializeCookie(cookie, '', location)
      document.cookie = serializeCookie(cookie, choice, location)
      if (!endpoint) return
      request = new AbortController()
      // A theme's or a palette's name needs no escaping.
      fetch(endpoint, { method: 'PUT', body: `${field}=${choice ?? ''}`, signal: request.signal }).catch(
        () => {},
      )
    },
    announce: (choice) => channel?.postMessage(choice),
    listen(onChoice) {
      channel = new BroadcastChannel(`tincture:${cookie.name}`)
      channel.onmessage = ({ data }: MessageEvent<string | undefined>) => {
        request?.abort()
        onChoice(data)
      }
      return () => channel?.close()
    },
  }
}

export function localPersistence(key: string): Persistence {
  return {
    read: () => localStorage.getItem(key) ?? undefined,
    write: (choice) => (choice ? localStorage.setItem(key, choice) : localStorage.removeItem(key)),
    listen: (onChoice) =>
      onWindow('storage', (event) => {
        // A null key means that the storage was cleared. An event that a script made often has no storageArea.
        const isOurs = event.storageArea
          ? event.storageArea === localStorage && (event.key ?? key) === key
          : event.key === key
        if (isOurs) onChoice(event.newValue ?? undefined)
      }),
  }
}
