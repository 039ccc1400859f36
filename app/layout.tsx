import type { Metadata, Viewport } from 'next'
import { ThemeProvider, ThemeTransition } from 'next-tincture/react'
import { getTheme, ThemeHead } from 'next-tincture/server'
import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { theming } from '@/theme.config'
import '../tailwind.css'

export async function generateMetadata(): Promise<Metadata> {
  const { name } = (await getTheme(theming)).tenant
  const { origin } = theming.readHost(await headers())
  return {
    // Puts the social image on the tenant's own host.
    metadataBase: URL.canParse(origin) ? origin : undefined,
    // Next fills in every "%s" of a template, so one in a tenant's name is split by an invisible character.
    title: { default: name, template: `%s · ${name.replaceAll('%s', '%\u2060s')}` },
  }
}

export async function generateViewport(): Promise<Viewport> {
  return (await getTheme(theming)).viewport
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = await getTheme(theming)
  return (
    <html lang="en" {...theme.html}>
      <head>
        <ThemeHead theme={theme} />
      </head>
      <body className="antialiased">
        <ThemeProvider {...theme.client}>
          <ThemeTransition effect="none" />
          {children}
        </ThemeProvider>
      </body>
    </html>
  )
}
