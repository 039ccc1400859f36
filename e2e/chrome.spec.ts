import { expect, test } from '@playwright/test'
import { resolveBrand } from '../lib'
import { follow, open, press, radio, saveChoice, watchRequests } from './support/browser'
import { cornerOf } from './support/colors'
import { demo, fixture, send } from './support/sites'

const { light, dark } = resolveBrand({ color: '#e11d48' }).themes

/** What a browser uses: the first tag whose media query matches. */
const chromeColor = (page) =>
  page.evaluate(
    () =>
      [...document.querySelectorAll('meta[name=theme-color]')].find(
        (meta) => matchMedia(meta.media || 'all').matches,
      )?.content,
  )
const expectChrome = (page, color) => expect.poll(() => chromeColor(page)).toBe(color)

test('theme-color is a pair under system, and follows a choice otherwise', async ({ page }) => {
  await open(page, fixture('a'))
  await expectChrome(page, light.tokens.background)
  await page.emulateMedia({ colorScheme: 'dark' })
  await expectChrome(page, dark.tokens.background)
  await radio(page, 'Light').check()
  await expectChrome(page, light.tokens.background)
  await radio(page, 'Midnight').check()
  await expectChrome(page, '#020617')
})

test('theme-color is opaque hex in the HTML, whatever form the token has', async () => {
  const { text } = await send(fixture('night'), { headers: { cookie: 'theme=midnight' } })
  expect(
    [...text.matchAll(/<meta name="theme-color"[^>]*content="([^"]*)"/g)].map((match) => match[1]),
  ).toEqual(['#0d142c'])
})

test("a page's viewport.themeColor wins, by link and with JavaScript off", async ({ page, browser }) => {
  await open(page, fixture('a'))
  await follow(page, '/chrome')
  await expectChrome(page, '#123456')
  await follow(page, '/other')
  await expectChrome(page, light.tokens.background)
  const scriptless = await browser.newPage({ javaScriptEnabled: false })
  await scriptless.goto(fixture('a', '/chrome'))
  await expectChrome(scriptless, '#123456')
})

test('a hook sets theme-color for a while', async ({ page }) => {
  await open(page, fixture('a'))
  await press(page, 'Alarm')
  await expectChrome(page, light.tokens.destructive)
  await radio(page, 'Dark').check()
  await expectChrome(page, dark.tokens.destructive)
  await press(page, 'Alarm')
  await expectChrome(page, dark.tokens.background)
})

test('theme-color can follow the section in view', async ({ page }) => {
  await open(page, fixture('a', '/sections'))
  const scrollInto = (id) => page.locator(id).evaluate((section) => scrollTo(0, section.offsetTop + 100))
  await scrollInto('#first')
  await expectChrome(page, '#e11d48')
  await scrollInto('#second')
  await expect.poll(() => chromeColor(page)).toMatch(/^#(f[d-f]){3}$/)
})

test('a page links to a manifest and PNG icons of the stated sizes', async ({ page }) => {
  await page.goto(fixture('a'))
  const href = (rel) => page.locator(`link[rel=${rel}]`).evaluate((link) => link.href)
  const url = await href('manifest')
  const manifest = JSON.parse((await send(url)).text)
  expect(manifest).toMatchObject({
    name: 'A <b>&</b>',
    theme_color: '#e11d48',
    background_color: light.tokens.background,
  })
  for (const { src, sizes } of [
    ...manifest.icons,
    { src: await href('apple-touch-icon'), sizes: '180x180' },
  ]) {
    const { bytes } = await send(new URL(src, url))
    expect(`${bytes.readUInt32BE(16)}x${bytes.readUInt32BE(20)}`).toBe(sizes)
  }
})

test('each demo tenant has a social image on its own host, in its colour', async () => {
  for (const [tenant, color] of Object.entries({ acme: '#e11d48', globex: '#0f766e', initech: '#2563eb' })) {
    const { text } = await send(demo(tenant, '/components'))
    const [, url] = text.match(/property="og:image" content="([^"]+)"/)
    expect(url).toContain(demo(tenant, '/opengraph-image'))
    expect(await cornerOf((await send(url)).bytes)).toBe(color)
  }
})

test('an oklch() token reaches ImageResponse as sRGB', async () => {
  expect(await cornerOf((await send(fixture('night', '/swatch'))).bytes)).toBe('#0d142c')
})

const pixelOf = (page, src, x) =>
  page.evaluate(
    async ([src, x]) => {
      const image = Object.assign(new Image(), { src })
      await image.decode()
      const canvas = document.createElement('canvas').getContext('2d')
      canvas.drawImage(image, 0, 0, 64, 64)
      return `#${[...canvas.getImageData(x, 32, 1, 1).data.slice(0, 3)].map((value) => value.toString(16).padStart(2, '0')).join('')}`
    },
    [src, x],
  )

test('icons show the logo, else a monogram, and the SVG has a dark variant', async ({ page }) => {
  await page.goto(fixture('a'))
  expect(await pixelOf(page, '/brand/icon.svg', 3)).toBe('#e11d48')
  expect(await pixelOf(page, '/brand/icon-192.png', 3)).toBe('#e11d48')
  await page.goto(fixture('b'))
  expect(await pixelOf(page, '/brand/icon.svg', 32)).toBe('#ff0000')
  expect(await pixelOf(page, '/brand/icon-192.png', 32)).toBe('#ff0000')
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto(fixture('a', '/brand/icon.svg'))
  await expect(page.locator('rect:visible')).toHaveAttribute('fill', dark.tokens.primary)
})

for (const javaScriptEnabled of [true, false]) {
  for (const [choice, os, shown] of [
    ['system', 'dark', 'dark'],
    ['system', 'light', 'light'],
    ['light', 'dark', 'light'],
    ['midnight', 'light', 'dark'],
  ]) {
    test(`a themed image downloads only ${shown} for ${choice} on ${os}, JavaScript ${javaScriptEnabled}`, async ({
      browser,
    }) => {
      const page = await browser.newPage({ javaScriptEnabled, colorScheme: os })
      await saveChoice(page.context(), fixture('a'), choice)
      const images = watchRequests(page, (request) => /(light|dark)\.svg$/.test(request.url()))
      await (javaScriptEnabled ? open(page, fixture('a', '/image')) : page.goto(fixture('a', '/image')))
      expect([...new Set(images)]).toEqual([fixture('a', `/${shown}.svg`)])
      await expect(page.getByAltText('Logo')).toHaveCSS('filter', shown === 'dark' ? /brightness/ : 'none')
    })
  }
}
