import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { getTheme } from 'next-tincture/server'
import type { ReactNode } from 'react'
import { theming } from '@/theme.config'

export default async function Page({ searchParams }: PageProps<'/'>): Promise<ReactNode> {
  if (theming.readHost(await headers()).kind === 'platform') redirect('/invoices')
  const { tenant } = await getTheme(theming)
  const { unknown } = await searchParams
  return (
    <>
      <hgroup>
        <h1>Billing at {tenant.name}</h1>
        <p>Enter the code from your invoice to see what is due.</p>
      </hgroup>
      <form className="card" action="/invoice">
        <label className="field">
          Invoice code <input name="code" defaultValue={unknown} autoComplete="off" required />
        </label>
        {unknown !== undefined && <p role="alert">{tenant.name} has no invoice with that code.</p>}
        <button className="button">Find invoice</button>
      </form>
    </>
  )
}
