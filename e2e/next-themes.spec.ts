import { expect, test } from '@playwright/test'
import { build } from 'esbuild'
import { compatScript, compatScriptOptions } from '../lib/next-themes/script'
import { settingsOf } from '../lib/next-themes/settings'
import { expectTheme, follow, hook, html, nextFrames, press, watchConsole } from './support/browser'
import { fixture, send } from './support/sites'

const expectHook = (page, state) => expect.poll(() => hook(page)).toMatchObject(state)
const storage = (page) => page.evaluate(() => ({ ...localStorage }))
const seed = (page, value, key = 'theme') =>
  page.addInitScript(([key, value]) => localStorage.setItem(key, value), [key, value])
const blockStorage = (page) =>
  page.addInitScript(
    `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked') } })`,
  )

for (const base of ['/skipped-app', '/skipped-pages']) {
  test.describe(base, () => {
    const url = fixture('a', base)

    test('the script is a fixed string within 532 bytes, with its nonce and props', async () => {
      const [, attributes, code] = (await send(url)).text.match(
        /<script([^>]*data-options[^>]*)>(.*?)<\/script>/,
      )
      expect(code).toBe(compatScript)
      expect(attributes).toMatch(/data-cfasync="false".*nonce="abc"/)
      expect(Buffer.byteLength(code)).toBeLessThanOrEqual(532)
    })

    test('the saved theme, or the forced one, shows with the bundles blocked', async ({ page }) => {
      await seed(page, 'dark')
      await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
      await page.goto(url)
      await expectTheme(page, 'dark')
      await expect(html(page)).toHaveCSS('color-scheme', 'dark')
      await page.goto(`${url}/forced`)
      await expectTheme(page, 'light')
    })

    test('hydration is clean, and remounted, revived and forced providers agree', async ({ page }) => {
      const problems = await watchConsole(page)
      await seed(page, 'light')
      await page.goto(url)
      await expectHook(page, { theme: 'light' })
      await follow(page, `${base}/other`)
      await page.waitForURL(`${url}/other`)
      await press(page, 'dark')
      await follow(page, `${base}/forced`)
      await expectHook(page, { theme: 'dark', forcedTheme: 'light' })
      await expectTheme(page, 'light')
      await follow(page, base)
      await expectTheme(page, 'dark')
      await expectHook(page, { theme: 'dark' })
      await expect(html(page)).toHaveClass(base === '/skipped-app' ? 'mine dark' : 'dark')
      expect(await storage(page)).toEqual({ theme: 'dark' })
      expect(problems).toEqual([])
    })

    test('other tabs follow and write nothing back', async ({ page, context }) => {
      const other = await context.newPage()
      await other.addInitScript('Storage.prototype.setItem = () => (window.wrote = true)')
      for (const tab of [other, page]) {
        await tab.goto(url)
        await expectHook(tab, { theme: 'system' })
      }
      await press(page, 'dark')
      await expectTheme(other, 'dark')
      await page.evaluate(() => localStorage.removeItem('theme'))
      await expectHook(other, { theme: 'system' })
      expect(await other.evaluate('window.wrote')).toBeUndefined()
    })

    test('with storage blocked, the default shows and a choice outlasts a link', async ({ page }) => {
      const problems = await watchConsole(page)
      await blockStorage(page)
      await page.goto(url)
      await expectHook(page, { theme: 'system' })
      await press(page, 'dark')
      await follow(page, `${base}/other`)
      await page.waitForURL(`${url}/other`)
      await expectHook(page, { theme: 'dark' })
      await expectTheme(page, 'dark')
      expect(problems).toEqual([])
    })
  })
}

const OURS = './lib/next-themes'
const PLAIN_URL = fixture('a', '/skipped-plain')
const bundles = {}

/** A client-rendered app, built for development so that React's warnings are heard. */
const bundle = (library) =>
  (bundles[library] ??= build({
    stdin: {
      resolveDir: `${import.meta.dirname}/..`,
      loader: 'jsx',
      contents: `
        import { StrictMode } from 'react'
        import { flushSync } from 'react-dom'
        import { createRoot } from 'react-dom/client'
        import { ThemeProvider, useTheme } from '${library}'
        const Probe = ({ name }) => void (window[name] = useTheme())
        const root = createRoot(document.querySelector('main'))
        window.render = (props) => flushSync(() => root.render(
          <StrictMode>
            <Probe name="outside" />
            <ThemeProvider {...props}>
              <ThemeProvider forcedTheme="nested" storageKey="nested"><Probe name="inside" /></ThemeProvider>
            </ThemeProvider>
          </StrictMode>
        ))`,
    },
    bundle: true,
    write: false,
    keepNames: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
  }).then(({ outputFiles }) => outputFiles[0].text))

async function serve(page, body) {
  await page.route(PLAIN_URL, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<!doctype html><html class="mine"><link rel="icon" href="data:,">${body}`,
    }),
  )
  await page.goto(PLAIN_URL)
}

async function mount(page, library, props) {
  await serve(page, '<main></main>')
  await page.addScriptTag({ content: await bundle(library) })
  await render(page, props)
}

const render = (page, props) => page.evaluate((props) => window.render(props), props)
const setTheme = (page, theme) => page.evaluate((theme) => window.inside.setTheme(theme), theme)
const rootAttributes = (page) =>
  html(page).evaluate((root) =>
    Object.fromEntries(
      [...root.attributes]
        .filter(({ name, value }) => value || name !== 'style')
        .map(({ name, value }) => [name, value]),
    ),
  )

async function observe(page) {
  // Background tasks run after React's renders and effects. Frames would too, but idle tabs get few.
  await page.evaluate(`scheduler.postTask(() => {}, { priority: 'background', delay: 20 })`)
  const hooks = await page.evaluate(() => JSON.parse(JSON.stringify([window.inside, window.outside])))
  return { hooks, attributes: await rootAttributes(page), storage: await storage(page) }
}

const PROPS = [
  {},
  { attribute: 'class', themes: ['light', 'dark', 'pink'] },
  { attribute: ['class', 'data-mode'], value: { light: 'day', dark: 'night', pink: 'rose' } },
  { attribute: ['class', 'data-mode'], value: { dark: 'night' } },
  { enableSystem: false },
  { enableSystem: false, defaultTheme: 'dark', themes: ['dark', 'pink'] },
  { enableColorScheme: false, defaultTheme: 'pink' },
  { forcedTheme: 'dark' },
  { storageKey: 'look', defaultTheme: 'light', disableTransitionOnChange: true, nonce: 'abc' },
]

for (const props of PROPS)
  for (const saved of [undefined, 'pink'])
    test(`matches next-themes with ${JSON.stringify(props)} and ${saved ?? 'nothing'} saved`, async ({
      browser,
    }) => {
      const key = props.storageKey ?? 'theme'
      async function trace(library) {
        const context = await browser.newContext({ colorScheme: 'dark' })
        const page = await context.newPage()
        if (saved) await seed(page, saved, key)
        const steps = {
          load: () => mount(page, library, props),
          light: () => setTheme(page, 'light'),
          updater: () => page.evaluate(`inside.setTheme((theme) => theme === 'light' ? 'dark' : 'wrong')`),
          pink: () => setTheme(page, 'pink'),
          system: () => setTheme(page, 'system'),
          os: () => page.emulateMedia({ colorScheme: 'light' }).then(() => nextFrames(page)),
          outside: () => page.evaluate(`outside.setTheme('dark')`),
          tab: async () => {
            const other = await context.newPage()
            await serve(other, '')
            await other.evaluate((key) => localStorage.setItem(key, 'dark'), key)
            await expect.poll(() => page.evaluate('inside.theme')).toBe('dark')
            await other.close()
          },
          force: () => render(page, { ...props, forcedTheme: 'light' }),
          release: () => render(page, { ...props, forcedTheme: undefined }),
        }
        const seen = {}
        for (const [name, step] of Object.entries(steps)) {
          await step()
          seen[name] = await observe(page)
        }
        if (library === OURS) {
          const options = compatScriptOptions(settingsOf(props))
          if (!saved) await page.evaluate(() => localStorage.clear())
          await page.emulateMedia({ colorScheme: 'dark' })
          await serve(page, `<script data-options='${options}'>${compatScript}</script>`)
          expect(await rootAttributes(page), 'the script alone').toEqual(seen.load.attributes)
        }
        await context.close()
        return seen
      }
      const [ours, theirs] = await Promise.all([trace(OURS), trace('next-themes')])
      expect(ours).toEqual(theirs)
    })

test('in plain React, the attribute is set within the first commit, and the console is clean', async ({
  page,
}) => {
  const problems = await watchConsole(page)
  await seed(page, 'dark')
  await serve(page, '<main></main>')
  await page.addScriptTag({ content: await bundle(OURS) })
  expect(await page.evaluate('render({}), document.documentElement.dataset.theme')).toBe('dark')
  expect(problems).toEqual([])
})

test('updaters in a row each get the latest value, once', async ({ page }) => {
  await mount(page, OURS, { defaultTheme: 'a' })
  await page.evaluate(`for (const letter of 'bc') inside.setTheme((theme) => theme + letter)`)
  await expectTheme(page, 'abc')
  expect(await storage(page)).toEqual({ theme: 'abc' })
})

for (const junk of ['two words', ' ', 'constructor', '"><b>'])
  test(`a stored ${JSON.stringify(junk)} throws nothing and leaves no class behind`, async ({ page }) => {
    const problems = await watchConsole(page)
    await seed(page, junk)
    for (const props of [{ attribute: 'class' }, { attribute: 'class', value: { dark: 'dark' } }]) {
      await serve(
        page,
        `<script data-options='${compatScriptOptions(settingsOf(props))}'>${compatScript}</script><main></main>`,
      )
      await page.addScriptTag({ content: await bundle(OURS) })
      await render(page, props)
      await setTheme(page, 'dark')
      await expect(html(page)).toHaveClass('mine dark')
    }
    expect(problems).toEqual([])
  })

test('disableTransitionOnChange stops transitions for the change alone', async ({ page }) => {
  await mount(page, OURS, { disableTransitionOnChange: true })
  await page.addStyleTag({ content: 'main{transition:color 9s}[data-theme=dark] main{color:red}' })
  await expect(page.locator('main')).toHaveCSS('transition-duration', '9s')
  await setTheme(page, 'dark')
  await expect(page.locator('main')).toHaveCSS('transition-duration', '9s')
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0)
})
