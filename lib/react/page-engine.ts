import { useInsertionEffect, useState } from 'react'
import { createEngine, type Engine } from '../client/engine'
import { cookiePersistence } from '../client/persistence'
import { computeState } from '../client/state'
import type { ClientTheme, ThemeContextValue } from './context'

let shared: Engine<ClientTheme> | undefined
let stopShared: (() => void) | undefined

/** Adds what `tenantScript` has read from the stylesheet, on a page that every tenant shares. */
export function withLinkedTenant(client: ClientTheme): ClientTheme {
  return { ...client, ...(window as { tinctureTenant?: ClientTheme }).tinctureTenant }
}

function pageEngine(client: ClientTheme): Engine<ClientTheme> {
  return typeof document !== 'undefined' && client.cookie
    ? (shared ??= createEngine(withLinkedTenant(client), cookiePersistence(client.cookie, client.endpoint)))
    : createEngine(client)
}

/**
 * One engine a page, which outlives every provider. On the server each caller gets its own, and so does a caller with
 * no cookie to keep a choice in, such as a test.
 */
export function usePageEngine(client: ClientTheme): ThemeContextValue {
  const [value] = useState(() => ({
    engine: pageEngine(client),
    served: client,
    rendered: computeState(client, client.saved),
  }))
  // Not while rendering: an event before the commit would paint the choice over a route's forced theme.
  // Before layout effects, so that other tabs hear of a choice that is made in one.
  useInsertionEffect(() => {
    // Without a cookie the engine is this caller's own, and must stop with it.
    if (!client.cookie) return value.engine.watch()
    stopShared ??= value.engine.watch()
  })
  return value
}
