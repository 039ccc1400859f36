import type { ReactNode } from 'react'
import { Shell } from '@/app/studio/_shell/shell'
import { requireTenant, tenantMetadata } from '@/app/studio/access'
import { StudioEditor } from '../studio-editor'

export const generateMetadata = tenantMetadata('History', '/history')

export default async function HistoryPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { member, current } = await requireTenant((await params).id, '/history')
  const { id, name } = current.resolved
  return (
    <Shell member={member} tenant={{ id, name }} section="History" isFullPage>
      <h1 className="sr-only">History of {name}</h1>
      <StudioEditor key={member.email} tenantId={id} email={member.email} sections={['history']} />
    </Shell>
  )
}
