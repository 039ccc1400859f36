'use client'

export { ThemeProvider } from './provider'
export type { Attribute, ThemeProviderProps, UseThemeProps } from './types'
export { useTheme } from './use-theme'
