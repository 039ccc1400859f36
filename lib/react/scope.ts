'use client'

import { createContext, useContext } from 'react'
import type { BrandValues } from '../client/brand-values'
import type { ThemeRules } from '../client/options'
import type { Scheme } from '../tokens/schema'

/** Another tenant's brand, ready to be shown inside a page. It comes from `getBrandScope()`. */
export interface BrandScope extends Pick<ThemeRules, 'themes' | 'system'> {
  tenant: string
  css: string
  nonce?: string
  values?: BrandValues
}

export interface ScopeValue {
  brand?: BrandScope
  /** A theme's name, or `system`. */
  theme: string
  scheme?: Scheme
  element: HTMLElement | null
}

export const ScopeContext = createContext<ScopeValue | undefined>(undefined)

/** The nearest `ThemeScope`'s element. Give it to a portal as its container, and the portal keeps that theme. */
export function useScopeContainer(): HTMLElement | undefined {
  return useContext(ScopeContext)?.element ?? undefined
}
