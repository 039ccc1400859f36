import type { ReactNode } from 'react'
import { cached } from '@/theme.config'
import { Document } from '../document'

export const generateStaticParams = () => [{ site: '~default' }]

export default async function Layout(props: { children: ReactNode; params: Promise<{ site: string }> }) {
  return (
    <Document theming={cached} segment={(await props.params).site}>
      {props.children}
    </Document>
  )
}
