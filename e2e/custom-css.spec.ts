import { expect } from '@playwright/test'
import { resolveBrand } from '../lib'
import { violationsOf } from './support/axe'
import { watchConsole } from './support/browser'
import { button, expectLive, field, openEditor, openTab } from './support/editor'
import { openHost } from './support/host-page'
import { ask, test } from './support/studio'

const [RED, BLUE] = ['rgb(200, 0, 0)', 'rgb(0, 0, 200)']
const THEMED = `h1, h3 { color: ${RED} }\n[data-theme=dark] :is(h1, h3) { color: ${BLUE} }\n`
const previewOf = (page, theme) =>
  page.getByRole('img', { name: `Preview of the ${theme} theme` }).frameLocator('iframe')

test('CSS is checked by line, previewed and published, and follows the theme under the CSP', async ({
  page,
  app,
}) => {
  const tenant = await openEditor(page, app)
  await expect(page.getByRole('tab', { name: 'CSS' })).toHaveCount(0)
  await tenant.write({ allow: ['color', 'css'] })
  await page.reload()
  await openTab(page, 'CSS')
  const box = field(page, 'Custom CSS')

  const wrong = `${THEMED}a { background: url(https://elsewhere.test/a.png) }`
  await box.fill(wrong)
  await expect(page.getByRole('alert').filter({ hasText: 'Line 3' })).toContainText('not one of your uploads')
  expect(await violationsOf(page)).toEqual([])
  await page.reload()
  await openTab(page, 'CSS')
  await expect(box).toHaveValue(wrong)

  await box.fill(`${THEMED}body { background-image: `)
  await page.getByLabel('Insert an image').setInputFiles('public/images/ridges-dark.webp')
  await expect(box).toHaveValue(/url\("\/assets\/\w+\.webp"\)$/)
  await box.pressSequentially(' }')
  await expect(previewOf(page, 'light').locator('h3').first()).toHaveCSS('color', RED)
  await expect(previewOf(page, 'dark').locator('h3').first()).toHaveCSS('color', BLUE)
  await expect(page.locator('body')).toHaveCSS('background-image', 'none')
  await button(page, 'Publish').click()
  await expectLive(page)
  await page.goto(`${tenant.url}/history`)
  await expect(page.getByText('Changed the custom CSS').first()).toBeVisible()

  const logged = await watchConsole(page)
  const image = page.waitForResponse(/\/assets\/\w+\.webp$/)
  await page.goto(app.url(tenant.id))
  expect((await image).status()).toBe(200)
  await expect(page.locator('h1')).toHaveCSS('color', RED)
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('h1')).toHaveCSS('color', BLUE)
  await page.getByRole('radio', { name: 'Light' }).check()
  await expect(page.locator('h1')).toHaveCSS('color', RED)
  expect(logged).toEqual([])
})

test('CSS that hides the site leaves the studio alone, and goes with the plan', async ({
  page,
  app,
  context,
}) => {
  const tenant = await openEditor(page, app)
  const brand = { css: 'body { display: none !important } a::after { content: "</style><p id=out>" }' }
  await tenant.write({ brand, allow: ['css'] })
  await context.addCookies([{ name: 'tenant', value: tenant.id, url: app.url('') }])
  await page.goto(app.url(''))
  await expect(page.locator('body')).toBeHidden()
  await expect(page.locator('#out')).toHaveCount(0)
  for (const url of [app.url('', '/studio'), tenant.url]) {
    expect(await (await page.goto(url)).text()).not.toContain('tincture-custom')
    await expect(page.locator('body')).toBeVisible()
  }

  await tenant.write({ brand })
  await page.goto(app.url(tenant.id))
  await expect(page.locator('h1')).toBeVisible()
  const refused = await ask(app, 'PUT', tenant.path, { name: 'A', brand: { css: '\n@import "a.css";' } })
  expect(refused).toMatchObject({
    status: 422,
    json: { issues: [{ path: 'brand.css', message: expect.stringMatching(/^Line 2: @import/) }] },
  })
})

test("in the app's own page, the editor switches the published CSS off, and previews the draft's", async ({
  page,
}) => {
  const brand = { css: 'body { display: none !important } * { visibility: hidden !important }' }
  const { css } = resolveBrand(brand)
  const inline = `<style nonce="abc" data-tincture>${css}</style>`
  await openHost(page, { brands: [brand], allow: ['css'], head: inline, props: { hasOwnPreview: true } })
  await openTab(page, 'CSS')
  await field(page, 'Custom CSS').fill(`.buy { color: ${RED} }`)
  await expect(previewOf(page, 'light').locator('.buy')).toBeVisible()
  await expect(previewOf(page, 'light').locator('.buy')).toHaveCSS('color', RED)

  // A refresh rewrites the inline sheet, and a static page links its own.
  await page.route('**/theme.css', (route) => route.fulfill({ contentType: 'text/css', body: css }))
  await page.evaluate(async () => {
    document.querySelector('style[data-tincture]').textContent += ' '
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/theme.css' })
    await new Promise((resolve) => document.head.appendChild(link).addEventListener('load', resolve))
  })
  await button(page, 'Publish').click()
  await expectLive(page)
})
