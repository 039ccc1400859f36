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
  /** The scheme, or `system` while that is shown. It is what toast, chart and editor libraries take as their theme. */
  colorMode: Scheme | 'system'
  /** What the OS asks for, whatever the choice. */
  systemTheme?: Scheme
  forcedTheme?: Name
  /** Every choice on offer, `system` included. */
  themes: Name[]
}

/** `saved` is a choice, or the values of several cookies joined by ";". The last that is on offer counts. */
export function computeState(rules: ThemeRules, saved?: string, systemTheme?: Scheme): ThemeState {
  const { system, forcedTheme } = rules
  const themes = Object.keys(rules.themes).concat(system ? 'system' : [])
  const savedTheme = saved?.split(';').findLast((name) => themes.includes(name))
  const theme = savedTheme ?? rules.defaultTheme
  const shown = forcedTheme ?? theme
  const followsSystem = shown === 'system' && system
  const resolvedTheme = followsSystem ? systemTheme && system[systemTheme] : shown
  return {
    theme,
    savedTheme,
    resolvedTheme,
    scheme: rules.themes[resolvedTheme!],
    colorMode: rules.themes[shown] ?? 'system',
    systemTheme,
    forcedTheme,
    themes,
  }
}

export function attributeValue(rules: ThemeRules, theme: string): string {
  return rules.value?.[theme] ?? theme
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
