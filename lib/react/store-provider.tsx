'use client'

import { type ReactNode, useMemo } from 'react'
import { computeState } from '../client/state'
import { engineOf, type ThemeStore } from '../client/store'
import { ThemeContext } from './context'

export interface ThemeStoreProviderProps {
  store: ThemeStore
  children?: ReactNode
}

/** Puts a store from `createThemeStore()` behind `useTheme` and the components, in an app without Next. */
export function ThemeStoreProvider({ store, children }: ThemeStoreProviderProps): ReactNode {
  const value = useMemo(() => {
    const engine = engineOf(store)
    // A server knows neither the choice nor the OS, so hydration starts without them too.
    return { engine, served: engine.rules, rendered: computeState(engine.rules) }
  }, [store])
  return <ThemeContext.Provider value={value}>{children}</ThemeContext.Provider>
}
