import { expect, test } from '@playwright/test'
import {
  allIn,
  expectTheme,
  follow,
  holdResponses,
  hook,
  html,
  nextFrames,
  open,
  press,
  radio,
  readLook,
  recordFrames,
  saveChoice,
  savedChoice,
  watchConsole,
  watchRequests,
} from './support/browser'
import { demo, fixture } from './support/sites'

const isChoice = (request) => request.url().endsWith('/_tincture/theme')

test('a toggle survives a reload, in a host-only cookie that lasts a year', async ({ page, context }) => {
  await open(page, demo('acme'))
  await radio(page, 'Dark').check()
  await page.reload()
  await expectTheme(page, 'dark')
  const [cookie] = await context.cookies()
  expect(cookie).toMatchObject({
    name: 'theme',
    value: 'dark',
    domain: 'acme.localhost',
    path: '/',
    sameSite: 'Lax',
  })
  expect((cookie.expires - Date.now() / 1000) / 86_400).toBeCloseTo(365, 0)
})

test('a toggle is instant, refetches no page and keeps typed text', async ({ page }) => {
  await open(page, fixture('a'))
  await page.getByLabel('Note').fill('half a thought')
  const fetched = watchRequests(
    page,
    (request) =>
      request.isNavigationRequest() || (request.headers().rsc && !request.headers()['next-router-prefetch']),
  )
  const applied = await radio(page, 'Dark').evaluate(
    (input) => (input.click(), document.documentElement.dataset.theme),
  )
  expect(applied).toBe('dark')
  await nextFrames(page)
  expect(fetched).toEqual([])

  for (const button of ['Refresh', 'Stay']) {
    const before = await page.getByTestId('rendered').textContent()
    await press(page, button)
    await expect(page.getByTestId('rendered')).not.toHaveText(before)
  }
  await follow(page, '/other')
  await expect(page.getByRole('heading')).toHaveText('other page of a')
  await expect(page.getByLabel('Note')).toHaveValue('half a thought')
  await expectTheme(page, 'dark')
})

test('other tabs of the tenant follow and write nothing; another tenant is untouched', async ({
  page,
  context,
}) => {
  const [sameTenant, otherTenant] = [await context.newPage(), await context.newPage()]
  await sameTenant.addInitScript(() => {
    const cookie = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
    window.writes = []
    Object.defineProperty(document, 'cookie', { get: cookie.get, set: (value) => window.writes.push(value) })
  })
  const sent = watchRequests(sameTenant, isChoice)
  await open(sameTenant, fixture('a'))
  await open(otherTenant, fixture('b'))
  await open(page, fixture('a'))
  await radio(page, 'Dark').check()
  await expect(radio(sameTenant, 'Dark')).toBeChecked()
  await expectTheme(sameTenant, 'dark')
  expect([...sent, ...(await sameTenant.evaluate(() => window.writes))]).toEqual([])
  await otherTenant.reload()
  await expectTheme(otherTenant, 'system')
})

test('a slow page, rendered for an older choice, does not bring it back', async ({ page, context }) => {
  const frames = await recordFrames(page)
  await open(page, fixture('a'))
  await radio(page, 'Dark').check()
  const slow = await holdResponses(page, ({ url }) => url.includes('_rsc'))
  await press(page, 'Refresh')
  await slow.arrived()
  await radio(page, 'Light').check()
  await frames()
  await page.evaluate(() => (window.looks = []))
  await slow.release()
  await expect(page.getByRole('heading')).toContainText('a dark')
  expect(await frames()).toEqual([allIn('light')])
  expect(await savedChoice(context, fixture('a'))).toBe('light')
})

test('the request for an older choice is cancelled by a newer one', async ({ page, context }) => {
  await open(page, fixture('a'))
  await page.route('**/_tincture/theme', (route) =>
    route.request().postData() === 'theme=dark' ? undefined : route.continue(),
  )
  const [sent, cancelled] = [page.waitForRequest(isChoice), page.waitForEvent('requestfailed', isChoice)]
  await radio(page, 'Dark').check()
  await sent
  await radio(page, 'Light').check()
  expect((await cancelled).postData()).toBe('theme=dark')
  expect(await savedChoice(context, fixture('a'))).toBe('light')
})

test('across a locale switch and a revived provider, all agree on the newest choice', async ({
  page,
  context,
}) => {
  const problems = await watchConsole(page)
  await open(page, fixture('a', '/en/intl'))
  for (const [locale, choice, name] of [
    ['de', 'dark', 'Dark'],
    ['en', 'light', 'Light'],
    ['de', 'system', 'System'],
  ]) {
    await radio(page, name).check()
    await follow(page, `/${locale}/intl`)
    await expect(html(page)).toHaveAttribute('lang', locale)
    await expectTheme(page, choice)
    await expect.poll(async () => (await hook(page)).theme).toBe(choice)
    expect(await savedChoice(context, fixture('a'))).toBe(choice)
    expect(await page.locator('meta[name=theme-color]').count()).toBe(choice === 'system' ? 2 : 1)
  }
  expect(problems).toEqual([])
})

test('the server sets the cookie too', async ({ page }) => {
  await open(page, fixture('a'))
  const answer = page.waitForResponse((response) => isChoice(response.request()))
  await radio(page, 'Dark').check()
  expect(await (await answer).headerValue('set-cookie')).toBe(
    'theme=dark; Path=/; Max-Age=31536000; SameSite=Lax',
  )
})

test('with cookies and storage blocked, the switch holds for the open page', async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Blocked', 'SecurityError')
    }
    Object.defineProperty(document, 'cookie', { get: refuse, set: refuse })
    Object.defineProperty(window, 'localStorage', { get: refuse })
  })
  const problems = await watchConsole(page)
  await open(page, fixture('a', '/classy'))
  await radio(page, 'Dark').check()
  const before = await page.getByTestId('rendered').textContent()
  await press(page, 'Refresh')
  await expect(page.getByTestId('rendered')).not.toHaveText(before)
  await expectTheme(page, 'dark')
  expect(problems).toEqual([])
})

test('a Server Action sets the theme, here and in other tabs', async ({ page, context }) => {
  const other = await context.newPage()
  await open(other, fixture('a'))
  await open(page, fixture('a'))
  await press(page, 'Go midnight')
  await expect(page.getByRole('heading')).toHaveText('a midnight #020617')
  await expect(radio(page, 'Midnight')).toBeChecked()
  await expectTheme(other, 'midnight')
})

test('an updater, the cycle, the picker and clearing each move the choice', async ({ page, context }) => {
  await open(page, fixture('a'))
  for (const [button, theme] of [
    ['Flip', 'dark'],
    ['Cycle', 'midnight'],
    ['Cycle', 'system'],
    ['Cycle', 'light'],
  ]) {
    await press(page, button)
    await expectTheme(page, theme)
  }
  await radio(page, 'Midnight').check()
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(2, 6, 23)')
  await press(page, 'Clear')
  await expectTheme(page, 'system')
  await expect.poll(() => savedChoice(context, fixture('a'))).toBeUndefined()
})

test('system follows the OS as it changes, to the themes that the tenant names', async ({ page }) => {
  await open(page, fixture('night'))
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect
    .poll(() => hook(page))
    .toMatchObject({ theme: 'system', systemTheme: 'dark', resolvedTheme: 'midnight' })
  await expect(page.locator('body')).toHaveCSS('background-color', 'oklch(0.2 0.05 270)')
})

test('a tenant that turns system off does not offer it', async ({ page, context }) => {
  await saveChoice(context, fixture('plain'), 'system')
  await open(page, fixture('plain'))
  await expect(radio(page, 'System')).toHaveCount(0)
  expect(await page.evaluate(readLook)).toBe(allIn('dark'))
})
