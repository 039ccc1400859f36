'use client'

import { type ReactNode, useState } from 'react'
import { ActionForm, FormError, Submit } from '../../../components/ui/admin/action-form'
import { PasswordField } from '../../../components/ui/admin/password-field'
import { request } from '../../http/client'
import { PASSWORD } from '../password'

export function PasswordForm({ email }: { email: string }): ReactNode {
  const [isChanged, setChanged] = useState(false)

  async function change(fields: Record<string, string>, form: HTMLFormElement): Promise<void> {
    const { currentPassword, newPassword, repeated } = fields
    // No mail is sent to reset a password, so a slip here would lock its owner out.
    if (newPassword !== repeated) throw new Error('The two new passwords differ.')
    await request('PUT', '/api/studio/password', { body: { currentPassword, newPassword } })
    form.reset()
    setChanged(true)
  }

  return (
    <ActionForm action={change} onChange={() => setChanged(false)} className="grid max-w-sm gap-4">
      {/* Tells a password manager which entry to update. */}
      <input type="email" autoComplete="username" value={email} readOnly hidden />
      <PasswordField label="Current password" name="currentPassword" autoComplete="current-password" />
      <PasswordField
        label="New password"
        name="newPassword"
        autoComplete="new-password"
        minLength={PASSWORD.min}
        hint={`At least ${PASSWORD.min} characters.`}
      />
      <PasswordField label="New password again" name="repeated" autoComplete="new-password" />
      <FormError />
      <div className="flex flex-wrap items-center gap-3">
        <Submit>Change password</Submit>
        <p role="status" className="text-sm text-muted-foreground">
          {isChanged && 'Your password is changed.'}
        </p>
      </div>
    </ActionForm>
  )
}
