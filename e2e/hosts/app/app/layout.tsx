import { ThemeSwitcher } from 'next-tincture/components'
import { TenantLogo } from 'next-tincture/logo'
import { ThemedHtml } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '@/theme.config'
import 'next-tincture/components.css'
import 'next-tincture/logo.css'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <ThemedHtml theming={theming} lang="en">
      <body>
        <header>
          <TenantLogo />
          <ThemeSwitcher />
        </header>
        {children}
      </body>
    </ThemedHtml>
  )
}
