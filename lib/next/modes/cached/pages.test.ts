import { beforeEach, expect, test, vi } from 'vitest'
import { site } from '../../../testing/site'
import { getTheme } from '../../server/get-theme'

// Next's data cache exists only inside its server. This one has its rules: it keeps values, and never errors.
const kept = vi.hoisted(() => new Map())
vi.mock('next/cache', () => ({
  unstable_cache:
    (load, keys, { revalidate }) =>
    async () => {
      if (!kept.has(`${keys}`)) kept.set(`${keys}`, { json: JSON.stringify(await load()), revalidate })
      return JSON.parse(kept.get(`${keys}`).json)
    },
}))
beforeEach(() => kept.clear())

const lifetime = () => Math.min(...[...kept.values()].map(({ revalidate }) => revalidate))

/** Middleware and pages with a cache each, as in two runtimes. The pages' is warm. */
async function apart(config = {}) {
  const source = { tenant: { name: 'Old' }, isDown: false }
  const tenants = async () => (source.isDown ? Promise.reject(new Error('down')) : source.tenant)
  const create = () => site({ rendering: 'cached', tenants, ...config })
  const { theming } = create()
  await theming.getTenant('a')
  return {
    source,
    render: (segment) => getTheme(theming, { segment }),
    segment: async (host = 'a.example.test', path = '/') =>
      (await create().send(host, path)).headers.get('x-middleware-rewrite').split('/')[3],
  }
}

test('a segment gives a theme that knows nothing of the visitor', async () => {
  const { render, segment } = await apart({ revalidate: 300 })
  const { html, client, nonce } = await render(await segment())
  expect(html).toEqual({ 'data-tenant': 'a', 'data-theme': 'system', suppressHydrationWarning: true })
  expect(client).toMatchObject({ cached: true, endpoint: '/_tincture/theme' })
  expect([nonce, lifetime()]).toEqual([undefined, 300])
})

test('under a path prefix, the choice is sent there', async () => {
  const { render, segment } = await apart({ selectTenant: { path: '/t' } })
  expect((await render(await segment('example.test', '/t/a/x'))).client.endpoint).toBe('/t/a/_tincture/theme')
})

test('a fingerprint that only the middleware has seen is loaded before rendering', async () => {
  const { source, render, segment } = await apart()
  source.tenant = { name: 'New' }
  expect((await render(await segment())).tenant.name).toBe('New')
  expect(lifetime()).toBe(60)
})

test('in an outage, a new fingerprint fails, and is neither the old look nor a 404', async () => {
  const { source, render, segment } = await apart()
  source.tenant = { name: 'New' }
  const published = await segment()
  source.isDown = true
  await expect(render(published)).rejects.toThrow('Could not load the newest version')
  await expect(render(published.replace('~a', '~b'))).rejects.toThrow('Could not load the tenant')
  expect(kept.size).toBe(0)
  source.isDown = false
  expect((await render(published)).tenant.name).toBe('New')
})

test('a fingerprint that has been replaced shows the current look, for a second only', async () => {
  const { source, render, segment } = await apart()
  source.tenant = { name: 'Between' }
  const replaced = await segment()
  source.tenant = { name: 'New' }
  expect([(await render(replaced)).tenant.name, lifetime()]).toEqual(['New', 1])
})

test.each(['a', '~a', 'api', 'favicon.ico'])('%s is no segment, and is not found', async (text) => {
  await expect((await apart()).render(text)).rejects.toMatchObject({ digest: expect.stringContaining('404') })
})

test('a segment in per-request mode names the missing setting', async () => {
  await expect(getTheme(site().theming, { segment: '~default' })).rejects.toThrow("rendering: 'cached'")
})
