import { randomUUID } from 'node:crypto'
import { expect, test } from '@playwright/test'
import { expectTheme, follow, html, open, press, radio, savedChoice, watchConsole } from './support/browser'
import { fixture, send } from './support/sites'

const HOME = fixture('account', '/account')
const ENDPOINT = fixture('account', '/_tincture/theme')

const setCookie = (context, name, value) => context.addCookies([{ name, value, url: new URL(HOME).origin }])
const chooseElsewhere = (user, body) =>
  send(ENDPOINT, { method: 'PUT', headers: { cookie: `user=${user}` }, body })
const themeOnNewDevice = async (user) => (await send(HOME, { headers: { cookie: `user=${user}` } })).theme

async function signIn(page, user) {
  await page.getByLabel('User').fill(user)
  await press(page, 'Sign in')
  await follow(page, '/account')
}

test('a choice is in the first byte on a new device, and an open page follows at its next link', async ({
  page,
  context,
}) => {
  const problems = await watchConsole(page)
  const user = randomUUID()
  await setCookie(context, 'user', user)
  await open(page, HOME)
  await radio(page, 'Dark').check()
  await expect.poll(() => themeOnNewDevice(user)).toBe('dark')

  await chooseElsewhere(user, 'palette=ocean')
  await follow(page, '/account/next')
  await expect(html(page)).toHaveAttribute('data-palette', 'ocean')
  await chooseElsewhere(user, 'theme=light')
  await follow(page, '/account')
  await expect(radio(page, 'Light')).toBeChecked()
  await expectTheme(page, 'light')
  expect(problems).toEqual([])
})

test("signing in and out by Server Actions shows each person's own choice", async ({ page, context }) => {
  const [first, second] = [randomUUID(), randomUUID()]
  await chooseElsewhere(first, 'theme=dark')
  await open(page, HOME)
  await page.getByLabel('User').fill(first)
  await press(page, 'Sign in')
  await expect.poll(() => savedChoice(context, HOME)).toBe('dark')
  await expectTheme(page, 'dark')

  await follow(page, '/account')
  await press(page, 'Sign out')
  await expect.poll(() => savedChoice(context, HOME)).toBeUndefined()
  await expectTheme(page, 'system')

  await signIn(page, second)
  expect(await themeOnNewDevice(second)).toBe('system')
  await press(page, 'Go light')
  await expect.poll(() => themeOnNewDevice(second)).toBe('light')
  expect(await themeOnNewDevice(first)).toBe('dark')
})

test('a page opens while the account is down, and catches up with one that is slow', async ({
  page,
  context,
}) => {
  const user = randomUUID()
  await chooseElsewhere(user, 'theme=dark')
  const down = await send(HOME, { headers: { cookie: `user=${user}; trouble=down; theme=light` } })
  expect(down).toMatchObject({ status: 200, theme: 'light' })

  await setCookie(context, 'user', user)
  await setCookie(context, 'trouble', 'slow')
  const response = await page.goto(HOME)
  expect(await response.text()).toMatch(/<html[^>]* data-theme="system"/)
  await expectTheme(page, 'dark')
})

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false })

  test('a choice is saved', async ({ page, context }) => {
    const user = randomUUID()
    await setCookie(context, 'user', user)
    await page.goto(HOME)
    await radio(page, 'Dark').check()
    await page.getByRole('button', { name: 'Apply' }).first().click()
    await expectTheme(page, 'dark')
    expect(await themeOnNewDevice(user)).toBe('dark')
  })
})

test('the page of an app with no account and no embed has nothing of either', async () => {
  expect((await send(HOME)).text).toContain('currententrychange')
  expect((await send(fixture('a', '/widget'))).text).toContain('tincture:theme')
  expect((await send(fixture('a'))).text).not.toMatch(/currententrychange|tincture:theme/)
})
