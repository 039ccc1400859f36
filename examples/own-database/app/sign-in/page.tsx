import type { Metadata } from 'next'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { APP_URL } from '@/lib/urls'
import { theming } from '@/theme.config'
import { Header } from '../header'
import { signIn } from './actions'

export const metadata: Metadata = { title: 'Sign in' }

const SAMPLES = { ember: 'Pro plan', fern: 'Free plan', northlight: 'An agency', harbor: 'Its client' }

export default async function Page({ searchParams }: PageProps<'/sign-in'>): Promise<ReactNode> {
  // A customer controls their domain, so nobody should type a password there.
  if (theming.readHost(await headers()).kind !== 'platform') redirect(new URL('/sign-in', APP_URL).href)
  const { failed } = await searchParams
  return (
    <>
      <Header />
      <main className="narrow">
        <hgroup>
          <h1>Sign in to Ledger</h1>
          <p>Invoices that look like they came from you.</p>
        </hgroup>
        <form className="card" action={signIn}>
          <label className="field">
            Email <input name="email" type="email" autoComplete="username" defaultValue={failed} required />
          </label>
          <label className="field">
            Password <input name="password" type="password" autoComplete="current-password" required />
          </label>
          {failed !== undefined && <p role="alert">That email and password do not match.</p>}
          <button className="button">Sign in</button>
        </form>
        <h2>Or try a sample company</h2>
        <div className="samples">
          {Object.entries(SAMPLES).map(([slug, about]) => (
            <form key={slug} action={signIn}>
              <input type="hidden" name="password" value={`${slug}-password`} />
              <button className="button quiet" name="email" value={`owner@${slug}.test`}>
                {about}
              </button>
            </form>
          ))}
        </div>
      </main>
    </>
  )
}
