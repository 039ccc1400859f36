'use client'

import { type Context, createContext } from 'react'
import type { Settings } from './settings'
import type { UseThemeProps } from './types'

export interface CompatContextValue extends Pick<UseThemeProps, 'themes' | 'setTheme'> {
  settings: Settings
}

/** Holds no theme: a value that changed on hydration would make React discard HTML that is still suspended. */
export const CompatContext: Context<CompatContextValue | undefined> = createContext<
  CompatContextValue | undefined
>(undefined)
