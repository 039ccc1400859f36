// Run as its own process, with --expose-gc and DATABASE_URL. Prints megabytes as JSON.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { NextRequest } from 'next/server'
import { defineTheming } from '../lib'
import { getTenantStyles } from '../lib/next/tenant-styles'
import { createThemeMiddleware } from '../lib/next/middleware/index'
import { createStore } from '../lib/store'
import { getResolvedConfig } from '../lib/tenant/theming'
import { hostOf, idOf, MANY } from './tenants'

const theming = defineTheming({ tenants: createStore(), rootDomain: 'localhost' })
const middleware = createThemeMiddleware(theming)

async function visit(host: string, status: number): Promise<void> {
  const response = await middleware(new NextRequest('http://localhost/', { headers: { host } }))
  if (response.status !== status) throw new Error(`${host} got ${response.status}, not ${status}.`)
  // A server returns to its event loop between requests, which is when native memory is freed.
  await nextTurn()
}

function megabytes(): { heap: number; resident: number } {
  gc!()
  const { heapUsed, rss } = process.memoryUsage()
  return { heap: heapUsed / 1e6, resident: rss / 1e6 }
}

await visit(hostOf(0), 200)
const before = megabytes()
for (let index = 0; index < MANY; index++) {
  await visit(hostOf(index), 200)
  // The layout keeps a tenant's CSS for as long as the tenant is cached. Sending it makes the text one flat string.
  Buffer.byteLength(getTenantStyles(getResolvedConfig(theming), (await theming.getTenant(idOf(index)))!).css)
}
for (let index = 0; index < MANY; index++) await visit(`unknown-${index}.localhost`, 404)
const after = megabytes()
console.log(
  JSON.stringify({
    heapGrowth: after.heap - before.heap,
    residentBefore: before.resident,
    residentAfter: after.resident,
  }),
)
