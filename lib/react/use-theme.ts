'use client'

import { useContext, useSyncExternalStore } from 'react'
import type { ThemeState } from '../client/state'
import { type ClientTheme, ThemeContext, type ThemeContextValue } from './context'

export interface UseTheme<Name extends string = string> extends ThemeState<Name> {
  /** The tenant's id. A page that was prerendered for every tenant knows it after hydration. */
  tenant?: string
  setTheme: (choice: Name | ((current: Name) => Name)) => void
  /** Moves to the next of `themes`. */
  cycleTheme: () => void
  /** Forgets the choice, so that the tenant's default applies. */
  clearTheme: () => void
}

export function useThemeContext(): ThemeContextValue {
  const context = useContext(ThemeContext)
  if (!context) throw new Error('No <ThemeProvider {...theme.client}> above this component.')
  return context
}

/** The engine's rules, or while a component hydrates, those that its HTML was rendered with. */
export function useRules(): ClientTheme & { isServerHtml: boolean } {
  const { engine, served } = useThemeContext()
  const rules = useSyncExternalStore(
    engine.listen,
    () => engine.rules,
    () => undefined,
  )
  return { ...(rules ?? served), isServerHtml: !rules }
}

export function useTheme<Name extends string = string>(): UseTheme<Name> {
  const { engine, served, rendered } = useThemeContext()
  const { setTheme, cycleTheme, clearTheme } = engine
  const state = useSyncExternalStore(engine.listen, engine.get, () => rendered)
  const { tenant } = state === rendered ? served : engine.rules
  return { ...state, tenant, setTheme, cycleTheme, clearTheme } as UseTheme<Name>
}
