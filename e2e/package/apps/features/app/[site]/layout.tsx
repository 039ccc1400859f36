import { getTheme } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { cached } from '@/theme.config'
import { Document } from '../document'

export const generateStaticParams = () => [{ site: '~default' }]

export default async function Layout(props: { children: ReactNode; params: Promise<{ site: string }> }) {
  const theme = await getTheme(cached, { segment: (await props.params).site })
  return <Document theme={theme}>{props.children}</Document>
}
