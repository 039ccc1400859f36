import { expect, test } from '@playwright/test'
import sharp from 'sharp'
import {
  expectTheme,
  hook,
  html,
  hydrated,
  open,
  press,
  radio,
  saveChoice,
  watchConsole,
} from './support/browser'
import { FIXTURE_PORT } from './support/ports'
import { fixture, send } from './support/sites'

// An emulated OS scheme would outrank the framing page's.
test.use({ colorScheme: null })

const CUSTOMER = `http://127.0.0.1:${FIXTURE_PORT}/skipped-stylesheet`
const GREEN = [0, 255, 0]

/** Frames `src` over a green page, and waits for its `load`. */
async function addFrame(page, src, scheme = 'light') {
  await page.evaluate(
    ([src, scheme]) =>
      new Promise((onload) => {
        const frame = Object.assign(document.createElement('iframe'), {
          src,
          onload,
          width: 900,
          height: 600,
        })
        document.documentElement.style.cssText = `color-scheme:${scheme};background:#0f0`
        document.body.style.background = 'none'
        document.body.append(frame)
      }),
    [src, scheme],
  )
  return page.frameLocator('iframe')
}

const post = (page, theme, type = 'tincture:theme') =>
  page.evaluate((message) => frames[0].postMessage(message, '*'), { type, theme })

/** `seen` is set by the fixture's own middleware, when a link is prefetched. */
const ourCookies = async (context) =>
  (await context.cookies()).filter(({ name }) => name !== 'seen').map(({ name, value }) => `${name}=${value}`)

async function cornerOfFrame(page) {
  const shot = await page.locator('iframe').screenshot()
  return [
    ...(await sharp(shot)
      .extract({ left: 860, top: 570, width: 1, height: 1 })
      .removeAlpha()
      .raw()
      .toBuffer()),
  ]
}

test("the first byte has the query's theme or the tenant's default, whatever the cookies say", async () => {
  const headers = { cookie: 'theme=light; palette=ocean' }
  const cases = [
    [fixture('a', '/widget?theme=midnight'), 'midnight'],
    [fixture('', '/t/a/widget?theme=midnight'), 'midnight'],
    [fixture('colorful', '/widget'), 'system'],
    [fixture('b', '/widget?theme=midnight'), 'system'],
    [fixture('plain', '/widget'), 'dark'],
    [fixture('plain', '/widget?theme=%22%3E%3Cb%3E'), 'dark'],
  ]
  for (const [url, theme] of cases) {
    const response = await send(url, { headers })
    expect(response, url).toMatchObject({ status: 200, theme })
    expect(response.headers['set-cookie'], url).toBeUndefined()
    expect(response.text, url).not.toMatch(/<html[^>]* data-palette/)
  }
})

test('with no query a widget follows the page that frames it, and then its messages', async ({ page }) => {
  const problems = await watchConsole(page)
  await page.goto(CUSTOMER)
  const frame = await addFrame(page, fixture('a', '/widget'), 'dark')
  await expect(html(frame)).toHaveCSS('color-scheme', 'dark')
  await page.evaluate(() => (document.documentElement.style.colorScheme = 'light'))
  await expect(html(frame)).toHaveCSS('color-scheme', 'light')

  await post(page, 'midnight')
  await expectTheme(frame, 'midnight')
  await post(page, 'light', 'another:theme')
  await html(frame).evaluate(() => postMessage({ type: 'tincture:theme', theme: 'light' }, '*'))
  await press(frame, 'Refresh')
  expect(await hook(frame)).toMatchObject({ theme: 'midnight', scheme: 'dark' })
  await post(page, 'sepia')
  await expectTheme(frame, 'system')
  expect(problems).toEqual([])
})

test('a message that comes before React has started is not lost', async ({ page }) => {
  await page.goto(CUSTOMER)
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(/a\.localhost.*\/_next\/static\/.*\.js/, (route) => released.then(() => route.continue()))
  const loaded = addFrame(page, fixture('a', '/widget?theme=light'))
  const frame = page.frameLocator('iframe')
  await expect(radio(frame, 'Light')).toBeChecked()
  await post(page, 'dark')
  release()
  await loaded
  await expectTheme(frame, 'dark')
})

for (const path of ['/widget', '/classy/widget']) {
  test(`${path} touches no cookie, and leaves the app's own tab alone`, async ({ page, context }) => {
    await saveChoice(context, fixture('colorful'), 'light')
    const app = await context.newPage()
    await open(app, fixture('colorful'))
    await page.addInitScript(() => {
      window.cookieUses = 0
      const count = () => (window.cookieUses++, '')
      if (window !== top) Object.defineProperty(document, 'cookie', { get: count, set: count })
    })
    await page.goto(fixture('colorful', '/skipped-stylesheet'))
    const frame = await addFrame(page, fixture('colorful', `${path}?theme=system`), 'dark')
    await hydrated(frame)
    expect(await hook(frame)).toMatchObject({ theme: 'system', resolvedTheme: 'dark' })
    await radio(frame, 'Dark').check()
    expect(await hook(frame)).toMatchObject({ theme: 'dark' })

    expect(await html(frame).evaluate(() => window.cookieUses)).toBe(0)
    expect(await ourCookies(context)).toEqual(['theme=light'])
    await expectTheme(app, 'light')
  })
}

test("setTheme in a widget's Server Action sets no cookie", async ({ page, context }) => {
  await open(page, fixture('a', '/widget?theme=dark'))
  const answered = page.waitForResponse((response) => response.request().method() === 'POST')
  await press(page, 'Go light')
  expect((await answered).status()).toBe(200)
  expect(await ourCookies(context)).toEqual([])
})

test("the customer's page shows through a transparent widget, in either theme", async ({ page }) => {
  await page.goto(CUSTOMER)
  const frame = await addFrame(page, fixture('a', '/widget?background=transparent&theme=light'))
  expect(await cornerOfFrame(page)).toEqual(GREEN)
  for (const scheme of ['light', 'dark']) {
    await page.evaluate((scheme) => (document.documentElement.style.colorScheme = scheme), scheme)
    for (const theme of ['system', 'midnight']) {
      await post(page, theme)
      await expectTheme(frame, theme)
      await expect.poll(() => cornerOfFrame(page), `${theme} on ${scheme}`).toEqual(GREEN)
    }
  }
  await expect(frame.locator('body')).toHaveCSS('color-scheme', 'dark')
})

test("the manual's remedy makes a third party's frame transparent on a dark page", async ({ page }) => {
  await page.goto(CUSTOMER)
  await addFrame(page, 'data:text/html,<!doctype html>Chat', 'dark')
  await expect.poll(() => cornerOfFrame(page)).toEqual([255, 255, 255])
  await page.addStyleTag({ content: 'iframe { color-scheme: light }' })
  await expect.poll(() => cornerOfFrame(page)).toEqual(GREEN)
})
