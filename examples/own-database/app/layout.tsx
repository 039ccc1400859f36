import type { Metadata } from 'next'
import { ThemeSwitcher } from 'next-tincture/components'
import { getTheme, ThemedHtml } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '../theme.config'
import './styles.css'

export const metadata: Metadata = { title: 'Ledger', icons: 'data:,' }

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  return (
    <ThemedHtml theming={theming} lang="en">
      <body>
        <header>
          <strong>{tenant.name}</strong>
          <ThemeSwitcher />
        </header>
        <main>{children}</main>
      </body>
    </ThemedHtml>
  )
}
