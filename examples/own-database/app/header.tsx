import Link from 'next/link'
import { ThemeSwitcher } from 'next-tincture/components'
import { TenantLogo } from 'next-tincture/logo'
import { getTheme } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '@/theme.config'

export async function Header({ children }: { children?: ReactNode }): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  return (
    <header className="header">
      <Link href="/">
        <TenantLogo name={tenant.name} logo={tenant.brand.logo} />
      </Link>
      {children}
      <ThemeSwitcher />
    </header>
  )
}
