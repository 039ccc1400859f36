import { expect, test } from '@playwright/test'
import { wcagContrast } from 'culori'
import { resolveBrand } from '../lib'
import {
  allIn,
  expectTheme,
  html,
  hydrated,
  open,
  press,
  radio,
  readLook,
  saveChoice,
} from './support/browser'
import { computed, printedColors } from './support/colors'
import { FIXTURE_PORT } from './support/ports'
import { fixture } from './support/sites'

const { light, dark } = resolveBrand({ color: '#e11d48' }).themes
const [LIGHT_LOGO, DARK_LOGO] = ['#ff0000', '#00ff00']

const shownLogo = (page) => page.getByAltText('Logo').evaluate((image) => image.currentSrc.split('/').pop())

function expectReadableOnPaper({ text }) {
  expect(text).not.toEqual([])
  expect(text.filter((color) => wcagContrast(color, 'white') < 4.5)).toEqual([])
}

/** Chromium 150 does not, and then nothing can put an image that is not loaded yet in a first PDF. */
async function waitsForImagesInPrint(context) {
  const page = await context.newPage()
  await page.goto(fixture('a', '/other'))
  await page.setContent(`<picture><source media="screen" srcset="/dark.svg?probe"><img src="/light.svg?probe"></picture>
    <script>addEventListener('beforeprint', () => (new Image().src = '/light.svg?probe'))</script>`)
  const { fills } = await printedColors(page)
  await page.close()
  return fills.includes(LIGHT_LOGO)
}

test.describe('in print', () => {
  for (const choice of ['dark', 'midnight', 'system']) {
    test(`a ${choice} page has the light theme's tokens, dark: and images`, async ({ page, context }) => {
      await page.emulateMedia({ colorScheme: 'dark' })
      await saveChoice(context, fixture('a'), choice)
      await open(page, fixture('a', '/image'))
      expect(await shownLogo(page)).toBe('dark.svg')
      await page.emulateMedia({ media: 'print' })
      await expect.poll(() => page.evaluate(readLook)).toBe(allIn('light'))
      await expect.poll(() => shownLogo(page)).toBe('light.svg')
    })
  }

  test('the PDF of a dark page has dark text and the light logo', async ({ page, context }) => {
    await saveChoice(context, fixture('a'), 'dark')
    await open(page, fixture('a', '/image'))
    // The page hydrates after the layout's controls do, and only then does the image listen.
    const devtools = await context.newCDPSession(page)
    const query = { expression: "'beforeprint' in getEventListeners(window)", includeCommandLineAPI: true }
    await expect.poll(async () => (await devtools.send('Runtime.evaluate', query)).result.value).toBe(true)
    if (!(await waitsForImagesInPrint(context))) {
      // The event alone must fetch the image, which this browser then has in time.
      const fetched = page.waitForResponse('**/light.svg')
      await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
      await (await fetched).finished()
    }
    const printed = await printedColors(page)
    expectReadableOnPaper(printed)
    expect(printed.fills).toContain(LIGHT_LOGO)
    expect(printed.fills).not.toContain(DARK_LOGO)
  })

  test("every scope is light, another tenant's too", async ({ page, context }) => {
    await saveChoice(context, fixture('a'), 'dark')
    await open(page, fixture('a', '/scopes'))
    await page.emulateMedia({ media: 'print' })
    await expect(page.locator('[data-probe]')).toHaveCount(9)
    for (const probe of await page.locator('[data-probe]').all()) {
      await expect(probe).toHaveCSS('color-scheme', 'light')
      await expect(probe).toHaveCSS('text-decoration-line', 'none')
    }
  })

  for (const [setUp, path] of [
    ["attribute: 'class'", '/classy/invoice'],
    ['a stylesheet of its own', '/skipped-stylesheet'],
    ['a dark switch of its own', '/skipped-own-switch'],
    ['daisyUI', '/skipped-daisy'],
  ]) {
    test(`an app with ${setUp} prints light, and is dark again afterwards`, async ({ page, context }) => {
      await page.emulateMedia({ colorScheme: 'dark' })
      await saveChoice(context, fixture('a'), 'dark')
      await open(page, fixture('a', path))
      const heading = page.getByRole('heading')
      const onScreen = await heading.evaluate((element) => getComputedStyle(element).color)
      expect(wcagContrast(onScreen, 'black')).toBeGreaterThan(10)

      expect((await printedColors(page)).text).toContain(light.tokens.foreground)
      await expect(heading).toHaveCSS('color', onScreen)
      // Real printing also turns the OS's scheme light, on which the provider writes the choice again.
      await page.emulateMedia({ media: 'print' })
      await expect(heading).toHaveCSS('color', await computed(page, light.tokens.foreground))
      await page.emulateMedia({ colorScheme: 'light' })
      await page.evaluate(() => dispatchEvent(new Event('focus')))
      await expect(heading).toHaveCSS('color', await computed(page, light.tokens.foreground))
    })

    test(`without JavaScript, an app with ${setUp} keeps the background behind its light text`, async ({
      browser,
    }) => {
      const page = await browser.newPage({ javaScriptEnabled: false })
      await saveChoice(page.context(), fixture('a'), 'dark')
      await page.goto(fixture('a', path))
      expect((await printedColors(page)).fills).toContain(dark.tokens.background)
      await page.close()
    })
  }
})

for (const [choice, palette] of [
  ['dark', 'light'],
  ['light', 'dark'],
  ['midnight', 'dark'],
]) {
  test(`under a ${palette} forced palette, images and dark: suit it and not the choice of ${choice}`, async ({
    page,
    context,
  }) => {
    await page.emulateMedia({ forcedColors: 'active', colorScheme: palette })
    await saveChoice(context, fixture('a'), choice)
    await open(page, fixture('a', '/image'))
    expect(await shownLogo(page)).toBe(`${palette}.svg`)
    const line = palette === 'dark' ? 'underline' : 'none'
    await expect(page.locator('output')).toHaveCSS('text-decoration-line', line)
  })
}

test("in another site's frame, a choice survives a reload, and stays out of the site's own tab", async ({
  page,
}) => {
  const framed = fixture('framed', '/framed')
  await page.goto(`http://127.0.0.1:${FIXTURE_PORT}/skipped-stylesheet`)
  await page.evaluate(
    (src) => document.body.append(Object.assign(document.createElement('iframe'), { src })),
    framed,
  )
  const frame = page.frameLocator('iframe')
  async function reload() {
    const handle = await page.locator('iframe').elementHandle()
    await (await handle.contentFrame()).goto(framed)
    await hydrated(frame)
  }

  await expectTheme(frame, 'system')
  await hydrated(frame)
  const saved = page.waitForResponse(/_tincture\/theme/)
  await radio(frame, 'Dark').check()
  expect((await saved).status()).toBe(204)
  await reload()
  await expectTheme(frame, 'dark')

  await press(frame, 'Go light')
  await expectTheme(frame, 'light')
  await reload()
  await expectTheme(frame, 'light')

  await page.goto(framed)
  await expect(html(page)).toHaveAttribute('data-theme', 'system')
})
