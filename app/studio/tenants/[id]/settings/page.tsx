import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { accounts } from '@/app/services'
import { Panel } from '@/app/studio/_shell/panel'
import { PageHeading, Shell } from '@/app/studio/_shell/shell'
import { requireTenant, tenantMetadata } from '@/app/studio/access'
import { tenantUrl } from '@/app/urls'
import { listPeople } from '@/lib/accounts/people'
import { People } from '@/lib/accounts/ui/people'
import { DeleteTenant } from './delete-tenant'
import { Domains } from './domains'
import { Plan, Reseller } from './plan'
import { Rename } from './rename'

export const generateMetadata = tenantMetadata('Settings', '/settings')

export default async function SettingsPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { member, current } = await requireTenant((await params).id, '/settings')
  const { id, name, allow, parent, locked } = current.resolved
  const site = tenantUrl(id, await headers())
  const editors = await listPeople(await accounts.database(), id)
  return (
    <Shell member={member} tenant={{ id, name }} section="Settings">
      <PageHeading title="Settings" text="Changes here go live at once." />
      <Panel title="General" text="Visitors see the name in the header and the browser’s tab.">
        <Rename id={id} name={name} />
      </Panel>
      <Panel
        title="Domains"
        text={`${site.hostname} needs no set-up. Editors can add their own domains too.`}
      >
        <Domains key={String([allow, parent])} id={id} email={member.email} />
      </Panel>
      <Panel
        title="Plan"
        text="What is not ticked is no longer shown, and cannot be edited. Nothing is deleted."
      >
        <Plan id={id} allow={allow} />
      </Panel>
      <Panel
        title="Reselling"
        text="A client starts from its parent’s brand, and cannot change what is locked above it."
      >
        <Reseller id={id} parent={parent} locked={locked} />
      </Panel>
      <Panel
        title="Editors"
        text="They can change the brand and connect domains, but cannot open this page. One person can edit several tenants."
      >
        <People people={editors} tenantId={id} self={member.email} />
      </Panel>
      <Panel title="Danger zone" text="This cannot be undone.">
        <DeleteTenant id={id} name={name} />
      </Panel>
    </Shell>
  )
}
