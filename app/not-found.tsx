import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { buttonClass } from '@/components/ui/button'
import { SiteShell } from './(site)/_shell/site-shell'
import { Notice } from './notice'

export const metadata: Metadata = { title: 'Page not found' }

export default function NotFound(): ReactNode {
  return (
    <SiteShell>
      <Notice
        eyebrow="404"
        title="Page not found"
        text="The address may be mistyped, or the page may have moved."
      >
        <Link href="/" className={buttonClass({ size: 'lg' })}>
          Back to the start
        </Link>
      </Notice>
    </SiteShell>
  )
}
