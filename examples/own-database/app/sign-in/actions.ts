'use server'

import { isAPIError } from 'better-auth/api'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { auth } from '@/lib/auth'

export async function signIn(form: FormData): Promise<void> {
  const body = { email: String(form.get('email')).trim(), password: String(form.get('password')) }
  try {
    await auth.api.signInEmail({ body, headers: await headers() })
  } catch (error) {
    if (!isAPIError(error)) throw error
    redirect(`/sign-in?${new URLSearchParams({ failed: body.email })}`)
  }
  redirect('/invoices')
}

export async function signOut(): Promise<void> {
  await auth.api.signOut({ headers: await headers() })
  redirect('/sign-in')
}
