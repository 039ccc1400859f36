'use client'

import { useTheme } from 'next-themes'

export function ModeToggle() {
  const { setTheme } = useTheme()
  return Object.entries({ Light: 'light', Dark: 'dark' }).map(([name, theme]) => (
    <button key={name} onClick={() => setTheme(theme)}>
      {name}
    </button>
  ))
}
