import Link from 'next/link'
import type { ReactNode } from 'react'
import { Shell } from '@/app/studio/_shell/shell'
import { requireTenant, tenantMetadata } from '@/app/studio/access'
import { StudioEditor } from './studio-editor'

export const generateMetadata = tenantMetadata('Brand')

export default async function BrandPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { member, current } = await requireTenant((await params).id)
  const { id, name } = current.resolved
  return (
    <Shell member={member} tenant={{ id, name }} section="Brand" isFullPage>
      <h1 className="sr-only">Brand of {name}</h1>
      <StudioEditor
        key={member.email}
        tenantId={id}
        email={member.email}
        // The header links to the history, but a damaged brand opens straight on it.
        hide={current.corrupt ? [] : ['history']}
        upgrade={
          member.role === 'operator' && <Link href={`/studio/tenants/${id}/settings`}>Change plan</Link>
        }
      />
    </Shell>
  )
}
