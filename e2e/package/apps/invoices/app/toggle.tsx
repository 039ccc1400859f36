'use client'

import { useEffect, useState } from 'react'

export function Toggle() {
  const [theme, setTheme] = useState<string>()
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- as apps write it
    if (!theme) return setTheme(localStorage.getItem('theme') ?? 'light')
    localStorage.setItem('theme', theme)
    document.documentElement.classList.toggle('dark', theme === 'dark')
  }, [theme])
  return (
    <button
      className="text-sm text-slate-600 dark:text-slate-400"
      onClick={() => setTheme(theme === 'dark' ? 'light' : 'dark')}
    >
      {theme === 'dark' ? 'Light' : 'Dark'}
    </button>
  )
}
