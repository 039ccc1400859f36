import type { ReactNode } from 'react'
import { signIn } from './actions'

interface Props {
  searchParams: Promise<{ failed?: string }>
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { failed } = await searchParams
  return (
    <>
      <h1>Sign in</h1>
      <p>Try ana@ember.test with ember-password, or ben@fern.test with fern-password.</p>
      <form action={signIn}>
        <label>
          Email <input name="email" type="email" autoComplete="username" required />
        </label>
        <label>
          Password <input name="password" type="password" autoComplete="current-password" required />
        </label>
        {failed !== undefined && <p role="alert">That email and password do not match.</p>}
        <button>Sign in</button>
      </form>
    </>
  )
}
