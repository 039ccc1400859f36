import type { ReactNode } from 'react'
import { Document } from '../document'
import { siteTheme } from './theme'

// Makes the pages static. The build renders only the platform's own brand, so it needs no database.
export function generateStaticParams(): { site: string }[] {
  return [{ site: '~default' }]
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <Document theme={await siteTheme()}>{children}</Document>
}
