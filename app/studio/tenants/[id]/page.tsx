import type { Metadata } from 'next'
import { headers } from 'next/headers'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { PageHeading, Shell } from '@/app/studio/_shell/shell'
import { requireTenant } from '@/app/studio/access'
import { tenantUrl } from '@/app/urls'
import { buttonClass } from '@/components/ui/button'
import { CredentialsForm } from '@/lib/accounts/ui/credentials-form'
import { revisionJson } from '@/lib/api/documents'
import { publishedFrom, RECENT_REVISIONS } from '@/lib/editor/model/published'
import { Editor } from '@/lib/editor/ui/editor'
import { store } from '@/theme.config'

export const metadata: Metadata = { title: 'Brand' }

export default async function BrandPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { member, current } = await requireTenant((await params).id)
  const { id, name, brand } = current.resolved
  const shell = { member, tenant: { id, name }, section: 'Brand' } as const

  if (current.corrupt) {
    return (
      <Shell {...shell}>
        <PageHeading
          title="This brand cannot be read"
          text={`Revision ${current.revision} is damaged. Restore an earlier one, and the editor opens again.`}
        />
        <Link href={`/studio/tenants/${id}/history`} prefetch={false} className={buttonClass()}>
          Open the history
        </Link>
      </Shell>
    )
  }

  const { revisions } = await store.history(id, { limit: RECENT_REVISIONS })
  const earlier = revisions.filter(({ revision }) => revision < current.revision)
  return (
    <Shell {...shell} className="flex flex-col lg:h-[calc(100dvh-3.5rem)] lg:flex-none lg:*:min-h-0">
      <Editor
        key={`${id} ${member.email}`}
        tenantId={id}
        email={member.email}
        SignInForm={CredentialsForm}
        siteUrl={tenantUrl(id, await headers()).href}
        published={publishedFrom([current, ...earlier].map(revisionJson), brand)}
      />
    </Shell>
  )
}
