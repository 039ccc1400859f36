import { expect } from '@playwright/test'
import { expectTheme, follow, hydrated, radio, saveChoice, watchConsole } from '../support/browser'

const background = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor)

/** Acme, on the first byte and in the browser. `url` gives the address of a path in the app. */
export async function expectThemedTenant(page, url) {
  const problems = await watchConsole(page)
  await saveChoice(page.context(), url('/'), 'dark')
  const response = await page.goto(url('/'))
  const [head] = (await response.text()).split('</head>')
  expect(response.status()).toBe(200)
  expect(head).toMatch(/<html[^>]* data-tenant="acme" data-theme="dark"/)
  expect(head).toMatch(/<style[^>]*>[^<]*--primary:#e11d48/)

  await hydrated(page)
  await expect(radio(page, 'Dark')).toBeChecked()
  await expect(page.locator('.tincture-switcher')).toHaveCSS('display', 'inline-flex')
  const dark = await background(page.locator('body'))
  await radio(page, 'Light').check()
  await expectTheme(page, 'light')
  await expect(page.locator('body')).not.toHaveCSS('background-color', dark)
  await expect(page.locator('.bg-primary')).toHaveCSS('background-color', 'rgb(225, 29, 72)')

  const whoami = await page.evaluate(async (url) => (await fetch(url)).text(), url('/whoami'))
  expect(whoami).toBe('acme light')
  expect(problems).toEqual([])
}

export async function expectSwitchWithoutScripts(browser, url) {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(url('/'))
  await radio(page, 'Dark').check()
  await page.getByRole('button', { name: 'Apply' }).click()
  await expectTheme(page, 'dark')
  await expect(page).toHaveURL(url('/'))
  await page.close()
}

/** Forced routes and icons, which are what imports `next/navigation` and `next/og`. */
export async function expectExtras(page, url) {
  await page.goto(url('/'))
  await hydrated(page)
  await expectTheme(page, 'light')
  await follow(page, '/launch')
  await expectTheme(page, 'dark')
  await expect(page).toHaveURL(url('/launch'))

  const icon = await page.goto(await page.locator('link[sizes="48x48"]').evaluate(({ href }) => href))
  expect(icon.headers()['content-type']).toBe('image/png')
}
