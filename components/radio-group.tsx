'use client'

import type { ComponentProps, ReactNode } from 'react'
import { useTheme, useRules } from '../lib/react/use-theme'
import { ThemeForm } from './theme-form'

export interface ThemeControlProps extends Omit<ComponentProps<'form'>, 'children'> {
  /** The group's accessible name. */
  label?: string
  /** Text for each choice, by name. The default is the name, capitalised. */
  labels?: Record<string, string>
  /** The text of the button that appears with JavaScript off. */
  submitLabel?: string
}

interface Props extends ThemeControlProps {
  options: { name: string; picture: ReactNode }[]
}

export function titleOf(name: string): string {
  return name[0]!.toUpperCase() + name.slice(1).replaceAll('-', ' ')
}

/** A ref for a radio that is being hydrated. React would take back a choice that was made before its scripts arrived. */
export const ifChosenEarly =
  (choose: () => void) =>
  (radio: HTMLInputElement | null): void => {
    if (radio?.checked && !radio.defaultChecked) choose()
  }

export function RadioGroup({
  options,
  label = 'Theme',
  labels,
  submitLabel = 'Apply',
  ...props
}: Props): ReactNode {
  const { theme, forcedTheme, setTheme } = useTheme()
  const { cached, endpoint, isServerHtml } = useRules()
  // HTML that is shared among visitors cannot know the choice. Until hydration, CSS marks it and no radio is checked.
  const isPending = cached && isServerHtml
  if (options.length < 2) return null
  return (
    <ThemeForm {...props} data-pending={isPending ? '' : undefined}>
      <fieldset role="radiogroup" aria-label={label} disabled={!!forcedTheme}>
        {options.map(({ name, picture }) => (
          <label key={name} title={labels?.[name] ?? titleOf(name)}>
            <input
              type="radio"
              name="theme"
              value={name}
              checked={!isPending && name === (forcedTheme ?? theme)}
              onChange={() => setTheme(name)}
              ref={isServerHtml ? ifChosenEarly(() => setTheme(name)) : undefined}
            />
            {picture}
            <span className="tincture-label">{labels?.[name] ?? titleOf(name)}</span>
          </label>
        ))}
      </fieldset>
      {isServerHtml && endpoint && !cached && !forcedTheme && (
        <noscript>
          <button className="tincture-submit">{submitLabel}</button>
        </noscript>
      )}
    </ThemeForm>
  )
}
