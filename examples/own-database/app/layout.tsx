import type { Metadata } from 'next'
import { getTheme, ThemedHtml } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '@/theme.config'
import 'next-tincture/components.css'
import 'next-tincture/logo.css'
import './styles.css'

export async function generateMetadata(): Promise<Metadata> {
  const { name } = (await getTheme(theming)).tenant
  return { title: { default: name, template: `%s · ${name}` }, icons: 'data:,' }
}

export default function Layout({ children }: LayoutProps<'/'>): ReactNode {
  return (
    <ThemedHtml theming={theming} lang="en">
      <body>{children}</body>
    </ThemedHtml>
  )
}
