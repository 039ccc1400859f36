import { eq } from 'drizzle-orm'
import type { ReactNode } from 'react'
import { db } from '@/db'
import { companies } from '@/db/schema'
import { requireStaff } from '@/lib/staff'
import { Header } from '../header'
import { signOut } from '../sign-in/actions'
import { NavLink } from './nav-link'

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { company } = await requireStaff()
  const isAgency = (await db.$count(companies, eq(companies.agency, company.slug))) > 0
  return (
    <>
      <Header>
        <nav>
          <NavLink href="/invoices">Invoices</NavLink>
          <NavLink href="/brand">Brand</NavLink>
          {isAgency && <NavLink href="/clients">Clients</NavLink>}
          <NavLink href="/plan">Plan</NavLink>
          <form action={signOut}>
            <button>Sign out</button>
          </form>
        </nav>
      </Header>
      {children}
    </>
  )
}
