import { getTheme } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { live } from '@/theme.config'
import { Document } from '../document'

export default async function Layout({ children }: { children: ReactNode }) {
  return <Document theme={await getTheme(live)}>{children}</Document>
}
