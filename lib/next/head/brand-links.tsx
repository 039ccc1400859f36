import type { ReactNode } from 'react'

/** The manifest and icons that the brand handler serves. */
export function BrandLinks({ path, query }: { path: string; query: string }): ReactNode {
  return (
    <>
      <link rel="manifest" href={`${path}/manifest.webmanifest${query}`} />
      <link rel="icon" type="image/png" sizes="48x48" href={`${path}/icon-48.png${query}`} />
      <link rel="icon" type="image/svg+xml" sizes="any" href={`${path}/icon.svg${query}`} />
      <link rel="apple-touch-icon" href={`${path}/icon-180.png${query}`} />
    </>
  )
}
