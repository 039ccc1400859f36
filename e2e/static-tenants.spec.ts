import { expect, test } from '@playwright/test'
import {
  allIn,
  expectTheme,
  follow,
  hook,
  html,
  open,
  press,
  radio,
  readLook,
  saveChoice,
  watchConsole,
  watchRequests,
} from './support/browser'
import { fixture, send } from './support/sites'

const site = (tenant, path = '') => fixture(tenant, `/skipped-tenants${path}`)
const primary = (page) =>
  page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue('--primary'))

/** Each distinct frame that is painted, with the stylesheet held back and no bundle. */
async function framesOf(page, url) {
  await page.addInitScript(`
    window.frames_ = new Set()
    requestAnimationFrame(function record() {
      const look = (${readLook})()
      if (look) {
        const logo = document.querySelector('.tincture-logo')
        const picture = getComputedStyle(logo.firstChild)
        frames_.add(JSON.stringify({
          look,
          primary: getComputedStyle(logo).getPropertyValue('--primary'),
          name: getComputedStyle(logo.lastChild, '::before').content,
          image: picture.display === 'none' ? null : picture.backgroundImage.match(/\\w+\\.svg/)[0],
          width: logo.offsetWidth,
        }))
      }
      requestAnimationFrame(record)
    })`)
  await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
  await page.route('**/theme.css', (route) => setTimeout(() => route.continue(), 200))
  await page.goto(url)
  await page.waitForFunction(() => window.frames_.size)
  return page.evaluate(() => [...window.frames_].map((frame) => JSON.parse(frame)))
}

test('every tenant gets the same prerendered page', async () => {
  const [a, b] = [await send(site('a')), await send(site('b'), { headers: { cookie: 'theme=dark' } })]
  expect(b.text).toBe(a.text)
  expect(b.headers).toMatchObject({ 'x-nextjs-cache': 'HIT' })
  expect(a.tenant).toBeUndefined()
})

for (const [tenant, cookies, frame] of [
  ['a', {}, { look: allIn('light'), primary: '#e11d48', name: '"A <b>&</b>"', image: null }],
  ['b', { theme: 'dark' }, { look: allIn('dark'), name: '"B"', image: 'dark.svg' }],
  ['plain', { theme: 'system' }, { look: allIn('dark'), name: '"Plain"' }],
  ['colorful', { palette: 'ocean' }, { look: allIn('light'), primary: '#0369a1' }],
]) {
  test(`${tenant} with ${JSON.stringify(cookies)} is right from the first frame`, async ({
    page,
    context,
  }) => {
    const url = fixture(tenant)
    await context.addCookies(Object.entries(cookies).map(([name, value]) => ({ name, value, url })))
    expect(await framesOf(page, site(tenant))).toMatchObject([frame])
    await expect(html(page)).toHaveAttribute('data-tenant', tenant)
  })
}

test("without JavaScript, a page has the tenant's brand and default theme", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(site('plain'))
  expect(await page.evaluate(readLook)).toBe(allIn('dark'))
  await page.goto(site('a'))
  expect(await primary(page)).toBe('#e11d48')
  await page.close()
})

test("after hydration, the hook, the controls, the logo and the head are the tenant's", async ({ page }) => {
  const problems = await watchConsole(page)
  await open(page, site('a', '/streamed'))
  await expect(page.getByRole('heading')).toHaveText('Welcome to A <b>&</b>')
  await expect(radio(page, 'Midnight')).toHaveCount(2)
  expect(await hook(page)).toMatchObject({ tenant: 'a', themes: ['light', 'dark', 'midnight', 'system'] })
  await expect(page.getByRole('banner')).toMatchAriaSnapshot('- banner:\n  - text: A <b>&</b>')

  const documents = watchRequests(page, (request) => request.isNavigationRequest())
  await radio(page, 'Midnight').first().check()
  await expect(page.locator('meta[name=theme-color]')).toHaveAttribute('content', '#020617')
  await follow(page, '/paper')
  await expectTheme(page, 'light')
  await follow(page, '/other')
  await expectTheme(page, 'midnight')
  expect({ problems, documents }).toEqual({ problems: [], documents: [] })

  const manifest = await page.locator('link[rel=manifest]').getAttribute('href')
  expect(JSON.parse((await send(fixture('a', manifest))).text)).toMatchObject({ name: 'A <b>&</b>' })
})

test('a palette is picked with no request', async ({ page }) => {
  await open(page, site('colorful'))
  const sheets = watchRequests(page, (request) => request.resourceType() === 'stylesheet')
  await radio(page, 'Ocean').check()
  await expect.poll(() => primary(page)).toBe('#0369a1')
  expect(sheets).toEqual([])
})

test("a 404 that React renders in the browser is the tenant's too", async ({ page, context }) => {
  await saveChoice(context, site('a'), 'midnight')
  await page.goto(site('a', '/gone/1'))
  await expect(page.getByRole('heading')).toHaveText('Gone')
  await expect(html(page)).toHaveAttribute('data-tenant', 'a')
  await expectTheme(page, 'midnight')
})

test('a Server Action that switches the tenant changes the whole page', async ({ page }) => {
  await open(page, site(''))
  await press(page, 'Switch')
  await expect(page.locator('.tincture-logo')).toHaveText('B')
  expect(await primary(page)).toBe('#2563eb')
})
