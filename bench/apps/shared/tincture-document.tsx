import { ThemeProvider } from 'next-tincture/react'
import { type Theme, ThemeHead } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { Toggle } from './tincture-toggle'

export function Document({ theme, children }: { theme: Theme; children: ReactNode }): ReactNode {
  return (
    <html lang="en" {...theme.html}>
      <head>
        <ThemeHead theme={theme} />
      </head>
      <body>
        <ThemeProvider {...theme.client}>
          <Toggle />
          {children}
        </ThemeProvider>
      </body>
    </html>
  )
}
