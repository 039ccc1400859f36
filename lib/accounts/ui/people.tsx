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
import type { Person } from '../people'

interface PeopleProps {
  people: Person[]
  /** Whose editors these are. Without it, they are the operators. */
  tenantId?: string
  /** The address of whoever is signed in. */
  self: string
}

interface SentLink {
  email: string
  url: string
  kind: 'invitation' | 'reset'
}

const list = (ids: string[]): string => new Intl.ListFormat('en-GB').format(ids)

function LinkToSend({
  link: { email, url, kind },
  hasAccount,
}: {
  link: SentLink
  hasAccount: boolean
}): ReactNode {
  return (
    <div className="grid gap-2 rounded-lg bg-muted p-3">
      <div className="flex items-end gap-2">
        <TextField
          label={kind === 'reset' ? 'Password link' : 'Invitation link'}
          readOnly
          value={url}
          onFocus={({ target }) => target.select()}
          className="flex-1"
        />
        <CopyButton text={url} />
      </div>
      <p className="text-xs wrap-anywhere text-muted-foreground">
        Send this to {email} yourself. It works once, within a week, and is not shown again.{' '}
        {kind === 'reset' && 'Whoever has it can set their password.'}
        {kind === 'invitation' && hasAccount && 'They accept it with the password that they already have.'}
      </p>
    </div>
  )
}

interface PersonRowProps {
  person: Person
  isSelf: boolean
  onInvite(): Promise<void>
  onReset(): Promise<void>
  onRemove(): Promise<void>
}

function PersonRow({ person, isSelf, onInvite, onReset, onRemove }: PersonRowProps): ReactNode {
  const { email, hasJoined, otherTenantIds, invitedUntil, hasExpired, invitees } = person
  const others = list(otherTenantIds)
  const cancels = (when: string): string =>
    invitees.length ? ` ${when} cancels the invitations and links that they sent to ${list(invitees)}.` : ''
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 py-3 first:pt-0">
      <div className="grid min-w-0 flex-1 basis-40">
        <span className="truncate font-medium">{email}</span>
        {others && (
          <span className="text-xs wrap-anywhere text-muted-foreground">
            {hasJoined ? 'Also edits' : 'Edits'} {others}
          </span>
        )}
        {invitedUntil && (
          <span className="text-xs text-muted-foreground">
            {hasJoined ? 'Password link' : 'Invitation'} {hasExpired ? 'expired on' : 'open until'}{' '}
            <Time iso={invitedUntil} />
          </span>
        )}
      </div>
      {isSelf ? (
        <Badge variant="secondary">You</Badge>
      ) : (
        <div className="-mx-3 flex">
          {hasExpired && (
            <ActionForm action={onInvite}>
              <Submit variant="ghost" size="sm" aria-label={`Invite ${email} again`}>
                Invite again
              </Submit>
              <FormError />
            </ActionForm>
          )}
          {hasJoined && (
            <Confirm
              variant="ghost"
              size="sm"
              aria-label={`Reset password of ${email}`}
              title={`Reset the password of ${email}?`}
              description={`You get a link to send them. Whoever has it can sign in as them${others && `, to ${others} as well`}. The old password works until it is used.${cancels('Using it')}`}
              confirmLabel="Make a link"
              isDestructive={false}
              onConfirm={onReset}
            >
              Reset password
            </Confirm>
          )}
          <Confirm
            variant="ghost"
            size="sm"
            aria-label={`Remove ${email}`}
            title={`Remove ${email}?`}
            description={
              others
                ? `They lose this tenant at once, and keep ${others}.`
                : `They are signed out at once, and their link stops working.${cancels('This also')}`
            }
            confirmLabel="Remove"
            onConfirm={onRemove}
          >
            Remove
          </Confirm>
        </div>
      )}
    </li>
  )
}

export function People({ people, tenantId, self }: PeopleProps): ReactNode {
  const router = useRouter()
  const [link, setLink] = useState<SentLink>()

  async function makeLink(body: { email?: string; resetPassword?: boolean }): Promise<void> {
    const { answer } = await request<SentLink>('POST', '/api/studio/members', { body: { ...body, tenantId } })
    setLink(answer)
    router.refresh()
  }

  async function invite({ email }: Record<string, string>, form: HTMLFormElement): Promise<void> {
    await makeLink({ email })
    form.reset()
  }

  async function remove(email: string): Promise<void> {
    await request('DELETE', '/api/studio/members', { body: { email, tenantId } })
    if (link?.email === email) setLink(undefined)
    router.refresh()
  }

  return (
    <>
      {people.length ? (
        <ul className="divide-y border-b text-sm">
          {people.map((person) => (
            <PersonRow
              key={person.email}
              person={person}
              isSelf={person.email === self}
              onInvite={() => makeLink({ email: person.email })}
              onReset={() => makeLink({ email: person.email, resetPassword: true })}
              onRemove={() => remove(person.email)}
            />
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
        {link && (
          <LinkToSend
            link={link}
            hasAccount={people.some(
              ({ email, otherTenantIds }) => email === link.email && otherTenantIds.length,
            )}
          />
        )}
      </div>
    </>
  )
}
