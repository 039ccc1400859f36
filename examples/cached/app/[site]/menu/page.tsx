import type { ReactNode } from 'react'
import { siteTheme } from '../theme'
import { menuOf } from './menus'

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
