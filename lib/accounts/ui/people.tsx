'use client'

import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { ActionForm, FormError, Submit } from '../../../components/ui/admin/action-form'
import { Confirm } from '../../../components/ui/admin/confirm'
import { CopyButton } from '../../../components/ui/admin/copy-button'
import { TextField } from '../../../components/ui/admin/text-field'
import { Time } from '../../../components/ui/admin/time'
import { Badge } from '../../../components/ui/badge'
import { request } from '../../http/client'
import type { Person } from '../members'

interface PeopleProps {
  people: Person[]
  /** Whose editors these are. Without it, they are the operators. */
  tenantId?: string
  /** The address of whoever is signed in. */
  self: string
}

export function People({ people, tenantId, self }: PeopleProps): ReactNode {
  const router = useRouter()
  const [invitation, setInvitation] = useState<{ email: string; url: string }>()

  async function invite({ email }: Record<string, string>, form: HTMLFormElement): Promise<void> {
    const { answer } = await request<typeof invitation>('POST', '/api/studio/members', {
      body: { email, tenantId },
    })
    setInvitation(answer)
    form.reset()
    router.refresh()
  }

  async function remove(email: string): Promise<void> {
    await request('DELETE', '/api/studio/members', { body: { email, tenantId } })
    if (invitation?.email === email) setInvitation(undefined)
    router.refresh()
  }

  return (
    <>
      {people.length ? (
        <ul className="divide-y border-b text-sm">
          {people.map(({ email, invitedUntil }) => (
            <li key={email} className="flex items-center gap-3 py-3 first:pt-0">
              <div className="grid min-w-0 flex-1">
                <span className="truncate font-medium">{email}</span>
                {invitedUntil && (
                  <span className="text-xs text-muted-foreground">
                    Link open until <Time iso={invitedUntil} />
                  </span>
                )}
              </div>
              {email === self ? (
                <Badge variant="secondary">You</Badge>
              ) : (
                <Confirm
                  variant="ghost"
                  size="sm"
                  aria-label={`Remove ${email}`}
                  title={`Remove ${email}?`}
                  description="They are signed out at once, and their link stops working."
                  confirmLabel="Remove"
                  onConfirm={() => remove(email)}
                >
                  Remove
                </Confirm>
              )}
            </li>
          ))}
        </ul>
      ) : (
        <p className="text-sm text-muted-foreground">Nobody has been invited yet.</p>
      )}
      <ActionForm action={invite} className="grid gap-3">
        <div className="flex items-end gap-2">
          <TextField label="Email" name="email" type="email" required autoComplete="off" className="flex-1" />
          <Submit variant="outline">Invite</Submit>
        </div>
        <FormError />
      </ActionForm>
      <div role="status" className="empty:hidden">
        {invitation && (
          <div className="grid gap-2 rounded-lg bg-muted p-3">
            <div className="flex items-end gap-2">
              <TextField
                label="Invitation link"
                readOnly
                value={invitation.url}
                onFocus={({ target }) => target.select()}
                className="flex-1"
              />
              <CopyButton text={invitation.url} />
            </div>
            <p className="text-xs wrap-anywhere text-muted-foreground">
              Send this to {invitation.email} yourself. It works once, within a week, and is not shown again.
            </p>
          </div>
        )}
      </div>
    </>
  )
}
