'use client'

import type { ReactNode } from 'react'
import { useRules } from '../../lib/react/use-theme'
import { ifChosenEarly, type ThemeControlProps, titleOf } from '../radio-group'
import { classNames, ThemeForm } from '../theme-form'
import { usePalette } from './use-palette'

/** The brand's own colours and each of its palettes, as radios with swatches. `labels.default` names the first. */
export function PalettePicker({
  label = 'Palette',
  labels,
  submitLabel = 'Apply',
  className,
  ...props
}: ThemeControlProps): ReactNode {
  const { palette = '', setPalette } = usePalette()
  const { palettes: choices, cached, endpoint, isServerHtml } = useRules()
  // HTML that is shared among visitors cannot know the choice.
  const isPending = cached && isServerHtml
  if (!choices) return null
  return (
    <ThemeForm {...props} className={classNames('tincture-picker', className)}>
      <fieldset role="radiogroup" aria-label={label}>
        {choices.map(({ name, label: given, color }) => (
          <label key={name}>
            <input
              type="radio"
              name="palette"
              value={name}
              checked={!isPending && name === palette}
              onChange={() => setPalette(name)}
              ref={isServerHtml ? ifChosenEarly(() => setPalette(name)) : undefined}
            />
            {/* A `fill` attribute, unlike a style attribute, is allowed by every CSP. */}
            <svg className="tincture-swatch" aria-hidden>
              <rect width="100%" height="100%" fill={color} />
            </svg>
            <span className="tincture-label">
              {labels?.[name || 'default'] ?? given ?? titleOf(name || 'default')}
            </span>
          </label>
        ))}
      </fieldset>
      {isServerHtml && endpoint && (
        <noscript>
          <button className="tincture-submit">{submitLabel}</button>
        </noscript>
      )}
    </ThemeForm>
  )
}
