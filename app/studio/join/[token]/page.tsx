import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { accounts } from '@/app/services'
import { buttonClass } from '@/components/ui/button'
import { findLink } from '@/lib/accounts/links'
import { CredentialsForm } from '@/lib/accounts/ui/credentials-form'
import { theming } from '@/theme.config'
import { AuthLayout } from '../../_shell/auth-layout'
import { requireStudioHost } from '../../access'

export const metadata: Metadata = { title: 'Set a password' }

const WORDING = {
  setup: {
    title: 'Create the first operator',
    text: 'Operators manage every tenant and invite other people.',
    submitLabel: 'Create account',
  },
  recovery: {
    title: 'Set an operator’s password',
    text: 'An address that is not yet known becomes a new operator.',
    submitLabel: 'Set password',
  },
  invitation: {
    title: 'Join the studio',
    text: 'Choose a password to manage every tenant.',
    submitLabel: 'Set password',
  },
}

/** Only looks at the link, since chat apps and mail scanners open links too. */
export default async function JoinPage({
  params,
}: {
  params: Promise<{ token: string }>
}): Promise<ReactNode> {
  await requireStudioHost()
  const { token } = await params
  const link = await findLink(await accounts.database(), token)
  if (!link) {
    return (
      <AuthLayout
        title="This link no longer works"
        text="It was used, withdrawn or has expired. Ask an operator for a new one."
      >
        <Link href="/studio/sign-in" className={buttonClass({ variant: 'outline' })}>
          Go to sign-in
        </Link>
      </AuthLayout>
    )
  }
  const { title, text, submitLabel } = WORDING[link.kind]
  const tenant = link.tenantId && (await theming.getTenant(link.tenantId))
  return (
    <AuthLayout title={title} text={tenant ? `Choose a password to edit the brand of ${tenant.name}.` : text}>
      <CredentialsForm
        token={token}
        email={link.email ?? undefined}
        submitLabel={submitLabel}
        onSignIn="/studio"
      />
    </AuthLayout>
  )
}
