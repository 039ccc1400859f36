'use client'

import { useEffect } from 'react'
import { type TransitionEffect, TRANSITIONS } from '../client/transitions'
import { useThemeContext } from './use-theme'

/** While mounted, `none` suppresses CSS transitions during a switch, and `crossfade` runs it as a View Transition. */
export function ThemeTransition({ effect }: { effect: TransitionEffect }): null {
  const { engine } = useThemeContext()
  useEffect(() => {
    Object.assign(engine, { transition: TRANSITIONS[effect] })
    return () => void Object.assign(engine, { transition: undefined })
  })
  return null
}
