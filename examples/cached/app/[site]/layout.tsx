import type { Metadata, Viewport } from 'next'
import { site } from 'next/root-params'
import type { ReactNode } from 'react'
import { Document } from '../document'
import { siteTheme } from './theme'

// Makes the pages static. The build renders only the default tenant, so it needs no database.
export function generateStaticParams(): { site: string }[] {
  return [{ site: '~default' }]
}

// A cached page cannot read the request's host, so the social image's is worked out from the tenant.
export async function generateMetadata(): Promise<Metadata> {
  const { id } = (await siteTheme()).tenant
  const subdomain = id === 'default' ? '' : `${id}.`
  return { metadataBase: `http://${subdomain}localhost:${process.env.PORT ?? 3000}` }
}

export async function generateViewport(): Promise<Viewport> {
  return (await siteTheme()).viewport
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <Document segment={await site()}>{children}</Document>
}
