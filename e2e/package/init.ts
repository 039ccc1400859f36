import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { follow, html, press, radio, saveChoice, savedChoice, watchConsole } from '../support/browser'
import { send } from '../support/sites'
import {
  adopt,
  computedStyles,
  init,
  readSource,
  SCHEMES,
  stylesByScheme,
  untilInteractive,
  writeApp,
} from './existing-app'
import { test } from './fixtures'
import { locked, STACKS, testApp } from './next-app'
import { install, run, writeFiles } from './project'

const ACME = 'rgb(225, 29, 72)'
const opposite = (scheme) => (scheme === 'dark' ? 'light' : 'dark')
const stylesOf = (styles, text) => styles.find(({ name }) => name.endsWith(text))

/** Adopts an app once, and declares what must hold for every app. `declareMore` adds the tests of its shape. */
function describeApp(title, stack, app, declareMore) {
  test.describe(`${title}, on ${STACKS[stack][0]}`, () => {
    const site = { url: (host = 'localhost', path = '/') => `http://${host}:${site.server.port}${path}` }

    test.beforeAll(async ({ projectWith, browser }) => {
      Object.assign(site, await adopt(await projectWith(stack), browser, app))
    })
    test.afterEach(() => expect(site.server?.errors() ?? '').toBe(''))
    test.afterAll(() => site.server?.stop())

    test('has the colours and fonts that it had, in light and dark', async ({ browser }) => {
      const { light, dark } = site.before.styles
      expect(stylesOf(light, 'body ').fontFamily + stylesOf(light, 'main ').fontFamily).toMatch(/inter/)
      if (app.staysLight) expect(dark).toEqual(light)
      else expect(stylesOf(dark, 'body ').backgroundColor).not.toBe(stylesOf(light, 'body ').backgroundColor)
      expect(await stylesByScheme(browser, site.url())).toEqual({ light, dark })
    })

    for (const scheme of app.staysLight ? [] : SCHEMES) {
      test(`choosing ${scheme} outranks the OS, and lasts`, async ({ page, context }) => {
        const problems = await watchConsole(page)
        const name = scheme === 'dark' ? 'Dark' : 'Light'
        await page.emulateMedia({ colorScheme: opposite(scheme) })
        await page.goto(site.url('localhost', '/settings'))
        await untilInteractive(page)
        await (app.switcherPage ? radio(page, name).check() : press(page, name))
        await follow(page, '/')
        await expect.poll(() => computedStyles(page)).toEqual(site.before.styles[scheme])
        expect(await savedChoice(context, site.url())).toBe(scheme)
        expect(problems).toEqual([])

        // With no bundles, nothing can correct a wrong first paint.
        await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
        await page.reload()
        expect(await computedStyles(page)).toEqual(site.before.styles[scheme])
      })
    }

    // Only a development build of React reports attributes that differ at hydration.
    if (app.checkDevelopment) {
      test('has a clean console in development', async ({ browser, startServer }) => {
        const { port } = await startServer(site.folder, { command: 'dev' })
        await send(`http://localhost:${port}`)
        expect(await stylesByScheme(browser, `http://localhost:${port}`)).toEqual(site.before.styles)
      })
    }
    declareMore(site)
  })
}

function testTenantFonts(site) {
  test("a tenant keeps the app's font until it sets one", async ({ browser }) => {
    const fonts = (styles) => styles.map(({ fontFamily }) => fontFamily)
    const acme = await stylesByScheme(browser, site.url('acme.localhost'))
    const globex = await stylesByScheme(browser, site.url('globex.localhost'))
    for (const scheme of SCHEMES) {
      expect(fonts(acme[scheme])).toEqual(fonts(site.before.styles[scheme]))
      expect(stylesOf(globex[scheme], 'main ').fontFamily).toMatch(/^Georgia, serif/)
    }
  })
}

function testShop(site) {
  testTenantFonts(site)

  test("a tenant's colour works as HSL channels, and the app's radius and own tokens stay", async ({
    browser,
  }) => {
    const { light, dark } = await stylesByScheme(browser, site.url('acme.localhost'))
    const before = site.before.styles
    expect(stylesOf(light, 'Buy')).toMatchObject({ backgroundColor: ACME, borderRadius: '14px' })
    expect(stylesOf(light, 'Half').backgroundColor).toBe('rgba(225, 29, 72, 0.5)')
    const [red, green] = stylesOf(dark, 'Buy').backgroundColor.match(/\d+/g).map(Number)
    expect(red).toBeGreaterThan(green)
    expect(stylesOf(light, 'Sale').color).toBe(stylesOf(before.light, 'Sale').color)
    expect(stylesOf(dark, 'Sale').color).toBe(stylesOf(before.dark, 'Sale').color)
  })

  test('every host is served as before, and ROOT_DOMAIN names the tenants', async ({ startServer }) => {
    for (const host of [
      'www.myshop.test',
      'shop-git-main.preview.test',
      'web',
      'blog.myshop.test',
      'x.localhost',
    ])
      expect(await send(site.url(host)), host).toMatchObject({ status: 200, tenant: 'default' })

    const { port } = await startServer(site.folder, { settings: { ROOT_DOMAIN: 'myshop.test' } })
    const tenantAt = async (subdomain) => (await send(`http://${subdomain}.myshop.test:${port}`)).tenant
    expect(await Promise.all(['acme', 'www', 'blog'].map(tenantAt))).toEqual(['acme', 'default', 'default'])
  })

  test('the sign-in guard runs where it ran, and nowhere else', async () => {
    const visit = (path, headers) => send(site.url('localhost', path), { headers })
    for (const path of ['/', '/login', '/settings']) expect((await visit(path)).status, path).toBe(200)
    for (const path of ['/dashboard', '/dashboard/orders'])
      expect((await visit(path)).headers.location, path).toMatch(/\/login$/)
    expect((await visit('/dashboard', { cookie: 'session=1' })).status).toBe(200)
  })

  test("<html> has both the app's classes and the theme's, on the first byte", async () => {
    const { text } = await send(site.url(), { headers: { cookie: 'theme=dark' } })
    const classes = /<html[^>]* class="([^"]*)"/.exec(text)[1].split(' ')
    expect(classes).toEqual(
      expect.arrayContaining(['dark', 'scroll-smooth', expect.stringContaining('variable')]),
    )
  })

  test('next-themes is gone, and a choice that it saved carries over', async ({ page, context }) => {
    expect(Object.values(site.source).filter((text) => /from ['"]next-themes/.test(text))).toEqual([])
    await page.goto(site.url())
    await page.evaluate(() => localStorage.setItem('theme', 'dark'))
    await page.reload()
    expect(await computedStyles(page)).toEqual(site.before.styles.dark)
    await expect.poll(() => savedChoice(context, site.url())).toBe('dark')
  })
}

function testPortal(site) {
  test('a saved dark choice leaves it light, and its data-theme as it was', async ({ page, context }) => {
    await saveChoice(context, site.url(), 'dark')
    await page.goto(site.url())
    await untilInteractive(page)
    await expect(html(page)).toHaveAttribute('data-theme', 'corporate')
    expect(await computedStyles(page)).toEqual(site.before.styles.light)
  })

  test('a tenant stays light under a dark OS too', async ({ browser }) => {
    const { light, dark } = await stylesByScheme(browser, site.url('acme.localhost'))
    expect(dark).toEqual(light)
  })
}

function testStatic(site) {
  test('keeps every prerendered page, and gains no middleware', () => {
    expect(site.before.prerendered).toEqual(expect.arrayContaining(['/', '/posts/first', '/posts/second']))
    expect(site.prerendered).toEqual(site.before.prerendered)
    expect(Object.keys(site.source).filter((path) => /middleware|proxy/.test(path))).toEqual([])
  })
}

function testStaticTenants(site) {
  testStatic(site)
  testTenantFonts(site)

  test('one page serves every host, and knows its tenant with no bundle', async ({ page }) => {
    expect((await send(site.url('acme.localhost'))).text).toBe((await send(site.url())).text)
    await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
    await page.goto(site.url('acme.localhost'))
    await expect(html(page)).toHaveAttribute('data-tenant', 'acme')
  })
}

function testSkinnedBlog(site) {
  testStatic(site)

  test('its own data-theme is left alone by a switch', async ({ page }) => {
    await page.goto(site.url('localhost', '/settings'))
    await untilInteractive(page)
    await expect(html(page)).toHaveAttribute('data-theme', 'corporate')
    await html(page).evaluate((element) => (element.dataset.theme = 'retro'))
    await radio(page, 'Dark').check()
    await expect(html(page)).toHaveAttribute('data-tincture-theme', 'dark')
    await expect(html(page)).toHaveAttribute('data-theme', 'retro')
  })
}

const SHOP = { sources: ['shop'] }
const LANDING = { switcherPage: 'app/settings/page.tsx' }
const BLOG = { sources: ['blog'], switcherPage: 'app/settings/page.jsx', flags: ['--static'] }

for (const stack of ['oldest', 'newest']) {
  const isNewest = stack === 'newest'
  const tailwind = isNewest ? 'tailwind-4' : 'tailwind-3'
  describeApp(
    'a shop with Tailwind 3, next-themes and a sign-in guard',
    isNewest ? 'newest-tailwind-3' : stack,
    { ...SHOP, checkDevelopment: isNewest },
    testShop,
  )
  describeApp(
    'a landing page that follows the OS, like a new create-next-app project',
    stack,
    {
      ...LANDING,
      sources: ['landing', tailwind],
      config: isNewest ? { cacheComponents: true, partialPrefetching: true } : {},
    },
    testTenantFonts,
  )
  describeApp(
    'a portal with no dark styles and its own data-theme',
    stack,
    { sources: ['portal', tailwind], staysLight: true },
    testPortal,
  )
  describeApp(
    'an exported blog with no Tailwind and its own data-theme',
    stack,
    { ...BLOG, sources: ['blog', 'blog-skins'], config: { output: 'export' } },
    testSkinnedBlog,
  )
  describeApp(
    'a prerendered blog with tenants',
    stack,
    {
      ...BLOG,
      flags: ['--static', '--tenants'],
      config: isNewest ? { cacheComponents: true, partialPrefetching: true } : {},
      checkDevelopment: isNewest,
    },
    testStaticTenants,
  )
}

test('without --write, git applies the output, and the advice goes to standard error', async ({
  projectWith,
  newFolder,
}) => {
  const folder = await projectWith('oldest')
  writeApp(folder, SHOP)
  const untouched = readSource(folder)
  const { stdout, stderr } = await init(folder)
  expect(readSource(folder)).toEqual(untouched)
  expect(stderr).toContain('--write')

  const patches = newFolder()
  writeFiles(patches, { 'init.diff': stdout })
  await run(folder, 'git', 'apply', join(patches, 'init.diff'))
  const patched = readSource(folder)
  writeApp(folder, SHOP)
  await init(folder, '--write')
  expect(readSource(folder)).toEqual(patched)
})

test("in a Yarn Plug'n'Play monorepo, it reads a shared package and runs the app's Tailwind", async ({
  newFolder,
  tarball,
}) => {
  const [tool, repository] = [newFolder(), newFolder()]
  writeFiles(tool, { 'package.json': '{}' })
  await install(tool, '@yarnpkg/cli-dist@4.19.0')
  const yarn = (cwd, ...args) => run(cwd, join(tool, 'node_modules/.bin/yarn'), ...args)
  const registry = new URL((await run(tool, 'npm', 'config', 'get', 'registry')).stdout)
  const web = join(repository, 'web')
  cpSync(testApp('invoices'), web, { recursive: true })
  writeFiles(repository, {
    'yarn.lock': '',
    '.yarnrc.yml': JSON.stringify({
      npmRegistryServer: registry.href,
      unsafeHttpWhitelist: [registry.hostname],
      enableTelemetry: false,
      enableImmutableInstalls: false,
    }),
    'package.json': '{ "workspaces": ["web", "ui"] }',
    'ui/package.json': '{ "name": "ui" }',
    'ui/theme.css': ':root { --radius: 3px; --primary: 0 80% 50% } a { color: hsl(var(--primary)) }',
    'web/package.json': '{ "name": "web", "dependencies": { "ui": "workspace:*" } }',
    'web/app/loading.tsx': "import 'ui/theme.css'\nexport default () => null",
  })
  await yarn(
    web,
    'add',
    ...['next', 'react', 'react-dom'].map(locked),
    'tailwindcss@3',
    `next-tincture@file:${tarball}`,
  )
  await yarn(web, 'tincture', 'init', '--write', '--accent', '#4f46e5')
  expect(readSource(web)['theme.config.ts']).toMatch(/colorFormat: 'hsl'.*compiled: \[.*'#4f46e5'/s)
})
