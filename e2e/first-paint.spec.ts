import { expect, test } from '@playwright/test'
import {
  allIn,
  expectTheme,
  follow,
  hook,
  hydrated,
  nextFrames,
  open,
  paintHalfway,
  press,
  radio,
  readLook,
  recordFrames,
  saveChoice,
  savedChoice,
  watchConsole,
  watchRequests,
} from './support/browser'
import { demo, fixture, send } from './support/sites'

for (const choice of [undefined, 'light', 'dark', 'system', 'midnight']) {
  for (const os of ['light', 'dark']) {
    for (const javaScriptEnabled of [true, false]) {
      test.describe(`choice ${choice}, OS ${os}, JavaScript ${javaScriptEnabled}`, () => {
        test.use({ colorScheme: os, javaScriptEnabled })

        test('tokens, dark: and color-scheme agree from the first frame', async ({ page, context }) => {
          const expected = allIn({ light: 'light', dark: 'dark', midnight: 'dark' }[choice] ?? os)
          if (choice) await saveChoice(context, fixture('a'), choice)
          const documents = watchRequests(page, (request) => request.isNavigationRequest())
          const frames = javaScriptEnabled && (await recordFrames(page))
          await page.goto(fixture('a'))
          if (frames) await hydrated(page)
          expect(frames ? await frames() : [await page.evaluate(readLook)]).toEqual([expected])
          expect(documents).toHaveLength(1)
        })
      })
    }
  }
}

for (const arrival of ['at once', 'in two parts']) {
  test(`the first-frame check fails on a page that does flash, when it arrives ${arrival}`, async ({
    page,
    context,
  }) => {
    const url = fixture('a', '/flashing')
    await saveChoice(context, url, 'dark')
    const frames = await recordFrames(page)
    if (arrival === 'in two parts') await paintHalfway(page, url, '</output>')
    await open(page, url)
    await expect.poll(frames).toEqual(['light dark dark', allIn('dark')])
  })
}

test('the default set-up has no blocking script of its own', async () => {
  const head = (await send(demo('acme'))).text.split('</head>')[0]
  expect(head.match(/<script(?![^>]* (async|noModule))[^>]*>/g)).toBeNull()
})

test('the switcher shows the choice before the bundles load, and nothing shifts after', async ({
  page,
  context,
}) => {
  await saveChoice(context, demo('acme'), 'dark')
  let letThrough
  const gate = new Promise((resolve) => (letThrough = resolve))
  await page.route(/\/_next\/static\/.*\.js/, (route) => gate.then(() => route.continue()))
  await page.goto(demo('acme'), { waitUntil: 'commit' })
  await expect(radio(page, 'Dark')).toBeChecked()
  await page.locator('footer').waitFor()
  await page.evaluate(() =>
    Promise.all([...document.fonts].filter((font) => font.status === 'loading').map((font) => font.loaded)),
  )
  const boxes = () =>
    page
      .locator('header :is(a, label, input:not([type=hidden])), h1')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()))
  const before = await boxes()
  letThrough()
  await hydrated(page)
  expect(await boxes()).toEqual(before)
})

test('the hook is right in the HTML wherever the server can know', async ({ browser }) => {
  const context = await browser.newContext({ javaScriptEnabled: false })
  const page = await context.newPage()
  await page.goto(fixture('a'))
  expect(await hook(page)).toEqual({
    tenant: 'a',
    theme: 'system',
    colorMode: 'system',
    themes: ['light', 'dark', 'midnight', 'system'],
  })
  await saveChoice(context, fixture('a'), 'midnight')
  await page.reload()
  expect(await hook(page)).toMatchObject({ theme: 'midnight', resolvedTheme: 'midnight', scheme: 'dark' })
})

test('load, toggle, refresh and links leave the console clean under a nonce-based CSP', async ({ page }) => {
  const problems = await watchConsole(page)
  const response = await page.goto(demo('globex'))
  expect(response.headers()['content-security-policy']).toMatch(
    /script-src 'nonce-.*style-src 'self' 'nonce-/,
  )
  expect(response.headers()['content-security-policy']).not.toContain('unsafe')
  await hydrated(page)
  await radio(page, 'Dark').check()
  for (const path of ['/components', '/launch', '/']) {
    await page.locator(`header a[href="${path}"]`).first().click()
    await page.waitForURL(demo('globex', path))
  }
  await open(page, fixture('a', '/classy'))
  await press(page, 'Flip')
  await press(page, 'Refresh')
  await follow(page, '/other')
  await expect(page.getByRole('heading')).toHaveText('other page of a')
  await nextFrames(page)
  expect(problems).toEqual([])
})

test.describe('under a CSP that allows scripts by their nonce alone', () => {
  async function openStrictly(page, url) {
    const { text, headers } = await send(url)
    const policy = headers['content-security-policy'].replace(" 'strict-dynamic'", '')
    expect(policy).toMatch(/script-src 'nonce-[^' ]+';/)
    await page.route(url, (route) =>
      route.fulfill({ contentType: 'text/html', headers: { 'content-security-policy': policy }, body: text }),
    )
    await open(page, url)
  }

  test('a page loads and toggles with a clean console', async ({ page }) => {
    const problems = await watchConsole(page)
    await openStrictly(page, fixture('a', '/framed'))
    await radio(page, 'Dark').check()
    await expectTheme(page, 'dark')
    expect(problems).toEqual([])
  })

  test('forcedThemes follows a link', async ({ page }) => {
    await openStrictly(page, fixture('a'))
    await radio(page, 'Dark').check()
    await expectTheme(page, 'dark')
    await follow(page, '/paper')
    await expectTheme(page, 'light')
  })

  test('migrateStorageKey moves an old choice into the cookie', async ({ page, context }) => {
    await page.goto(fixture('a', '/light.svg'))
    await page.evaluate(() => localStorage.setItem('theme', 'light'))
    await openStrictly(page, fixture('a', '/classy'))
    await expect.poll(() => savedChoice(context, fixture('a'))).toBe('light')
  })
})

test('the nonce of a policy that only reports is used too', async () => {
  const headers = { 'content-security-policy-report-only': "script-src 'nonce-abc'; style-src 'nonce-abc'" }
  // The middleware, which would add a policy of its own, skips this path.
  const { text } = await send(fixture('a', '/skipped-stylesheet'), { headers })
  expect(text.match(/<(script|style)\b(?![^>]* nonce="abc")[^>]*>/g)).toBeNull()
})

for (const junk of ['deleted-theme', '"><script>alert(1)</script>', 'constructor', '%E0%A4%A', 'DARK']) {
  test(`the cookie ${junk} gives the default and is not echoed`, async () => {
    const headers = { cookie: `theme=${junk}` }
    const { theme, text } = await send(fixture('plain'), { headers })
    expect(theme).toBe('dark')
    expect(text).not.toContain(junk)
  })
}

test('a junk cookie gives the default in the browser too', async ({ page, context }) => {
  await saveChoice(context, fixture('b'), 'midnight')
  await open(page, fixture('b'))
  await expectTheme(page, 'system')
  expect(await hook(page)).toMatchObject({ theme: 'system', resolvedTheme: 'light' })
})
