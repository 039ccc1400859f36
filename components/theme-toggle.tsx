'use client'

import type { ComponentProps, ReactNode } from 'react'
import { useTheme, useThemeContext } from '../lib/react/use-theme'
import { Icon } from './icons'
import { classNames, ThemeForm } from './theme-form'

export interface ThemeToggleProps extends Omit<ComponentProps<'form'>, 'children'> {
  /** The button's accessible name. It is pressed while the theme is dark. */
  label?: string
}

/** One button that flips between light and dark. */
export function ThemeToggle({ label = 'Dark theme', className, ...props }: ThemeToggleProps): ReactNode {
  const { scheme, forcedTheme, setTheme } = useTheme()
  const pair = useThemeContext().engine.rules.system || { light: 'light', dark: 'dark' }
  const button = (isDark: boolean, os?: string): ReactNode => {
    const other = isDark ? pair.light : pair.dark
    return (
      <button
        name="theme"
        value={other}
        aria-label={label}
        aria-pressed={isDark}
        data-os={os}
        disabled={!!forcedTheme}
        onClick={() => setTheme(other)}
      >
        <Icon name={isDark ? 'dark' : 'light'} />
      </button>
    )
  }
  // Under `system` the server cannot know the scheme, so it sends both states and a media query shows one.
  return (
    <ThemeForm {...props} className={classNames('tincture-toggle', className)}>
      {button(scheme === 'dark', scheme ? undefined : 'light')}
      {!scheme && button(true, 'dark')}
    </ThemeForm>
  )
}
