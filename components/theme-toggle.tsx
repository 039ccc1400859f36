'use client'

import type { ComponentProps, ReactNode } from 'react'
import { useTheme, useRules } from '../lib/react/use-theme'
import { Icon } from './icons'
import { classNames, ThemeForm } from './theme-form'

export interface ThemeToggleProps extends Omit<ComponentProps<'form'>, 'children'> {
  /** The button's accessible name. It is pressed while the theme is dark. */
  label?: string
}

/** One button that flips between light and dark. It is left out where the tenant has only one of them. */
export function ThemeToggle({ label = 'Dark theme', className, ...props }: ThemeToggleProps): ReactNode {
  const { scheme, forcedTheme, setTheme } = useTheme()
  const { themes, system, cached, isServerHtml } = useRules()
  const isPending = cached && isServerHtml
  const pair = system || { light: 'light', dark: 'dark' }
  if (!themes[pair.light] || !themes[pair.dark]) return null
  // Where the server cannot know the scheme, it sends a button for each, and CSS hides one of them: by the page's
  // scheme in shared HTML, and by the OS's under `system`.
  const isKnown = !!scheme && !isPending
  const hidingAttribute = isPending ? 'data-tincture-scheme' : 'data-os'
  const button = (isDark: boolean): ReactNode => {
    const ownScheme = isDark ? 'dark' : 'light'
    const other = isDark ? pair.light : pair.dark
    return (
      <button
        name="theme"
        value={other}
        aria-label={label}
        aria-pressed={isDark}
        {...(!isKnown && { [hidingAttribute]: ownScheme })}
        disabled={!!forcedTheme}
        onClick={() => setTheme(other)}
      >
        <Icon name={ownScheme} />
      </button>
    )
  }
  return (
    <ThemeForm {...props} className={classNames('tincture-toggle', className)}>
      {button(isKnown && scheme === 'dark')}
      {!isKnown && button(true)}
    </ThemeForm>
  )
}
