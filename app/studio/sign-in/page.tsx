import type { Metadata } from 'next'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { accounts } from '@/app/services'
import { hasMembers } from '@/lib/accounts/members'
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
  // In an outage the form still shows, and says what is wrong when it is sent.
  if (await accounts.findMember(new Headers(await headers())).catch(() => undefined)) redirect(destination)
  const isSetUp = await accounts
    .database()
    .then(hasMembers)
    .catch(() => true)
  return (
    <AuthLayout
      title="Sign in"
      text="Change how your site looks."
      footnote={
        isSetUp ? (
          'Forgotten your password? Ask whoever invited you for a link to set a new one.'
        ) : (
          <>
            Nobody has an account yet. If this studio is yours,{' '}
            <code className="whitespace-nowrap">npm run studio:link</code> prints a link to make the first.
          </>
        )
      }
    >
      <CredentialsForm onSignIn={destination} />
    </AuthLayout>
  )
}
