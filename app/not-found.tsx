import Link from 'next/link'
import type { ReactNode } from 'react'
import { Notice } from './_components/notice'
import { SiteShell } from './_components/site-shell'
import { buttonClass } from './_components/ui/button'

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
