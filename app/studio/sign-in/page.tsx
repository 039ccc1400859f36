import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CredentialsForm } from '@/lib/accounts/ui/credentials-form'
import { AuthLayout } from '../_shell/auth-layout'
import { requireStudioHost } from '../access'

export const metadata: Metadata = { title: 'Sign in' }

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: unknown }>
}): Promise<ReactNode> {
  await requireStudioHost()
  const { next } = await searchParams
  const destination = typeof next === 'string' && /^\/studio(\/[\w-]+)*$/.test(next) ? next : '/studio'
  return (
    <AuthLayout
      title="Sign in"
      text="Manage tenants and their brands."
      footnote={
        <>
          No password? An operator can invite you again. The first operator’s link is in the server’s log, and{' '}
          <code className="whitespace-nowrap">npm run studio:link</code> prints a new one.
        </>
      }
    >
      <CredentialsForm onSignIn={destination} />
    </AuthLayout>
  )
}
