import type { ReactNode } from 'react'
import { Document } from '../../shared/tincture-document'
import { theming } from '../theme.config'

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return <Document theming={theming}>{children}</Document>
}
