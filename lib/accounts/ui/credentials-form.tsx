'use client'

import type { ReactNode } from 'react'
import { ActionForm, FormError, Submit } from '../../../components/ui/admin/action-form'
import { PasswordField } from '../../../components/ui/admin/password-field'
import { TextField } from '../../../components/ui/admin/text-field'
import { request } from '../../http/client'
import { PASSWORD } from '../password'

interface CredentialsFormProps {
  /** The token of the one-time link that is being used. */
  token?: string
  /** Whether the password is being chosen, and not checked. */
  isNewPassword?: boolean
  /** An address that cannot be changed. */
  email?: string
  submitLabel?: string
  /** Where to go once signed in, or what to do in place of leaving the page. */
  onSignIn: string | (() => void)
}

export function CredentialsForm({
  token,
  isNewPassword,
  email,
  submitLabel = 'Sign in',
  onSignIn,
}: CredentialsFormProps): ReactNode {
  async function send(fields: Record<string, string>): Promise<void> {
    await request('POST', token ? '/api/studio/join' : '/api/studio/session', { body: { ...fields, token } })
    if (typeof onSignIn === 'string') location.replace(onSignIn)
    else onSignIn()
  }

  return (
    <ActionForm action={send} className="grid gap-4">
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        defaultValue={email}
        readOnly={!!email}
      />
      <PasswordField
        label="Password"
        name="password"
        autoComplete={isNewPassword ? 'new-password' : 'current-password'}
        {...(isNewPassword && { minLength: PASSWORD.min, hint: `At least ${PASSWORD.min} characters.` })}
      />
      <FormError />
      <Submit>{submitLabel}</Submit>
    </ActionForm>
  )
}
