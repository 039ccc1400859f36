import { defineTheming } from 'next-tincture'
import { getTheme } from 'next-tincture/server'
import { createStore } from 'next-tincture/store'

const stored = defineTheming({ tenants: createStore({ seed: { acme: { name: 'Stored Acme' } } }) })

export async function GET() {
  return new Response((await getTheme(stored)).tenant.name)
}
