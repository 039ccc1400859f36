import { createEngine, type Engine } from '../client/engine'
import { cookiePersistence } from '../client/persistence'
import type { ClientTheme } from './context'

let shared: Engine<ClientTheme> | undefined

/**
 * One engine a page, which outlives every provider. On the server each caller gets its own, and so does a caller with
 * no cookie to keep a choice in, such as a test.
 */
export function pageEngine(client: ClientTheme): Engine<ClientTheme> {
  if (typeof document === 'undefined' || !client.cookie) return createEngine(client)
  if (!shared) {
    shared = createEngine(client, cookiePersistence(client.cookie, client.endpoint))
    shared.watch()
  }
  return shared
}
