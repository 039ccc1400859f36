import { useSyncExternalStore } from 'react'

const neverChanges = () => (): void => {}

export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  )
}
