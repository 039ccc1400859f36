'use client'

import { type ReactNode, useLayoutEffect } from 'react'
import { type ClientTheme, ThemeContext } from './context'
import { usePageEngine, withLinkedTenant } from './page-engine'

/** In an app, `getTheme()`'s `client`. In a test or a story, nothing, or `defaultTheme`, `forcedTheme` and `themes`. */
export interface ThemeProviderProps extends Partial<ClientTheme> {
  children?: ReactNode
}

export function ThemeProvider({
  children,
  defaultTheme = 'system',
  ...props
}: ThemeProviderProps): ReactNode {
  if (process.env.NODE_ENV !== 'production' && typeof document === 'undefined' && !props.themes)
    console.error('<ThemeProvider> saves no choice without the props from getTheme(). Add {...theme.client}.')
  const themes = { light: 'light', dark: 'dark' } as const
  const client: ClientTheme = { themes, system: themes, defaultTheme, ...props }
  const value = usePageEngine(client)
  // After every render: a response from the server may have put an older choice on <html>.
  useLayoutEffect(() => Object.assign(value.engine, { rules: withLinkedTenant(client) }).sync())
  return <ThemeContext.Provider value={value}>{children}</ThemeContext.Provider>
}
