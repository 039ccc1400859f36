import type { Metadata, Viewport } from 'next'
import { ThemeTransition } from 'next-tincture/react'
import { getTheme, ThemedHtml } from 'next-tincture/server'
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

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <ThemedHtml theming={theming} lang="en">
      <body className="antialiased">
        <ThemeTransition effect="none" />
        {children}
      </body>
    </ThemedHtml>
  )
}
