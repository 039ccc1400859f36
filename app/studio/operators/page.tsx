import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { accounts } from '@/app/services'
import { listPeople } from '@/lib/accounts/people'
import { People } from '@/lib/accounts/ui/people'
import { Panel } from '../_shell/panel'
import { PageHeading, Shell } from '../_shell/shell'
import { requireOperator } from '../access'

export const generateMetadata = (): Promise<Metadata> =>
  requireOperator('/studio/operators').then(() => ({ title: 'Operators' }))

export default async function OperatorsPage(): Promise<ReactNode> {
  const member = await requireOperator('/studio/operators')
  const people = await listPeople(await accounts.database(), null)
  return (
    <Shell member={member} section="Operators">
      <PageHeading
        title="Operators"
        text="They manage every tenant. A tenant’s own editors are in its settings."
      />
      <Panel
        title="People"
        text="If none of you can sign in, “npm run studio:link” on the server prints a link that sets a password."
      >
        <People people={people} self={member.email} />
      </Panel>
    </Shell>
  )
}
