'use server'

import { cookies, headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { TENANT_COOKIE, theming } from '@/theme.config'

// Both actions redirect, because the middleware chose this request's tenant before the cookie changed.

export async function startPreview(form: FormData): Promise<void> {
  const id = form.get('tenant')
  if (typeof id === 'string' && /^[a-z\d-]{1,63}$/.test(id)) {
    const jar = await cookies()
    const secure = theming.readHost(await headers()).origin.startsWith('https:')
    jar.set(TENANT_COOKIE, id, { path: '/', sameSite: 'lax', httpOnly: true, secure })
  }
  redirect('/')
}

export async function endPreview(): Promise<void> {
  const jar = await cookies()
  jar.delete(TENANT_COOKIE)
  redirect('/')
}
