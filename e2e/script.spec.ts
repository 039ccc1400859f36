import { expect, test } from '@playwright/test'
import { themeScript } from '../lib/client/script'
import {
  allIn,
  expectTheme,
  html,
  open,
  radio,
  recordFrames,
  saveChoice,
  savedChoice,
} from './support/browser'
import { fixture, send } from './support/sites'

test('after bundling, the script is the same fixed string for every tenant, within 532 bytes', async () => {
  for (const tenant of ['a', 'plain']) {
    const { text } = await send(fixture(tenant, '/classy'))
    const [, attributes, code] = text.match(/<script([^>]*data-options[^>]*)>(.*?)<\/script>/)
    expect(code).toBe(themeScript)
    expect(attributes).toMatch(/data-cfasync="false".*nonce="/)
  }
  expect(Buffer.byteLength(themeScript)).toBeLessThanOrEqual(532)
})

for (const [os, value] of [
  ['dark', 'dark'],
  ['light', 'day'],
]) {
  test(`the script alone resolves system to the mapped class on a ${os} OS`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: os })
    await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
    await page.goto(fixture('a', '/classy'))
    await expect(html(page)).toHaveClass(value)
    await expect(html(page)).toHaveAttribute('data-mode', value)
    await expectTheme(page, 'system')
  })
}

test("a switch replaces the theme's class and leaves others", async ({ page, context }) => {
  await saveChoice(context, fixture('a'), 'dark')
  expect((await send(fixture('a', '/classy'), { headers: { cookie: 'theme=dark' } })).text).toMatch(
    /<html[^>]* class="dark"/,
  )
  await open(page, fixture('a', '/classy'))
  await html(page).evaluate((root) => root.classList.add('mine'))
  await radio(page, 'Light').check()
  await expect(html(page)).toHaveClass('mine day')
})

test('a choice that next-themes saved moves into the cookie with no flash', async ({ page, context }) => {
  await page.goto(fixture('a', '/light.svg'))
  await page.evaluate(() => localStorage.setItem('theme', 'dark'))
  const frames = await recordFrames(page)
  await open(page, fixture('a', '/classy'))
  expect(await frames()).toEqual([allIn('dark')])
  expect(await savedChoice(context, fixture('a'))).toBe('dark')
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
})
