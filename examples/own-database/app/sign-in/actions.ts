'use server'

import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { endSession, SESSION_COOKIE, startSession } from '../../lib/session'

export async function signIn(form: FormData): Promise<void> {
  const token = startSession(String(form.get('email')), String(form.get('password')))
  if (!token) redirect('/sign-in?failed')
  const jar = await cookies()
  jar.set(SESSION_COOKIE, token, { httpOnly: true, sameSite: 'lax' })
  redirect('/')
}

export async function signOut(): Promise<void> {
  const jar = await cookies()
  endSession(jar)
  jar.delete(SESSION_COOKIE)
  redirect('/sign-in')
}
