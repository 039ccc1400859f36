'use client'

export { ThemeProvider } from './compat/provider'
export type { Attribute, ThemeProviderProps, UseThemeProps } from './compat/types'
export { useTheme } from './compat/use-theme'
