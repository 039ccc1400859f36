import { expect, test } from '@playwright/test'
import { expectTheme, html, hydrated, open, press, radio, savedChoice } from './support/browser'
import { demo } from './support/sites'

const link = (page, name) => page.getByRole('link', { name, exact: true }).first()

test('the skip link adds no entry to the history, so Back still changes the page', async ({ page }) => {
  await open(page, demo('acme'))
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('main')).toBeFocused()
  const heading = await page.getByRole('heading', { level: 1 }).textContent()
  await link(page, 'Components').click()
  await expect(page).toHaveURL(demo('acme', '/components'))
  await page.goBack()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading)
})

test('a theme and a palette that are chosen before the scripts arrive are applied', async ({
  page,
  context,
}) => {
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route(/\/_next\/static\/.*\.js/, (route) => held.then(() => route.continue()))
  await page.goto(demo('acme'), { waitUntil: 'commit' })
  await radio(page, 'Dark').check()
  await press(page, 'Colours')
  await radio(page, 'Moss').check()
  release()
  await hydrated(page)
  await expectTheme(page, 'dark')
  await expect(html(page)).toHaveAttribute('data-palette', 'moss')
  await expect(radio(page, 'Dark')).toBeChecked()
  expect(await savedChoice(context, demo('acme'))).toBe('dark')
})

test('the header offers the named themes, and shows the one that is active', async ({ page }) => {
  await open(page, demo('globex'))
  await press(page, 'More themes')
  await radio(page, 'Midnight').check()
  await expectTheme(page, 'midnight')
  await expect(page.getByRole('banner').getByRole('button', { name: 'midnight' })).toBeVisible()
})

test('the search box filters the gallery, follows Back, and gets the focus from "Show everything"', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await open(page, demo('acme', '/components?q=badge'))
  const [search, sections] = [page.getByRole('searchbox'), page.locator('main h2:visible')]
  await expect(sections.first()).toContainText(/badge/i)
  const found = await sections.count()
  expect((await search.boundingBox()).width).toBeGreaterThan(110)

  await search.fill('no such thing')
  await link(page, 'Show everything').click()
  await expect(search).toBeFocused()
  await expect(page).toHaveURL(demo('acme', '/components'))
  expect(await sections.count()).toBeGreaterThan(found)
  await page.goBack()
  await expect(search).toHaveValue(new URL(page.url()).searchParams.get('q'))
})

test('the sticky header never covers the focused control', async ({ page }) => {
  await open(page, demo('acme', '/components'))
  await page.getByRole('main').getByRole('button').last().focus()
  const { height } = await page.getByRole('banner').boundingBox()
  const focused = page.locator('main :focus')
  const tops = []
  while (await focused.count()) {
    tops.push((await focused.boundingBox()).y)
    await page.keyboard.press('Shift+Tab')
  }
  expect(tops.length).toBeGreaterThan(10)
  expect(Math.min(...tops)).toBeGreaterThanOrEqual(height)
})

test('a missing page has its own title, and an unknown host links to the root site', async ({ page }) => {
  await page.goto(demo('acme', '/nowhere'))
  await expect(page).toHaveTitle(/^Page not found/)
  await page.goto(demo('nobody'))
  await page.getByRole('link').click()
  await expect(page).toHaveURL(demo(''))
})
