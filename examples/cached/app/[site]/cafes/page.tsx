import { cookies } from 'next/headers'
import Link from 'next/link'
import type { ReactNode } from 'react'

const CAFES = { ember: 'Ember Roasters', fern: 'Fern Tea House' }

async function remember(form: FormData): Promise<void> {
  'use server'
  const jar = await cookies()
  jar.set('tenant', String(form.get('cafe')), { httpOnly: true, sameSite: 'lax' })
}

/** On the root domain, a path or a cookie chooses the tenant. */
export default function Cafes(): ReactNode {
  return (
    <form action={remember}>
      <h1 className="title">Our cafés</h1>
      {Object.entries(CAFES).map(([id, name]) => (
        <p key={id} className="mt-6 flex gap-6">
          <Link href={`/t/${id}/cafes`} className="font-medium text-link">
            Visit {name}
          </Link>
          <button name="cafe" value={id} className="cursor-pointer text-muted-foreground">
            Make {name} mine
          </button>
        </p>
      ))}
    </form>
  )
}
