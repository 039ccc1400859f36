'use client'

import Link from 'next/link'
import type { ReactNode } from 'react'
import { Button, buttonClass } from '@/components/ui/button'
import { Notice } from './notice'

interface ErrorPageProps {
  error: Error & { digest?: string }
  retry: () => void
}

export default function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col">
      <Notice
        eyebrow={error.digest ? `Error ${error.digest}` : 'Error'}
        title="Something went wrong"
        text="This page could not be shown. Trying again often helps."
      >
        <Button size="lg" onClick={() => retry()}>
          Try again
        </Button>
        <Link href="/" className={buttonClass({ variant: 'outline', size: 'lg' })}>
          Back to the start
        </Link>
      </Notice>
    </main>
  )
}
