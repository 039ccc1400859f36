'use client'

import { type ReactNode, useState } from 'react'
import { StudioEditor } from '../studio-editor'
import { AttachDomain } from './attach-domain'

export function Domains({ id, email }: { id: string; email: string }): ReactNode {
  const [attached, setAttached] = useState(0)
  return (
    <>
      <div className="-mx-4 -mt-4 min-w-0 overflow-hidden rounded-t-xl border-b sm:-mx-6 sm:-mt-6">
        <StudioEditor
          key={attached}
          tenantId={id}
          email={email}
          sections={['domains']}
          labels={{ 'domains.title': 'Custom domains' }}
        />
      </div>
      <AttachDomain id={id} onAttach={() => setAttached(attached + 1)} />
    </>
  )
}
