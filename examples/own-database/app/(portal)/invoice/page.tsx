import { and, eq } from 'drizzle-orm'
import type { Metadata } from 'next'
import Link from 'next/link'
import { redirect } from 'next/navigation'
import { getTheme } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { db } from '@/db'
import { invoices } from '@/db/schema'
import { formatDate, formatMoney } from '@/lib/invoices'
import { theming } from '@/theme.config'

export const metadata: Metadata = { title: 'Invoice', robots: 'noindex' }

export default async function Page({ searchParams }: PageProps<'/invoice'>): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  const code = String((await searchParams).code ?? '')
    .trim()
    .toUpperCase()
  const [invoice] = await db
    .select()
    .from(invoices)
    .where(and(eq(invoices.company, tenant.id), eq(invoices.code, code)))
  if (!invoice) redirect(`/?${new URLSearchParams({ unknown: code })}`)
  return (
    <>
      <article className="card invoice">
        <header>
          <h1>Invoice from {tenant.name}</h1>
          <p>
            <strong>{formatMoney(invoice.cents)}</strong> {invoice.isPaid ? 'paid' : 'due'}
          </p>
        </header>
        <dl>
          <dt>Billed to</dt>
          <dd>{invoice.customer}</dd>
          <dt>For</dt>
          <dd>{invoice.item}</dd>
          <dt>Issued</dt>
          <dd>{formatDate(invoice.issuedAt)}</dd>
          <dt>Code</dt>
          <dd>{invoice.code}</dd>
        </dl>
      </article>
      <Link href="/">Find another invoice</Link>
    </>
  )
}
