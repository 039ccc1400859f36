import type { Scheme } from '../tokens/schema'
import type { ThemeRules } from './options'

export interface ThemeState<Name extends string = string> {
  /** The visitor's choice, or the default. A forced theme does not change it. */
  theme: Name
  /** The choice as saved, if there is one on offer. */
  savedTheme?: Name
  /** The theme on screen. Under `system`, only the browser knows it. */
  resolvedTheme?: Name
  /** The scheme of the theme on screen. */
  scheme?: Scheme
  /** What the OS asks for, whatever the choice. */
  systemTheme?: Scheme
  forcedTheme?: Name
  /** Every choice on offer, `system` included. */
  themes: Name[]
}

export function computeState(rules: ThemeRules, saved?: string, systemTheme?: Scheme): ThemeState {
  const { system, forcedTheme } = rules
  const themes = Object.keys(rules.themes).concat(system ? 'system' : [])
  const savedTheme = themes.find((name) => name === saved)
  const theme = savedTheme ?? rules.defaultTheme
  const shown = forcedTheme ?? theme
  const resolvedTheme = shown === 'system' && system ? systemTheme && system[systemTheme] : shown
  return {
    theme,
    savedTheme,
    resolvedTheme,
    scheme: rules.themes[resolvedTheme!],
    systemTheme,
    forcedTheme,
    themes,
  }
}

export function attributeValue({ value }: ThemeRules, theme: string): string {
  return value?.[theme] ?? theme
}

/** The attributes that `<html>` has in a state. */
export function computeAttributes(
  rules: ThemeRules,
  state: Pick<ThemeState, 'theme' | 'forcedTheme' | 'resolvedTheme'>,
): Record<string, string> {
  const attributes: Record<string, string> = {
    [rules.choiceAttribute ?? 'data-theme']: state.forcedTheme ?? state.theme,
  }
  if (state.resolvedTheme)
    for (const name of rules.attribute ?? []) attributes[name] = attributeValue(rules, state.resolvedTheme)
  return attributes
}
