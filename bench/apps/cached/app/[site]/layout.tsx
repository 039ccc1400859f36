import type { ReactNode } from 'react'
import { Document } from '../../../shared/tincture-document'
import { theming } from '../../theme.config'

interface Props {
  params: Promise<{ site: string }>
  children: ReactNode
}

export const generateStaticParams = (): { site: string }[] => [{ site: '~default' }]

export default async function Layout({ params, children }: Props): Promise<ReactNode> {
  return (
    <Document theming={theming} segment={(await params).site}>
      {children}
    </Document>
  )
}
