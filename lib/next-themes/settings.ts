import type { Attribute, ThemeProviderProps } from './types'

/** The provider's props with their defaults, as plain data. */
export interface Settings {
  storageKey: string
  themes: string[]
  defaultTheme: string
  forcedTheme?: string
  enableSystem: boolean
  disableTransitionOnChange: boolean
  attributes: Attribute[]
  /** Pairs, so that a stored name such as `constructor` finds nothing. */
  values?: [theme: string, value: string][]
  /** Every class that a listed theme can put on `<html>`. */
  classes: string[]
  /** The `color-scheme` of themes other than `light` and `dark`, or `null` to leave the property alone. */
  otherScheme: string | null
}

export const isScheme = (theme: string): boolean => theme === 'light' || theme === 'dark'

/** Split, since `classList` throws on white space and on the empty string. */
export const classesIn = (value = ''): string[] => value.match(/\S+/g) ?? []

export function settingsOf({
  storageKey = 'theme',
  themes = ['light', 'dark'],
  enableSystem = true,
  defaultTheme = enableSystem ? 'system' : 'light',
  forcedTheme,
  enableColorScheme = true,
  disableTransitionOnChange = false,
  attribute = 'data-theme',
  value,
}: ThemeProviderProps): Settings {
  const otherScheme = isScheme(defaultTheme) ? defaultTheme : ''
  return {
    storageKey,
    themes,
    defaultTheme,
    forcedTheme,
    enableSystem,
    disableTransitionOnChange,
    attributes: [attribute].flat().filter((name) => name === 'class' || name.startsWith('data-')),
    values: value && Object.entries(value),
    classes: classesIn((value ? Object.values(value) : themes).join(' ')),
    otherScheme: enableColorScheme ? otherScheme : null,
  }
}
