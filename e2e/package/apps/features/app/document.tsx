import { ThemeSwitcher } from 'next-tincture/components'
import { ThemeProvider } from 'next-tincture/react'
import { type Theme, ThemeHead } from 'next-tincture/server'
import type { ReactNode } from 'react'
import 'next-tincture/components.css'

export function Document({ theme, children }: { theme: Theme; children: ReactNode }) {
  return (
    <html lang="en" {...theme.html}>
      <head>
        <ThemeHead theme={theme} />
      </head>
      <body>
        <ThemeProvider {...theme.client}>
          <ThemeSwitcher />
          {children}
        </ThemeProvider>
      </body>
    </html>
  )
}
