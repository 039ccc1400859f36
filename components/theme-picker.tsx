'use client'

import type { ReactNode } from 'react'
import { useTheme, useRules } from '../lib/react/use-theme'
import { RadioGroup, type ThemeControlProps } from './radio-group'
import { classNames } from './theme-form'
import { scopeAttributes } from './theme-scope'

/** Every choice the tenant offers, as radios with swatches. */
export function ThemePicker({ className, ...props }: ThemeControlProps): ReactNode {
  const { themes } = useTheme()
  const rules = useRules()
  const options = themes.map((name) => ({
    name,
    // Each swatch is a scope, so the inlined CSS colours it and no style attribute is needed.
    picture: (
      <span className="tincture-swatch" aria-hidden>
        {(name === 'system' ? Object.values(rules.system) : [name]).map((theme) => (
          <span key={theme} {...scopeAttributes(rules, theme, rules.themes[theme])} />
        ))}
      </span>
    ),
  }))
  return <RadioGroup {...props} className={classNames('tincture-picker', className)} options={options} />
}
