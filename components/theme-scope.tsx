'use client'

import {
  type ComponentProps,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  useContext,
  useImperativeHandle,
  useMemo,
  useState,
} from 'react'
import type { ThemeRules } from '../lib/client/options'
import { computeAttributes } from '../lib/client/state'
import { InlineStyle } from '../lib/react/inline-style'
import { type BrandScope, ScopeContext } from '../lib/react/scope'
import { useTheme, useRules } from '../lib/react/use-theme'
import type { Scheme } from '../lib/tokens/schema'
import { classNames } from './theme-form'

export interface ThemeScopeProps extends ComponentProps<'div'> {
  /** A theme's name, or `system`. Without one, the scope follows what surrounds it. */
  theme?: string
  /** Another tenant's brand, from `getBrandScope()`. */
  brand?: BrandScope
}

/** What makes an element show a theme: the attributes that `<html>` would have, and the class that our CSS looks for. */
export function scopeAttributes(rules: ThemeRules, theme: string, scheme?: Scheme): Record<string, string> {
  // Only a named theme has a scheme. `system` is left for CSS to resolve.
  const { class: themeClass, ...attributes } = computeAttributes(rules, {
    theme,
    resolvedTheme: scheme && theme,
  })
  return { ...attributes, className: classNames('tincture-scope', themeClass) }
}

// React 18 does not pass `ref` as a prop.
/** Shows another theme, or another tenant's brand, in part of a page. Scopes nest. */
export const ThemeScope = /* @__PURE__ */ forwardRef(function ThemeScope(
  { theme: wanted, brand: ownBrand, className, children, ...props }: Omit<ThemeScopeProps, 'ref'>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const page = useTheme()
  const rules = useRules()
  const outer = useContext(ScopeContext)
  const [element, setElement] = useState<HTMLDivElement | null>(null)
  useImperativeHandle(ref, () => element!, [element])

  const brand = ownBrand ?? outer?.brand
  const { themes, system } = brand ?? rules
  const isOffered = (name?: string): boolean => (name === 'system' ? !!system : Object.hasOwn(themes, name!))
  const surrounding = outer ?? { theme: page.forcedTheme ?? page.theme, scheme: page.scheme }
  // Another brand may lack the surrounding theme, and then shows its own of the same scheme.
  const theme = [wanted, surrounding.theme, surrounding.scheme, 'light'].find(isOffered) ?? 'dark'
  const scheme = themes[theme]
  const value = useMemo(() => ({ brand, theme, scheme, element }), [brand, theme, scheme, element])
  const attributes = scopeAttributes(rules, theme, scheme)

  return (
    <div
      {...props}
      ref={setElement}
      {...attributes}
      className={classNames(attributes.className, className)}
      data-tenant={brand?.tenant}
      data-scheme={scheme}
    >
      <ScopeContext.Provider value={value}>{children}</ScopeContext.Provider>
      {ownBrand && <InlineStyle css={ownBrand.css} nonce={ownBrand.nonce} />}
    </div>
  )
})
