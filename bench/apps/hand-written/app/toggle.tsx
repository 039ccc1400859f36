'use client'

import type { ReactNode } from 'react'

function toggle(): void {
  const { dataset } = document.documentElement
  dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark'
  document.cookie = `theme=${dataset.theme}; path=/`
}

export function Toggle(): ReactNode {
  return <button onClick={toggle}>Toggle</button>
}
