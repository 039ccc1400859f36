import type { Metadata } from 'next'
import { headers } from 'next/headers'
import Link from 'next/link'
import type { ReactNode } from 'react'
import SiteNotFound from '@/app/not-found'
import { buttonClass } from '@/components/ui/button'
import { isRootHost } from '@/lib/http/tenants'
import { theming } from '@/theme.config'
import { AuthLayout } from './_shell/auth-layout'

export const metadata: Metadata = { title: 'Page not found' }

/** It says the same whether or not a tenant exists, since an editor must not learn of other tenants. */
export default async function StudioNotFound(): Promise<ReactNode> {
  if (!isRootHost(theming, await headers())) return <SiteNotFound />
  return (
    <AuthLayout
      title="Page not found"
      text="There is nothing here, or you no longer have access to it. If that is a surprise, ask whoever invited you."
    >
      <Link href="/studio" prefetch={false} className={buttonClass({ variant: 'outline' })}>
        Back to the studio
      </Link>
    </AuthLayout>
  )
}
