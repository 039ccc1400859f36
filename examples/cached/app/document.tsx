import { ThemeSwitcher, ThemeToggle } from 'next-tincture/components'
import { PalettePicker } from 'next-tincture/palettes'
import { getTheme, ThemedHtml } from 'next-tincture/server'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { theming } from '../theme.config'
import { Nav } from './nav'
import './styles.css'

export async function Document({
  segment,
  children,
}: {
  segment?: string
  children: ReactNode
}): Promise<ReactNode> {
  const { tenant } = await getTheme(theming, { segment })
  return (
    <ThemedHtml theming={theming} segment={segment} lang="en">
      <head>
        <title>{tenant.name}</title>
      </head>
      <body className="mx-auto flex min-h-dvh max-w-4xl flex-col px-6 font-sans antialiased">
        <header className="flex flex-wrap items-center gap-x-8 gap-y-3 border-b py-4">
          <Link href="/" className="mr-auto flex items-center gap-2.5 font-semibold">
            <span className="size-6 rounded-md bg-primary" />
            {tenant.name}
          </Link>
          <Nav />
          <ThemeSwitcher />
        </header>
        <main className="grow py-14">{children}</main>
        <footer className="flex flex-wrap items-center justify-between gap-3 border-t py-4 text-sm text-muted-foreground">
          Open every day, 7 to 22
          <PalettePicker />
          <ThemeToggle />
        </footer>
      </body>
    </ThemedHtml>
  )
}
