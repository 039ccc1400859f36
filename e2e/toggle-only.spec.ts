import { expect, test } from '@playwright/test'
import { expectTheme, html, open, radio, savedChoice, watchConsole } from './support/browser'
import { fixture, send } from './support/sites'

// No tenant has this host, and without a config none is looked for.
const url = fixture('anyone', '/skipped-toggle')
const BLACK = 'rgb(0, 0, 0)'

test('with no config, the server writes the choice and none of its own colours', async () => {
  const page = await send(url, { headers: { cookie: 'theme=dark' } })
  expect(page).toMatchObject({ status: 200, theme: 'dark' })
  expect(page.text).toMatch(/<html[^>]* class="mine dark"/)
  expect(page.text).not.toMatch(/--(background|primary):/)
  expect(await send(url, { headers: { cookie: 'theme=junk' } })).toMatchObject({ theme: 'system' })
})

test("a choice switches the app's stylesheet and lasts, beside the app's own attributes and head", async ({
  page,
  context,
}) => {
  const problems = await watchConsole(page)
  await open(page, url)
  await expect(html(page)).toHaveClass('mine light')
  await radio(page, 'Dark').check()
  await expect(page.locator('body')).toHaveCSS('background-color', BLACK)
  expect(await savedChoice(context, url)).toBe('dark')
  await page.reload()
  await expectTheme(page, 'dark')
  await expect(html(page)).toHaveCSS('scroll-padding-top', '8px')
  await expect(page.locator('head > meta[name=author]')).toHaveCount(1)
  expect(problems).toEqual([])
})

test('system follows a dark OS before any bundle has loaded', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
  await page.goto(url)
  await expect(page.locator('body')).toHaveCSS('background-color', BLACK)
})
