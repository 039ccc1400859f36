import { ThemedHtml } from 'next-tincture/server'
import type { ComponentProps, ReactNode } from 'react'
import { Toggle } from './tincture-toggle'

export function Document({ children, ...props }: ComponentProps<typeof ThemedHtml>): ReactNode {
  return (
    <ThemedHtml {...props} lang="en">
      <body>
        <Toggle />
        {children}
      </body>
    </ThemedHtml>
  )
}
