import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { RefreshOnReturn } from './_shell/refresh-on-return'
import './studio.css'

export const metadata: Metadata = {
  title: { default: 'Studio', template: '%s · Tincture Studio' },
  robots: { index: false },
  // The address of a one-time link is its secret.
  referrer: 'same-origin',
}

/** Next does not run a layout again on navigation, so each page checks access itself. */
export default function StudioLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <RefreshOnReturn />
      {children}
    </>
  )
}
