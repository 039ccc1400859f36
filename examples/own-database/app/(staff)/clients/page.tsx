import { eq } from 'drizzle-orm'
import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { db } from '@/db'
import { companies } from '@/db/schema'
import { requireStaff } from '@/lib/staff'
import { portalUrl } from '@/lib/urls'
import { theming } from '@/theme.config'

export const metadata: Metadata = { title: 'Clients' }

const LOCKABLE = [
  ['logo', 'Logo'],
  ['color', 'Colour'],
  ['radius', 'Corners'],
  ['fonts', 'Fonts'],
  ['domains', 'Domains'],
] as const

async function saveLocks(form: FormData): Promise<void> {
  'use server'
  const { slug } = (await requireStaff()).company
  const locked = LOCKABLE.map(([section]) => section).filter((section) => form.has(section))
  await db.update(companies).set({ locked }).where(eq(companies.slug, slug))
  // This reaches its clients too.
  theming.invalidate(slug)
  redirect('/clients?saved')
}

export default async function Page({ searchParams }: PageProps<'/clients'>): Promise<ReactNode> {
  const { company } = await requireStaff()
  const clients = await db.select().from(companies).where(eq(companies.agency, company.slug))
  const { saved } = await searchParams
  return (
    <main>
      <hgroup>
        <h1>Clients</h1>
        <p>Each starts from your brand, and follows it when you publish.</p>
      </hgroup>
      <ul className="card rows">
        {clients.map(({ slug, name, plan }) => (
          <li key={slug}>
            <div>
              <a href={portalUrl({ id: slug }).href}>{name}</a>
              <p>{portalUrl({ id: slug }).host}</p>
            </div>
            <span className="badge">{plan === 'pro' ? 'Pro' : 'Free'}</span>
          </li>
        ))}
        {!clients.length && <li>You have no clients yet.</li>}
      </ul>
      <form className="card" action={saveLocks}>
        <fieldset className="choices">
          <legend>What your clients may not change</legend>
          {LOCKABLE.map(([section, label]) => (
            <label key={section}>
              <input type="checkbox" name={section} defaultChecked={company.locked?.includes(section)} />{' '}
              {label}
            </label>
          ))}
        </fieldset>
        <div className="actions">
          <button className="button">Save locks</button>
          <p role="status">{saved !== undefined && 'Saved.'}</p>
        </div>
      </form>
    </main>
  )
}
