import { desc, eq } from 'drizzle-orm'
import type { Metadata } from 'next'
import { revalidatePath } from 'next/cache'
import type { ReactNode } from 'react'
import { db } from '@/db'
import { invoices } from '@/db/schema'
import { formatDate, formatMoney, newInvoiceCode } from '@/lib/invoices'
import { requireStaff } from '@/lib/staff'
import { portalUrl } from '@/lib/urls'

export const metadata: Metadata = { title: 'Invoices' }

async function addInvoice(form: FormData): Promise<void> {
  'use server'
  const { company } = await requireStaff()
  const [customer, item] = ['customer', 'item'].map((name) => String(form.get(name) ?? '').trim())
  const cents = Math.round(Number(form.get('amount')) * 100)
  if (!customer || !item || !Number.isSafeInteger(cents) || cents < 1)
    throw new Error('An invoice needs a customer, an item and an amount.')
  await db
    .insert(invoices)
    .values({ code: newInvoiceCode(), company: company.slug, customer, item, cents, issuedAt: new Date() })
  revalidatePath('/invoices')
}

export default async function Page(): Promise<ReactNode> {
  const { slug } = (await requireStaff()).company
  const rows = await db
    .select()
    .from(invoices)
    .where(eq(invoices.company, slug))
    .orderBy(desc(invoices.issuedAt))
  const due = rows.reduce((sum, { isPaid, cents }) => (isPaid ? sum : sum + cents), 0)
  return (
    <main>
      <hgroup>
        <h1>Invoices</h1>
        <p>
          {formatMoney(due)} is due. Your customers find theirs on{' '}
          <a href={portalUrl({ id: slug }).href}>your portal</a>.
        </p>
      </hgroup>
      <form className="card inline" action={addInvoice}>
        <label className="field">
          Customer <input name="customer" pattern=".*\S.*" required />
        </label>
        <label className="field">
          Item <input name="item" pattern=".*\S.*" required />
        </label>
        <label className="field">
          Amount in euros{' '}
          <input name="amount" type="number" min="0.01" max="1000000000" step="0.01" required />
        </label>
        <button className="button">Add invoice</button>
      </form>
      <ul className="card rows">
        {rows.map(({ code, customer, item, issuedAt, isPaid, cents }) => (
          <li key={code}>
            <div>
              <a href={portalUrl({ id: slug }, `/invoice?code=${code}`).href}>{customer}</a>
              <p>
                {item} · {formatDate(issuedAt)}
              </p>
            </div>
            <span className={isPaid ? 'badge' : 'badge accent'}>{isPaid ? 'Paid' : 'Due'}</span>
            <strong>{formatMoney(cents)}</strong>
          </li>
        ))}
      </ul>
    </main>
  )
}
