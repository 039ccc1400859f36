import { ThemeSwitcher } from 'next-tincture/components'
import { ThemedHtml } from 'next-tincture/server'
import type { ComponentProps } from 'react'
import 'next-tincture/components.css'

export function Document({ children, ...props }: ComponentProps<typeof ThemedHtml>) {
  return (
    <ThemedHtml {...props} lang="en">
      <body>
        <ThemeSwitcher />
        {children}
      </body>
    </ThemedHtml>
  )
}
