'use client'

import { createContext } from 'react'
import type { BrandValues } from '../client/brand-values'
import type { Engine } from '../client/engine'
import type { CookieFormat, ThemeRules } from '../client/options'
import type { ThemeState } from '../client/state'

export interface PaletteChoice {
  name: string
  label?: string
  /** Its light `primary`, as hex. */
  color?: string
}

/** What the server tells the browser: `getTheme()`'s `client`. Spread it whole; its fields may change. */
export interface ClientTheme extends ThemeRules {
  tenant?: string
  /** The choice in the request's cookie. */
  saved?: string
  cookie?: CookieFormat
  /** Where the middleware takes a choice, and the page that a form sent there returns to. */
  endpoint?: string
  returnTo?: string
  /** Whether the HTML is prerendered for every visitor, and so knows nothing of this one's choice. */
  cached?: boolean
  /** For a brand with palettes: its own colours, named `''`, then each palette, and the one in the request's cookie. */
  palettes?: PaletteChoice[]
  palette?: string
  /** What `useBrand()` gives: for the brand, under `''`, and for each palette. */
  brandValues?: Record<string, BrandValues>
}

export interface ThemeContextValue {
  engine: Engine<ClientTheme>
  /** The state that the server rendered, which hydration must repeat. */
  rendered: ThemeState
  /** What the server said last, which a publish or another tenant changes. */
  brandValues?: ClientTheme['brandValues']
}

export const ThemeContext = createContext<ThemeContextValue | undefined>(undefined)
