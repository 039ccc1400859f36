import { getTheme } from 'next-tincture/server'
import { type ReactNode, Suspense } from 'react'
import { theming } from '../theme.config'
import NotFound from './[site]/not-found'
import { Document } from './document'

async function Page(): Promise<ReactNode> {
  return (
    <Document theme={await getTheme(theming)}>
      <NotFound />
    </Document>
  )
}

// A URL that matches no route has no segment, so this page is rendered per request, and fills no cache.
export default function GlobalNotFound(): ReactNode {
  return (
    <Suspense>
      <Page />
    </Suspense>
  )
}
