import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import rehypeParse from 'rehype-parse'
import rehypePrettyCode from 'rehype-pretty-code'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { resolveBrand } from '../lib'
import { expectTheme, hook, html, open, press, radio, saveChoice } from './support/browser'
import { computed } from './support/colors'
import { FIXTURE_PORT } from './support/ports'
import { fixture, send } from './support/sites'

const { themes } = resolveBrand({
  color: '#e11d48',
  themes: { midnight: { scheme: 'dark', tokens: { background: '#020617' } } },
})

const append = (page, markup) =>
  page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), markup)

async function expectReadable(page, selector) {
  const { violations, passes } = await new AxeBuilder({ page })
    .include(selector)
    .withRules('color-contrast')
    .analyze()
  expect(violations.flatMap(({ nodes }) => nodes.map(({ failureSummary }) => failureSummary))).toEqual([])
  expect(passes).toHaveLength(1)
}

test("rehype-pretty-code's data-theme leaves its code in the code font", async ({ page }) => {
  const highlighted = await unified()
    .use(rehypeParse, { fragment: true })
    .use(rehypePrettyCode, { theme: 'github-dark' })
    .use(rehypeStringify)
    .process('<pre><code class="language-json">[1]</code></pre>')
  await open(page, fixture('a', '/skipped'))
  await append(page, String(highlighted))
  await expect(page.locator('code[data-theme="github-dark"]')).toHaveCSS('font-family', /monospace/)
})

for (const [choice, other] of [
  ['dark', 'light'],
  ['midnight', 'light'],
  ['light', 'dark'],
]) {
  test(`on a ${choice} page, another library's attributes change no style`, async ({ page, context }) => {
    await page.emulateMedia({ colorScheme: 'dark' })
    await saveChoice(context, fixture('a'), choice)
    // This page also has the CSS of tenant b, for a scope.
    await open(page, fixture('a', '/scopes'))
    const classes = 'class="bg-primary/50 dark:underline"'
    const attributes = [
      '',
      `data-theme="${other}"`,
      'data-theme="system"',
      'data-scheme="dark"',
      'data-tenant="b"',
    ]
    for (const attribute of attributes)
      await append(page, `<pre><div data-foreign ${attribute} ${classes}><p ${classes}>Text</p></div></pre>`)
    const [plain, ...marked] = await page.locator('[data-foreign]').evaluateAll((elements) =>
      elements.map((element) =>
        [element, element.firstChild].flatMap((one) => {
          const { backgroundColor, color, colorScheme, fontFamily, textDecorationLine } =
            getComputedStyle(one)
          return [backgroundColor, color, colorScheme, fontFamily, textDecorationLine]
        }),
      ),
    )
    expect(marked).toEqual(Array(4).fill(plain))
  })
}

test('Sonner, given colorMode, is readable under a named dark theme and follows a switch', async ({
  page,
  context,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await saveChoice(context, fixture('a'), 'midnight')
  await page.goto(fixture('a', '/skipped/toast'))
  await expect.poll(() => hook(page)).toMatchObject({ systemTheme: 'light', colorMode: 'dark' })
  await press(page, 'Toast')
  await page.locator('[data-sonner-toast][data-mounted=true]').hover()
  await expectReadable(page, '[data-sonner-toast]')
  await radio(page, 'System').check()
  await expect.poll(() => hook(page)).toMatchObject({ colorMode: 'system' })
  await expect(page.locator('[data-sonner-toaster]')).toHaveAttribute('data-sonner-theme', 'light')
})

for (const [choice, os, shown, javaScriptEnabled = true] of [
  [undefined, 'dark', 'dark'],
  [undefined, 'light', 'light'],
  ['light', 'dark', 'light'],
  ['midnight', 'light', 'midnight'],
  [undefined, 'dark', 'light', false],
]) {
  test(`daisyUI shows the tenant's ${shown} theme for ${choice ?? 'no'} choice on a ${os} OS, JavaScript ${javaScriptEnabled}`, async ({
    browser,
  }) => {
    const context = await browser.newContext({ colorScheme: os, javaScriptEnabled })
    const page = await context.newPage()
    if (choice) await saveChoice(context, fixture('a'), choice)
    await page.goto(fixture('a', '/skipped-daisy'))
    const { tokens, scheme } = themes[shown]
    for (const [selector, property, token] of [
      ['.card', 'background-color', 'background'],
      ['.card-title', 'color', 'foreground'],
      ['.btn-primary', 'background-color', 'primary'],
      ['.btn-primary', 'color', 'primary-foreground'],
      ['.btn-error', 'background-color', 'destructive'],
    ])
      await expect(page.locator(selector)).toHaveCSS(property, await computed(page, tokens[token]))
    await expect(page.locator('.input')).toHaveCSS('border-top-width', '1px')
    await expect(html(page)).toHaveCSS('color-scheme', scheme)
    await context.close()
  })
}

test.describe("beside a sibling app's cookie on the parent domain", () => {
  const url = (path) => `http://a.example.test:${FIXTURE_PORT}${path}`
  const setSibling = (context, value) =>
    context.addCookies([{ name: 'theme', value, domain: '.example.test', path: '/' }])

  test('the server takes the value that the tenant offers, wherever it stands', async () => {
    for (const cookie of ['theme=dark; theme=solarized', 'theme=solarized; theme=dark', 'theme=dark; theme='])
      expect((await send(fixture('a'), { headers: { cookie } })).theme, cookie).toBe('dark')
  })

  test('so do the script and the store', async ({ page, context }) => {
    await saveChoice(context, url('/'), 'dark')
    await setSibling(context, 'solarized')
    await open(page, url('/classy'))
    expect(await hook(page)).toMatchObject({ theme: 'dark' })
    await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
    await page.reload()
    await expect(html(page)).toHaveClass('dark')
  })

  for (const javaScriptEnabled of [true, false]) {
    test(`choosing again outranks a newer value that is also on offer, JavaScript ${javaScriptEnabled}`, async ({
      browser,
    }) => {
      const context = await browser.newContext({ javaScriptEnabled })
      const page = await context.newPage()
      await saveChoice(context, url('/'), 'dark')
      await setSibling(context, 'light')
      await (javaScriptEnabled ? open(page, url('/other')) : page.goto(url('/other')))
      await expectTheme(page, 'light')
      await press(page, 'Dark theme')
      await expectTheme(page, 'dark')
      await page.reload()
      await expectTheme(page, 'dark')
      await context.close()
    })
  }
})
