import { expect } from '@playwright/test'
import { send } from './support/sites'
import { test } from './support/studio'

// Those that the middleware's matcher skips, and their neighbours.
const PATHS = [
  '/api',
  '/api/nope',
  '/api/health/nope',
  '/api/tenants/acme/nope',
  '/api/studio',
  '/api/%ff',
  '/api/tenants/%ff',
  '/studio/tenants/%ff',
  '/assets/%ff',
  '/brand/%20',
  '/assets',
  '/assets/nope',
  '/assets/no/pe',
  '/brand/nope',
  '/brand/no/pe',
  '/_next/nope',
  '/_next/static/nope.js',
  '/_next/images',
  '/_next/image/nope',
  '/_next/data/nope.json',
]

test('a path with no route is a 404 on any host, and nothing is logged as an error', async ({ app }) => {
  const logged = app.output().length
  const statuses = {}
  for (const tenant of ['nobody', 'acme', ''])
    for (const path of PATHS) statuses[app.url(tenant, path)] = (await send(app.url(tenant, path))).status
  for (const method of ['HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])
    statuses[method] = (await send(app.url('nobody', '/api/nope'), { method })).status
  expect(Object.entries(statuses).filter(([, status]) => status !== 404)).toEqual([])
  expect(app.output().slice(logged)).not.toMatch(/Error|middleware/)
})
