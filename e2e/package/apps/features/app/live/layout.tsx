import type { ReactNode } from 'react'
import { live } from '@/theme.config'
import { Document } from '../document'

export default function Layout({ children }: { children: ReactNode }) {
  return <Document theming={live}>{children}</Document>
}
