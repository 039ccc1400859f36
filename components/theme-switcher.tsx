'use client'

import type { ReactNode } from 'react'
import { useTheme } from '../lib/react/use-theme'
import { Icon, type IconName } from './icons'
import { RadioGroup, type ThemeControlProps } from './radio-group'
import { classNames } from './theme-form'

/** Light, Dark and System as radios. System is left out where the tenant does not offer it. */
export function ThemeSwitcher({ className, ...props }: ThemeControlProps): ReactNode {
  const { themes } = useTheme()
  const names: IconName[] = ['light', 'dark', 'system']
  const options = names
    .filter((name) => themes.includes(name))
    .map((name) => ({ name, picture: <Icon name={name} /> }))
  return <RadioGroup {...props} className={classNames('tincture-switcher', className)} options={options} />
}
