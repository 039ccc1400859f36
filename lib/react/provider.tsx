'use client'

import { type ReactNode, useLayoutEffect, useState } from 'react'
import { computeState } from '../client/state'
import { type ClientTheme, ThemeContext } from './context'
import { pageEngine } from './page-engine'

export interface ThemeProviderProps extends ClientTheme {
  children?: ReactNode
}

export function ThemeProvider({ children, ...client }: ThemeProviderProps): ReactNode {
  const [value] = useState(() => ({
    engine: pageEngine(client),
    rendered: computeState(client, client.saved),
  }))
  // After every render: a response from the server may have put an older choice on <html>.
  useLayoutEffect(() => Object.assign(value.engine, { rules: client }).sync())
  return <ThemeContext.Provider value={value}>{children}</ThemeContext.Provider>
}
