'use client'

import { createContext } from 'react'
import type { BrandValues } from '../client/brand-values'
import type { Engine } from '../client/engine'
import type { CookieFormat, ThemeRules } from '../client/options'
import type { ThemeState } from '../client/state'
import type { Logo } from '../tokens/css'

export interface PaletteChoice {
  name: string
  label?: string
  /** Its light `primary`, as hex. */
  color?: string
}

/** Where an open page asks whether its tenant is still the one that it shows, and the answer that means yes. */
export interface TenantCheck {
  url: string
  version: string
  /** The query parameter that can choose a tenant. */
  query?: string
}

/** What the server tells the browser: `getTheme()`'s `client`. Spread it whole; its fields may change. */
export interface ClientTheme extends ThemeRules {
  tenant?: string
  /** For `<TenantLogo />`. */
  name?: string
  logo?: Logo
  /** The choice in the request's cookie. */
  saved?: string
  cookie?: CookieFormat
  /** Where the middleware takes a choice, and the page that a form sent there returns to. */
  endpoint?: string
  returnTo?: string
  /** Whether the HTML is prerendered for every visitor, and so knows nothing of this one's choice. */
  cached?: boolean
  /** Whether it is prerendered for every tenant too, and learns its own from the linked stylesheet. */
  linked?: boolean
  /** From that stylesheet: each theme's `theme-color`, for the brand, under `''`, and for each palette. */
  themeColors?: Record<string, Record<string, string> | undefined>
  check?: TenantCheck
  /** For a brand with palettes: its own colours, named `''`, then each palette, and the one in the request's cookie. */
  palettes?: PaletteChoice[]
  palette?: string
  /** What `useBrand()` gives: for the brand, under `''`, and for each palette. */
  brandValues?: Record<string, BrandValues>
}

export interface ThemeContextValue {
  engine: Engine<ClientTheme>
  /** The rules and the state that the server rendered, which hydration must repeat. */
  served: ClientTheme
  rendered: ThemeState
}

export const ThemeContext = createContext<ThemeContextValue | undefined>(undefined)
