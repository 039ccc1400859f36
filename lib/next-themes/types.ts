import type { ComponentProps, Dispatch, ReactNode, SetStateAction } from 'react'
import type { ThemeAttribute } from '../client/options'

export type Attribute = ThemeAttribute

interface ScriptProps extends ComponentProps<'script'> {
  [name: `data-${string}`]: unknown
}

export interface ThemeProviderProps {
  children?: ReactNode
  /** Defaults to `['light', 'dark']`. Names that are not listed work too. */
  themes?: string[] | undefined
  /** Shown in place of the visitor's choice, which stays saved. */
  forcedTheme?: string | undefined
  /** Offers `system`, which follows the OS. Defaults to `true`. */
  enableSystem?: boolean | undefined
  /** Turns CSS transitions off while the theme changes. */
  disableTransitionOnChange?: boolean | undefined
  /** Sets `color-scheme` on `<html>`. Defaults to `true`. */
  enableColorScheme?: boolean | undefined
  /** The localStorage key. Defaults to `theme`. */
  storageKey?: string | undefined
  /** Defaults to `system`, or to `light` without `enableSystem`. */
  defaultTheme?: string | undefined
  /** The attributes of `<html>` that get the theme. Defaults to `data-theme`. */
  attribute?: Attribute | Attribute[] | undefined
  /** What to write in those attributes for each theme. A theme that is left out gets nothing. */
  value?: Record<string, string> | undefined
  /** The CSP nonce of the pre-paint script. */
  nonce?: string | undefined
  /** More attributes for the pre-paint script. */
  scriptProps?: ScriptProps | undefined
}

export interface UseThemeProps {
  /** The listed themes, and `system` if it is offered. */
  themes: string[]
  forcedTheme?: string | undefined
  setTheme: Dispatch<SetStateAction<string>>
  /** The visitor's choice, or the default. Undefined on the server and during hydration. */
  theme?: string | undefined
  /** `theme`, with `system` replaced by the OS's scheme. A forced theme does not change it. */
  resolvedTheme?: string | undefined
  /** What the OS asks for, if `system` is offered. */
  systemTheme?: 'dark' | 'light' | undefined
}
