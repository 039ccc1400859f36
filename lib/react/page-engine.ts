import { createEngine, type Engine } from '../client/engine'
import { cookiePersistence } from '../client/persistence'
import type { ClientTheme } from './context'

let shared: Engine<ClientTheme> | undefined

/** One engine a page, which outlives every provider. On the server, each caller gets its own. */
export function pageEngine(client: ClientTheme): Engine<ClientTheme> {
  if (typeof document === 'undefined') return createEngine(client)
  return (shared ??= createEngine(client, client.cookie && cookiePersistence(client.cookie, client.endpoint)))
}
