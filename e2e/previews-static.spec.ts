import { expect, test } from '@playwright/test'
import {
  allIn,
  follow,
  hook,
  open,
  press,
  recordFrames,
  watchConsole,
  watchRequests,
} from './support/browser'
import { fixture, send } from './support/sites'

const [ROSE, GREEN] = ['#e11d48', '#15803d']
const DRAFT = {
  defaultTheme: 'dusk',
  brand: {
    color: GREEN,
    logo: { light: '/light.svg', aspectRatio: 1 },
    themes: { dusk: { scheme: 'dark', tokens: { background: '#020617', primary: GREEN } } },
  },
}

const at = (tenant, path = '') => fixture(tenant, `/skipped-previews${path}`)
const bar = (page) => page.getByRole('complementary', { name: 'Draft preview' })
const primary = (page) => page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--primary'))

async function createPreview(tenant) {
  const { text, headers } = await send(at(tenant, '/api/previews'), {
    method: 'POST',
    body: JSON.stringify(DRAFT),
  })
  return { ...JSON.parse(text), revoke: () => send(fixture(tenant, headers.location), { method: 'DELETE' }) }
}

test('a static page shows the draft from its first frame, though the browser has the published stylesheet', async ({
  page,
}) => {
  const problems = await watchConsole(page)
  const requests = watchRequests(page, (request) => request.url().includes('/brand/preview'))
  await open(page, at('first'))
  expect([await primary(page), requests]).toEqual([ROSE, []])

  const { url } = await createPreview('first')
  const frames = await recordFrames(page)
  await open(page, url)
  expect(await frames()).toEqual([allIn('dark')])
  await expect(page).toHaveURL(at('first'))
  await expect.poll(() => hook(page)).toMatchObject({ theme: 'dusk' })
  await expect(page.locator('.tincture-logo-image').first()).toBeVisible()
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex')
  await follow(page, '/other')
  await page.waitForURL(at('first', '/other'))
  await expect(bar(page)).toHaveCSS('position', 'fixed')
  expect(await primary(page)).toBe(GREEN)

  await press(page, 'Exit preview')
  await expect(bar(page)).toHaveCount(0)
  await page.waitForURL(at('first', '/other'))
  expect(await primary(page)).toBe(ROSE)
  expect(problems).toEqual([])
})

test('an open static page returns to the published brand at the next link after a revocation', async ({
  page,
}) => {
  const { url, revoke } = await createPreview('second')
  await open(page, url)
  await expect(bar(page)).toBeVisible()
  expect((await revoke()).status).toBe(204)
  await follow(page, '/other')
  await expect(bar(page)).toHaveCount(0)
  await page.waitForURL(at('second', '/other'))
  expect(await primary(page)).toBe(ROSE)
  expect((await send(url)).status).toBe(410)
})

test("what caches keep is the same with a preview's cookies, and the rest is private", async () => {
  const opened = await send((await createPreview('third')).url)
  const headers = { cookie: opened.headers['set-cookie'].map((cookie) => cookie.split(';')[0]).join('; ') }
  for (const path of ['', '/brand/theme.css', '/brand/icon.svg'])
    expect((await send(at('third', path), { headers })).text, path).toBe((await send(at('third', path))).text)
  for (const path of ['/brand/preview.css', '/brand/preview.js', '/brand/icon.svg?preview'])
    expect((await send(at('third', path), { headers })).headers['cache-control'], path).toBe(
      'private, no-store',
    )
  expect((await send(at('third', '/brand/preview.css'), { headers })).text).toContain(GREEN)
  expect((await send(at('fourth', '/brand/preview.css'), { headers })).text).not.toContain(GREEN)
})
