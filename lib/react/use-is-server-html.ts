import { useSyncExternalStore } from 'react'

export const neverChanges = () => (): void => {}

/** Whether this is the server's render, or the hydration that must match it. */
export function useIsServerHtml(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
}
