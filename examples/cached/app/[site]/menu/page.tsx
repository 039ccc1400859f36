import type { ReactNode } from 'react'
import { siteTheme } from '../theme'

const MENUS: Record<string, Record<string, string>> = {
  ember: { Espresso: '3.00', 'Flat white': '4.20', 'Huila filter': '4.80', 'Cardamom bun': '3.90' },
  fern: { Sencha: '4.00', Hojicha: '4.00', 'Alishan oolong': '5.50', 'Sesame mochi': '3.20' },
}

/** Stands for a query. The tenant's id is an argument, and so part of the cache key. */
async function menuOf(tenantId: string): Promise<[string, string][]> {
  'use cache'
  return Object.entries(Object.hasOwn(MENUS, tenantId) ? MENUS[tenantId]! : { Coffee: '3.00', Tea: '3.00' })
}

export default async function Menu(): Promise<ReactNode> {
  const { tenant } = await siteTheme()
  return (
    <>
      <h1 className="title">Menu</h1>
      <ul className="mt-8 grid gap-4 sm:grid-cols-2">
        {(await menuOf(tenant.id)).map(([name, price]) => (
          <li key={name} className="flex justify-between rounded-lg border bg-card p-5 font-medium">
            {name}
            <span className="text-link tabular-nums">€{price}</span>
          </li>
        ))}
      </ul>
    </>
  )
}
