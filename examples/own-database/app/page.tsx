import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { findCompany } from '../lib/companies'
import { findUser } from '../lib/session'
import { BrandForm } from './brand-form'
import { signOut } from './sign-in/actions'

export default async function Page(): Promise<ReactNode> {
  const user = await findUser(await cookies())
  if (!user) redirect('/sign-in')
  const { color, radius } = findCompany(user.company)!
  return (
    <>
      <h1>Your brand</h1>
      <p>Leave a field empty to keep Ledger’s own.</p>
      <BrandForm saved={{ color, radius }} />
      <form action={signOut}>
        <button className="quiet">Sign out {user.email}</button>
      </form>
    </>
  )
}
