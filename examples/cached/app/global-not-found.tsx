import { type ReactNode, Suspense } from 'react'
import NotFound from './[site]/not-found'
import { Document } from './document'

// A URL that matches no route has no segment, so this page is rendered per request, and fills no cache.
export default function GlobalNotFound(): ReactNode {
  return (
    <Suspense>
      <Document>
        <NotFound />
      </Document>
    </Suspense>
  )
}
