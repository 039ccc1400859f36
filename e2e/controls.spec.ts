import { expect, test } from '@playwright/test'
import { expectTheme, html, nextFrames, open, press, radio, saveChoice } from './support/browser'
import { demo, fixture } from './support/sites'

const toggle = (page) => page.getByRole('button', { name: 'Dark theme' })

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false, colorScheme: 'dark' })

  test('the switcher posts its form and returns to the same page', async ({ page }) => {
    await page.goto(demo('acme', '/components?q=button'))
    await radio(page, 'Light').check()
    await page.locator('header').getByRole('button', { name: 'Apply' }).click()
    await expectTheme(page, 'light')
    await expect(page).toHaveURL(demo('acme', '/components?q=button'))
  })

  test('the toggle leaves whichever scheme the OS gave, under a path prefix too', async ({ page }) => {
    await page.goto(fixture('', '/t/b/other'))
    await expect(toggle(page)).toHaveAttribute('aria-pressed', 'true')
    await toggle(page).click()
    await expectTheme(page, 'light')
    await expect(page).toHaveURL(fixture('', '/t/b/other'))
  })
})

test('the controls work by keyboard and show focus', async ({ page }) => {
  await open(page, fixture('a'))
  await page.keyboard.press('Tab')
  await expect(radio(page, 'System')).toBeFocused()
  await expect(radio(page, 'System')).toHaveCSS('outline-style', 'solid')
  await page.keyboard.press('ArrowLeft')
  await expectTheme(page, 'dark')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await expectTheme(page, 'light')
  await expect(toggle(page)).toBeFocused()
  await expect(toggle(page)).toHaveAttribute('aria-pressed', 'false')
})

test('in forced colours, the checked radio still stands out', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' })
  await open(page, fixture('a'))
  await expect(radio(page, 'System')).toHaveCSS('border-top-width', '2px')
  await expect(radio(page, 'Dark')).toHaveCSS('border-top-width', '0px')
})

test.describe('transitions', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      window.seen = { css: 0, view: 0 }
      addEventListener('transitionrun', () => window.seen.css++)
      const start = Document.prototype.startViewTransition
      Document.prototype.startViewTransition = function (change) {
        window.seen.view++
        return start.call(this, change)
      }
    }),
  )

  async function switchWith(page, effect) {
    await open(page, fixture('a', `/transitions?effect=${effect}`))
    await nextFrames(page)
    await press(page, 'Flip')
    await expectTheme(page, 'dark')
    await nextFrames(page)
    return page.evaluate(() => window.seen)
  }

  test('none fires on load', async ({ page, context }) => {
    await saveChoice(context, fixture('a'), 'dark')
    await open(page, fixture('a', '/transitions'))
    await nextFrames(page)
    expect(await page.evaluate(() => window.seen)).toEqual({ css: 0, view: 0 })
  })

  test("a page's own fire on a switch unless suppressed", async ({ page }) => {
    expect((await switchWith(page, '')).css).toBeGreaterThan(0)
  })

  test('they can be suppressed', async ({ page }) => {
    expect(await switchWith(page, 'none')).toEqual({ css: 0, view: 0 })
  })

  for (const [reducedMotion, view] of [
    ['no-preference', 1],
    ['reduce', 0],
  ]) {
    test(`a cross-fade runs ${view} View Transition where motion is ${reducedMotion}`, async ({ page }) => {
      await page.emulateMedia({ reducedMotion })
      expect(await switchWith(page, 'crossfade')).toEqual({ css: 0, view })
      await expect(html(page)).toHaveCSS('color-scheme', 'dark')
    })
  }
})
