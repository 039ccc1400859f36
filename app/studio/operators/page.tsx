import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Panel } from '../_components/panel'
import { People } from '../_components/people'
import { PageHeading, Shell } from '../_components/shell'
import { listPeople } from '../_server/members'
import { requireOperator } from '../_server/pages'

export const metadata: Metadata = { title: 'Operators' }

export default async function OperatorsPage(): Promise<ReactNode> {
  const member = await requireOperator('/studio/operators')
  return (
    <Shell member={member} section="Operators">
      <PageHeading
        title="Operators"
        text="They manage every tenant. A tenant’s own editors are in its settings."
      />
      <Panel title="People" text="Inviting someone again lets them set a new password.">
        <People people={await listPeople(null)} self={member.email} />
      </Panel>
    </Shell>
  )
}
