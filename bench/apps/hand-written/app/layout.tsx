import { cookies, headers } from 'next/headers'
import type { ReactNode } from 'react'
import { styles } from '../tenants'
import { Toggle } from './toggle'

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const tenant = (await headers()).get('x-tenant') ?? ''
  const theme = (await cookies()).get('theme')?.value === 'dark' ? 'dark' : 'light'
  return (
    <html lang="en" data-tenant={tenant} data-theme={theme}>
      <head>
        <style dangerouslySetInnerHTML={{ __html: styles.get(tenant) ?? '' }} />
      </head>
      <body>
        <Toggle />
        {children}
      </body>
    </html>
  )
}
