import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { expectTheme, press, watchConsole, watchNetwork, watchRequests } from './support/browser'
import { button, expectLive, field, openEditor, openTab, pane, paneButton, select } from './support/editor'
import { test } from './support/studio'

const ROSE = 'rgb(225, 29, 72)'
const FAINT = {
  color: '#e11d48',
  themes: { light: { tokens: { primary: '#ffffff', 'primary-foreground': '#eeeeee' } } },
}
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#0f766e"/></svg>'
const FONT = 'node_modules/@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2'

test('the preview follows a drag with no request, as one undo step, with a clean console', async ({
  page,
  app,
}) => {
  const problems = await watchConsole(page)
  await openEditor(page, app)
  // After a client-side navigation, the server's nonce is no longer the document's.
  await page.getByRole('link', { name: 'Settings' }).click()
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible()
  await page.reload()
  const networkQuiet = watchNetwork(page)
  await page.getByRole('link', { name: 'Brand', exact: true }).click()
  await expect(field(page, 'Brand colour')).toBeEnabled()
  await networkQuiet()

  const requests = watchRequests(page, (request) => request.resourceType() !== 'font')
  const { x, y, width } = await page.getByRole('slider', { name: 'Hue' }).boundingBox()
  const seen = new Set()
  await page.mouse.move(x + 30, y + 12)
  await page.mouse.down()
  for (const share of [0.3, 0.5, 0.7]) {
    await page.mouse.move(x + width * share, y + 12, { steps: 3 })
    seen.add(await paneButton(page, 'dark').evaluate((node) => getComputedStyle(node).backgroundColor))
  }
  await page.mouse.up()
  expect(seen.size).toBe(3)
  expect(requests).toEqual([])

  await press(page, 'Undo')
  await expect(paneButton(page, 'light')).toHaveCSS('background-color', ROSE)
  await expect(button(page, 'Undo')).toBeDisabled()
  expect(problems).toEqual([])
})

test('a token is derived, set, reset and undone, and bad text changes nothing', async ({ page, app }) => {
  await openEditor(page, app, { color: '#e11d48', tokens: { chart: { 1: 'gold' } } })
  await openTab(page, 'Tokens')
  const row = (name) => page.getByRole('group', { name, exact: true })
  await expect(row('chart-1 Set for all themes')).toBeVisible()
  await expect(row('primary Derived')).toBeVisible()

  await field(page, 'primary').fill('rgb(0 0 128)')
  await expect(row('primary Set for light')).toBeVisible()
  await field(page, 'primary').fill('red; }')
  await expect(row('primary Set for light').getByRole('alert')).toContainText('"red; }"')
  await expect(paneButton(page, 'light')).toHaveCSS('background-color', 'rgb(0, 0, 128)')
  await expect(paneButton(page, 'dark')).not.toHaveCSS('background-color', 'rgb(0, 0, 128)')

  await press(page, 'Reset primary')
  await expect(field(page, 'primary')).toHaveValue('#e11d48')
  await press(page, 'Undo')
  await expect(field(page, 'primary')).toHaveValue('rgb(0 0 128)')

  await select(page, 'Changes go to').selectOption('All themes')
  await field(page, 'primary').fill('teal')
  await expect(paneButton(page, 'dark')).toHaveCSS('background-color', 'rgb(0, 128, 128)')

  await openTab(page, 'Brand')
  await press(page, 'Derive colours again')
  await expect(paneButton(page, 'light')).toHaveCSS('background-color', ROSE)
})

test('a logo, its colour, a radius and an uploaded font reach the preview', async ({ page, app }) => {
  const problems = await watchConsole(page)
  const tenant = await openEditor(page, app)
  await page
    .getByLabel('Logo', { exact: true })
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) })
  await press(page, 'Use #0f766e')
  await field(page, 'Radius').fill('20px')
  await expect(paneButton(page, 'light')).toHaveCSS('background-color', 'rgb(15, 118, 110)')
  await expect(paneButton(page, 'dark')).toHaveCSS('border-radius', '16px')
  await expect(pane(page, 'dark').locator('img')).toHaveAttribute('src', /^\/assets\//)
  await expect(pane(page, 'dark')).toHaveCSS('color-scheme', 'dark')

  await openTab(page, 'Type')
  await page.getByLabel('Upload a font').setInputFiles(FONT)
  const isLoaded = (node) =>
    [...document.fonts].some(
      ({ family, status }) => status === 'loaded' && getComputedStyle(node).fontFamily.startsWith(family),
    )
  await expect.poll(() => paneButton(page, 'light').evaluate(isLoaded)).toBe(true)
  await press(page, 'Publish')
  await expectLive(page)
  expect((await tenant.read()).brand).toMatchObject({ color: '#0f766e', logo: {}, fonts: [{}] })
  expect(problems).toEqual([])
})

test('an extra theme, made the default, reaches the subdomain', async ({ page, app }) => {
  await openEditor(page, app)
  await openTab(page, 'Themes')
  await field(page, 'New theme').fill('Midnight')
  await press(page, 'Add theme')
  await select(page, 'Default theme').selectOption('midnight')
  await press(page, 'Edit midnight')
  await field(page, 'background').fill('#020617')
  await expect(pane(page, 'midnight')).toHaveCSS('background-color', 'rgb(2, 6, 23)')
  await press(page, 'Publish')

  await page.goto(await page.getByRole('link', { name: 'View site' }).getAttribute('href'))
  await expectTheme(page, 'midnight')
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(2, 6, 23)')
})

test('a failing pair takes a confirmation, and one click fixes it', async ({ page, app }) => {
  const tenant = await openEditor(page, app, FAINT)
  await field(page, 'Radius').fill('0px')
  await press(page, 'Publish')
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /primary-foreground on primary in light has a contrast of 1\.16:1/,
  ])
  await press(page, 'Cancel')
  expect((await tenant.read()).brand).toEqual(FAINT)
  await press(page, 'Publish')
  await press(page, 'Publish anyway')
  await expectLive(page)

  await openTab(page, 'Contrast')
  await press(page, 'Fix primary-foreground on primary in light')
  await expect(page.getByRole('tabpanel', { name: 'Contrast' })).toBeFocused()
  await expect(button(page, '1 warning')).toHaveCount(0)
  await press(page, 'Publish')
  await expectLive(page)
  expect((await tenant.read()).brand.themes.light.tokens['primary-foreground']).toBe('#767676')
})

test('the keyboard alone picks a colour, undoes, redoes and publishes', async ({ page, app }) => {
  const tenant = await openEditor(page, app)
  async function tabTo(target, key = 'Tab') {
    for (let turns = 0; turns < 40 && !(await target.evaluate((node) => node.matches(':focus'))); turns++)
      await page.keyboard.press(key)
    await expect(target).toBeFocused()
  }
  await tabTo(field(page, 'Brand colour'))
  await page.keyboard.insertText('teal')
  await page.keyboard.press('Control+z')
  await expect(field(page, 'Brand colour')).toHaveValue('#e11d48')
  await page.keyboard.press('Control+Shift+z')
  await expect(field(page, 'Brand colour')).toHaveValue('teal')

  await tabTo(page.getByRole('slider', { name: 'Hue' }))
  await page.keyboard.press('ArrowRight')
  await expect(field(page, 'Brand colour')).toHaveValue(/^#00/)
  await tabTo(page.getByRole('tab', { name: 'Brand' }), 'Shift+Tab')
  await page.keyboard.press('ArrowRight')
  await expect(field(page, 'Body font stack')).toBeVisible()
  await tabTo(button(page, 'Publish'), 'Shift+Tab')
  await page.keyboard.press('Enter')
  await expectLive(page)
  await expect(button(page, 'Publish')).toBeFocused()
  expect((await tenant.read()).brand.color).toMatch(/^#00/)
})

async function expectAccessible(page) {
  // The page has no frames, so axe needs no second page to join their results.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width)
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
]) {
  test.describe(`in ${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } })

    test('every panel passes axe and fits', async ({ page, app }) => {
      const themes = { ...FAINT.themes, ['long-name-'.repeat(3)]: { scheme: 'dark' } }
      await openEditor(page, app, { ...FAINT, themes })
      for (const name of ['Brand', 'Type', 'Tokens', 'Themes', 'Contrast']) {
        await openTab(page, name)
        await expectAccessible(page)
      }
    })

    test('the preview stays in view while editing, and the questions pass axe', async ({ page, app }) => {
      const tenant = await openEditor(page, app, FAINT)
      await field(page, 'Radius').fill('0px')
      for (const shown of [field(page, 'Radius'), paneButton(page, 'dark'), button(page, '1 warning')])
        await expect(shown).toBeInViewport()
      await tenant.write({ brand: { ...FAINT, tokens: { radius: '2px' } } })
      await press(page, 'Publish')
      await expectAccessible(page)
      await press(page, 'Publish anyway')
      await expect(button(page, 'Merge and publish')).toBeVisible()
      await expectAccessible(page)
    })
  })
}
