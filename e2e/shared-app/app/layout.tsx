import { ThemeSwitcher } from 'next-tincture/components'
import { getTheme, ThemedHtml } from 'next-tincture/server'
import Link from 'next/link'
import { theming } from '../theme.config'

export async function generateMetadata() {
  await new Promise((resolve) => setTimeout(resolve, 10))
  return { title: (await getTheme(theming)).tenant.name }
}

export default function Layout({ children }) {
  return (
    <ThemedHtml theming={theming} lang="en">
      <body>
        <ThemeSwitcher />
        <Link href="/pages/other">to /pages/other</Link>
        {children}
      </body>
    </ThemedHtml>
  )
}
