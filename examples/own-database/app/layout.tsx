import type { Metadata } from 'next'
import { ThemeSwitcher } from 'next-tincture/components'
import { ThemeProvider } from 'next-tincture/react'
import { getTheme, ThemeHead } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '../theme.config'
import './styles.css'

export const metadata: Metadata = { title: 'Ledger', icons: 'data:,' }

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = await getTheme(theming)
  return (
    <html lang="en" {...theme.html}>
      <head>
        <ThemeHead theme={theme} />
      </head>
      <body>
        <ThemeProvider {...theme.client}>
          <header>
            <strong>{theme.tenant.name}</strong>
            <ThemeSwitcher />
          </header>
          <main>{children}</main>
        </ThemeProvider>
      </body>
    </html>
  )
}
