import { expect } from '@playwright/test'
import {
  expectTheme,
  follow,
  html,
  open,
  press,
  radio,
  savedChoice,
  watchConsole,
  watchNetwork,
} from '../support/browser'
import { recordSchemes } from '../support/cached-example'
import { send } from '../support/sites'
import { FONT, LOGO } from './files'
import { test } from './fixtures'
import { nextBuild, replaceSource, start, STACKS, testApp } from './next-app'
import { readJson, root, run, snippets, writeFiles } from './project'
import { expectSwitchWithoutScripts } from './site'

const { exports } = readJson(root, 'package.json')

/** The app has `moduleResolution: "node"` and `strict`, so an entry whose types are not found fails the build. */
const importEveryEntry = Object.keys(exports)
  .filter((subpath) => exports[subpath].types)
  .map((subpath, index) => `export * as entry${index} from 'next-tincture${subpath.slice(1)}'`)
  .join('\n')

const CANNOT_CACHE = /.*Next 15\.5\.0 does not cache.*Next 16.*\n/g
const NO_SHARP = /.*Run: npm install sharp\n/g
const CUT_SHORT = /.*(Request body exceeded|Next cut short an upload).*\n/g
const EXPECTED_IN_LOG = { oldest: NO_SHARP, 'next-15': CANNOT_CACHE, 'next-16': CUT_SHORT }

// Next 14.2 and 15 build with webpack. Next 16.0 has the oldest Turbopack that is the default.
for (const stack of ['oldest', 'next-15', 'next-16']) {
  test.describe(`on ${STACKS[stack][0]}, with Edge middleware`, () => {
    let server
    const url = (path, tenant = 'acme') => `http://${tenant}.localhost:${server.port}${path}`

    test.beforeAll(async ({ projectWith }) => {
      const folder = await projectWith(stack)
      replaceSource(folder, testApp('features'))
      writeFiles(folder, { 'entries.ts': importEveryEntry })
      await nextBuild(folder)
      server = await start(folder)
    })
    test.afterEach(() => expect(server.errors().replace(EXPECTED_IN_LOG[stack] ?? '', '')).toBe(''))
    test.afterAll(() => server?.stop())

    for (const [mode, base] of [
      ['per request', '/live'],
      ['cached', ''],
    ]) {
      test(`${mode}: the switcher, scopes, forced themes and setTheme work`, async ({ page, context }) => {
        const problems = await watchConsole(page)
        const paintedSchemes = await recordSchemes(page)
        const networkQuiet = watchNetwork(page)
        await open(page, url(`${base}?from=mail`))
        await expect(page.locator('h1')).toHaveCSS('background-color', 'rgb(225, 29, 72)')
        await expect(page.getByText('Globex')).toHaveCSS('background-color', 'rgb(37, 99, 235)')
        await expect(page.getByText('The ref is a DIV')).toHaveCSS('color-scheme', 'dark')

        await radio(page, 'Light').check()
        await follow(page, `${base}/launch`)
        await expectTheme(page, 'dark')
        // Next 16.0 undoes a Back that comes while it is still fetching the page, even one that it already shows.
        await networkQuiet()
        await page.goBack()
        await expectTheme(page, 'light')

        await press(page, 'Choose dark')
        await expect(page.locator('h1')).toHaveText('Saved')
        await expect(html(page)).toHaveAttribute('data-tenant', 'acme')
        await expect(radio(page, 'Dark')).toBeChecked()
        expect(await savedChoice(context, url('/'))).toBe('dark')
        await open(page, url(base))
        expect(await paintedSchemes()).toEqual(['dark'])
        expect(problems).toEqual([])
      })
    }

    test('per request: the choice is on the first byte, and needs no scripts', async ({ browser }) => {
      const headers = { cookie: 'theme=dark' }
      expect(await send(url('/live'), { headers })).toMatchObject({ tenant: 'acme', theme: 'dark' })
      expect((await send(url('/live', 'nobody'))).status).toBe(404)
      await expectSwitchWithoutScripts(browser, () => url('/live'))
    })

    test('per request: a cache in front gets a page to share, and is told while it holds', async () => {
      const headers = { 'x-tincture-choice': 'theme=dark; palette=' }
      const page = await send(url('/live/saved', 'globex'), { headers })
      expect(page).toMatchObject({
        tenant: 'globex',
        theme: 'dark',
        headers: { 'x-tincture-cache': 'store' },
      })
      const again = await send(url('/live/saved', 'globex'), {
        headers: { ...headers, 'if-none-match': page.headers.etag },
      })
      expect(again.status).toBe(304)
    })

    test('a large upload arrives whole, or is refused where this Next would cut it', async () => {
      const response = await send(url('/live/upload'), {
        method: 'POST',
        headers: { connection: 'keep-alive' },
        body: Buffer.alloc(12e6),
      })
      expect(response).toMatchObject(stack === 'next-16' ? { status: 413 } : { text: '{"bytes":12000000}' })
    })

    test("cached: a visitor's query is in no page that others get", async () => {
      expect(await send(url('/launch?token=private', 'globex'))).toMatchObject({
        status: 200,
        tenant: 'globex',
      })
      expect((await send(url('/launch', 'globex'))).text).not.toContain('token=private')
    })

    if (stack === 'next-15') {
      test('cached: the log says, once, that this Next does not cache the pages', async () => {
        for (const tenant of ['acme', 'acme', 'globex']) {
          const response = await send(url('/saved', tenant))
          expect(response).toMatchObject({
            tenant,
            headers: { 'cache-control': expect.stringContaining('no-store') },
          })
        }
        expect(server.errors().match(CANNOT_CACHE)).toHaveLength(1)
      })
    } else {
      test('cached: a page is rendered once for each tenant', async () => {
        for (const tenant of ['acme', 'globex']) {
          // Next stores a page after it has answered.
          await expect
            .poll(() => send(url('/saved', tenant)))
            .toMatchObject({
              tenant,
              headers: { 'x-nextjs-cache': 'HIT', 'cache-control': expect.stringContaining('s-maxage=60') },
            })
        }
      })
    }

    test("the editor publishes to the app's own storage, and a cached page shows it at once", async ({
      page,
    }) => {
      const problems = await watchConsole(page)
      const cachedPage = async (tenant = 'initech') => (await send(url('/saved', tenant))).text
      await cachedPage()
      await cachedPage('client')
      await page.goto(url('/live/settings', 'initech'))
      await page.getByRole('textbox', { name: 'Brand colour' }).fill('#0f766e')
      await press(page, 'Publish')
      await expect(page.getByText('Your brand is live.')).toBeVisible()
      expect(await cachedPage()).toContain('--primary:#0f766e')
      expect(await cachedPage('client')).toContain('--primary:#0f766e')
      expect(problems).toEqual([])

      const font = await send(url('/api/brand/fonts'), { method: 'POST', body: FONT })
      expect(JSON.parse(font.text)).toMatchObject({ family: 'Fraunces' })
      // Next 14 does not install sharp.
      const logo = await send(url('/api/brand/logos'), { method: 'POST', body: LOGO })
      expect(logo.text).toContain(stack === 'oldest' ? 'Run: npm install sharp' : '"colors":["#0f766e"]')
    })

    test('brand files and icons are served', async () => {
      expect((await send(url('/brand/theme.css'))).text).toContain('--primary:#e11d48')
      expect(JSON.parse((await send(url('/brand/manifest.webmanifest'))).text).name).toBe('Acme')
      expect((await send(url('/brand/icon-48.png'))).bytes.toString('latin1', 1, 4)).toBe('PNG')
    })

    test('the store works in a route, and in Edge middleware names the Next that it needs', async () => {
      expect((await send(url('/api/stored'))).text).toBe('Stored Acme')
      expect((await send(url('/store-on-edge'))).text).toMatch(/store needs Node\.js.*Next 15\.5 or later/)
    })
  })
}

test('with React 18, the server entry loads in plain Node', async ({ projectWith }) => {
  const script = "console.log(typeof (await import('next-tincture/server')).getTheme)"
  const { stdout } = await run(await projectWith('oldest'), 'node', '--input-type=module', '--eval', script)
  expect(stdout).toBe('function\n')
})

test('on Next 15.5, the store works in middleware on Node', async ({ projectWith, serve }) => {
  const files = { ...snippets('docs/adopting.md', 'By hand'), ...snippets('docs/store.md', 'Set-up') }
  await serve(await projectWith('next-15'), { files, rootDomain: 'example.com' })
})
