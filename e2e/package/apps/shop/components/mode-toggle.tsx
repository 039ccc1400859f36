'use client'

import { useTheme } from 'next-themes'

export function ModeToggle() {
  const { setTheme } = useTheme()
  return ['Light', 'Dark'].map((name) => (
    <button key={name} onClick={() => setTheme(name.toLowerCase())}>
      {name}
    </button>
  ))
}
