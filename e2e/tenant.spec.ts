import { expect, test } from '@playwright/test'
import { html, open, press, watchRequests } from './support/browser'
import { FIXTURE_PORT } from './support/ports'
import { demo, fixture, send } from './support/sites'

const on = (host, path = '/') => `http://${host}:${FIXTURE_PORT}${path}`

test('a subdomain and a cookie give a themed page in the HTML itself', async () => {
  const { text, tenant, theme, headers } = await send(demo('acme'), { headers: { cookie: 'theme=dark' } })
  expect({ tenant, theme }).toEqual({ tenant: 'acme', theme: 'dark' })
  expect(text.split('</head>')[0]).toMatch(/<style[^>]*>[^<]*--primary:#e11d48/)
  expect(headers['cache-control']).toContain('private')
  expect(headers['set-cookie']).toBeUndefined()
})

test('only a subdomain of a root domain, or a custom domain, names a tenant', async () => {
  expect((await send(on('a.localhost'))).tenant).toBe('a')
  expect((await send(on('a.example.test'))).tenant).toBe('a')
  expect((await send(on('127.0.0.1'))).tenant).toBe('default')
  expect((await send(demo('').replace('localhost', 'shop.acme.test'))).tenant).toBe('acme')
  for (const host of ['notexample.test', 'a.other.test', 'nobody.localhost']) {
    const { status, text } = await send(on(host))
    expect(status).toBe(404)
    expect(text).toContain(host)
  }
})

test('a Server Action that redirects lands on the same tenant without a reload', async ({ page }) => {
  await open(page, fixture('a'))
  const documents = watchRequests(page, (request) => request.isNavigationRequest())
  await press(page, 'Leave')
  await expect(page.getByRole('heading')).toHaveText('other page of a')
  await expect(html(page)).toHaveAttribute('data-tenant', 'a')
  expect(documents).toEqual([])
})

for (const path of ['/', '/?as=b', '/t/b', '/skipped', '/whoami', '/brand/brand.json?tenant=b', '/nowhere']) {
  test(`nothing sent to a's ${path} shows b`, async () => {
    const headers = {
      cookie: 'tenant=b',
      'x-tenant': 'b',
      'x-forwarded-host': 'b.localhost',
      'x-tincture-host': 'guess b.localhost',
      'x-tincture-url': '/t/b?as=b',
    }
    const { text, status } = await send(fixture('a', path), { headers })
    expect(text).not.toContain('#2563eb')
    if (status !== 404) expect(text).toContain('#e11d48')
  })
}

test('a host that names no tenant lets the request choose one', async () => {
  expect((await send(fixture(''), { headers: { cookie: 'tenant=b' } })).tenant).toBe('b')
  expect((await send(fixture('www'), { headers: { 'x-tenant': 'b' } })).tenant).toBe('b')
  expect((await send(fixture('', '/other?as=b'))).text).toContain('other page of b')
  expect((await send(fixture('', '/t/b/other'))).text).toContain('other page of b')
})

test('the root page switches to a tenant by cookie, and back', async ({ page }) => {
  await open(page, demo(''))
  await page.setViewportSize({ width: 390, height: 500 })
  await page
    .getByRole('button', { name: /Preview/ })
    .first()
    .click()
  await expect(html(page)).toHaveAttribute('data-tenant', 'acme')
  await expect(page.getByRole('complementary', { name: 'Preview' })).toBeInViewport()
  expect(await html(page).evaluate((root) => getComputedStyle(root).getPropertyValue('--primary'))).toBe(
    '#e11d48',
  )
  await page.getByRole('button', { name: /all tenants/i }).click()
  await expect(html(page)).toHaveAttribute('data-tenant', 'default')
})

test('beside next-intl, the tenant, locale, query, headers and cookies all survive', async ({ browser }) => {
  const page = await browser.newPage({ locale: 'de' })
  await page.goto(fixture('a', '/intl?q=kept'))
  await expect(page).toHaveURL(fixture('a', '/de/intl?q=kept'))
  await expect(page.getByRole('heading')).toHaveText('de kept kept')
  await expect(html(page)).toHaveAttribute('data-tenant', 'a')
  await page.goto(fixture('a', '/en/intl'))
  expect(await page.evaluate(() => document.cookie.split('; ').sort())).toEqual([
    'NEXT_LOCALE=en',
    'seen=yes',
  ])
})

test('without the middleware, a known host is still right and an unknown one fails', async () => {
  const known = await send(fixture('a', '/skipped'), { headers: { cookie: 'theme=dark' } })
  expect(known).toMatchObject({ tenant: 'a', theme: 'dark' })
  const unknown = await send(fixture('nobody', '/skipped'))
  expect(unknown.tenant).toBeUndefined()
  expect(unknown.text).not.toContain('--primary')
})

test('a preview host names a tenant, or lets the request choose', async () => {
  expect((await send(on('a---branch.preview.test'))).tenant).toBe('a')
  expect((await send(on('branch.preview.test'), { headers: { cookie: 'tenant=b' } })).tenant).toBe('b')
})

test('a route handler reads the tenant, the theme and tokens', async () => {
  const { text } = await send(fixture('b', '/whoami'), { headers: { cookie: 'theme=dark' } })
  expect(JSON.parse(text)).toEqual({ tenant: 'b', theme: 'dark', primary: '#2563eb' })
})
