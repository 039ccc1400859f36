'use client'

import { History } from 'lucide-react'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { Confirm } from '../../../../components/ui/admin/confirm'
import { request, RequestError } from '../../../http/client'

interface RestoreProps {
  id: string
  revision: number
  live: number
  /** How many of the revision's pairs fail contrast. */
  failing: number
}

export function Restore({ id, revision, live, failing }: RestoreProps): ReactNode {
  const router = useRouter()
  async function restore(): Promise<void> {
    try {
      await request('POST', `/api/tenants/${id}/revisions/${revision}/restore`, {
        headers: { 'if-match': `"${live}"` },
      })
      router.replace('?restored')
    } catch (error) {
      if (!(error instanceof RequestError) || error.status !== 412) throw error
      // Pinned, so that the refresh does not put another revision in this dialog.
      router.replace(`?revision=${revision}`)
      throw new Error(
        'Someone has published since this page loaded. Restore again to replace their version, which stays in the history.',
      )
    } finally {
      router.refresh()
    }
  }
  const warning = failing
    ? ` ${failing} of its colour pairs ${failing === 1 ? 'is' : 'are'} hard to read.`
    : ''
  return (
    <Confirm
      title={`Restore revision ${revision}?`}
      description={`Its brand goes live as a new revision. The name and domains stay, and so does the history.${warning}`}
      confirmLabel={failing ? 'Restore anyway' : 'Restore'}
      isDestructive={false}
      onConfirm={restore}
    >
      <History /> Restore revision {revision}
    </Confirm>
  )
}
