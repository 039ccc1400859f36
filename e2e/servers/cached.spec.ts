import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { openStore } from '../../lib/store/store'
import {
  expectTheme,
  html,
  hydrated,
  nextFrames,
  open,
  press,
  radio,
  saveChoice,
  savedChoice,
  watchConsole,
  watchRequests,
} from '../support/browser'
import { cachedExample, recordSchemes, startCdn } from '../support/cached-example'
import { cornerOf } from '../support/colors'
import { startNginx } from '../support/nginx'
import { primaryOf, recordPrimaries, savePalette } from '../support/palettes'
import { send } from '../support/sites'

// In one worker, so that the example is built once each way.
test.describe.configure({ mode: 'default' })

const link = (page, name) => page.getByRole('link', { name, exact: true }).click()
const heading = (page) => page.getByRole('heading', { level: 1 })
const scheme = (page) => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)

for (const mode of ['on', 'off']) {
  test.describe(`cached mode, with cacheComponents ${mode}`, () => {
    let folder, example, site, other, cdn, store, built

    test.beforeAll(async () => {
      test.setTimeout(400_000)
      folder = mkdtempSync(join(tmpdir(), 'tincture-cached-'))
      const database = join(folder, 'tincture.db')
      example = cachedExample(mode, `file:${database}`)
      if (!process.env.REUSE_SERVERS) await example.build()
      built = { hasDatabase: existsSync(database), files: example.files() }
      ;[site, other] = [await example.start(), await example.start()]
      cdn = await startCdn(site)
      // The example seeds a new database, so it goes first.
      await send(site.url('ember', '/api/tenant'))
      store = openStore(`file:${database}`)
    })

    test.afterAll(async () => {
      for (const server of [cdn, site, other]) server?.stop()
      await store?.close()
      rmSync(folder, { recursive: true, force: true })
    })

    test('the build needs no database, and a cached function keeps tenants apart', async () => {
      expect(built.hasDatabase).toBe(false)
      const [ember, fern] = [await send(site.url('ember', '/menu')), await send(site.url('fern', '/menu'))]
      expect([ember, fern].map(({ text }) => [...new Set(text.match(/Espresso|Sencha/g))])).toEqual([
        ['Espresso'],
        ['Sencha'],
      ])
    })

    test('every visitor gets the same bytes, with a bounded lifetime and no cookie', async () => {
      const first = await send(site.url('ember'), { headers: { cookie: 'theme=dark' } })
      const second = await send(site.url('ember'), { headers: { cookie: 'theme=light' } })
      expect([second.text, second.headers['x-nextjs-cache']]).toEqual([first.text, 'HIT'])
      for (const { headers, tenant, theme } of [first, second]) {
        expect([tenant, theme, headers['set-cookie']]).toEqual(['ember', 'system', undefined])
        expect(headers['cache-control']).toBe('s-maxage=60, stale-while-revalidate=540')
      }
    })

    test("nothing on one tenant's host shows another", async () => {
      const [segment] = (await send(site.url('fern', '/menu'))).text.match(/~fern~\w+/)
      const paths = [
        ...['', '/menu', '/x.png', '.rsc'].map((rest) => `/${segment}${rest}`),
        ...['%7E', '%257E'].map((tilde) => `/${segment.replaceAll('~', tilde)}/menu`),
        ...['/api/', '/api/..%2F', '/_next/static/', '/_next/static/..%2F..%2F'].map(
          (base) => base + segment,
        ),
        ...['/evening', '/api/menu', '/favicon.ico', '/api/tenant'].map(
          (path) => `${path}?nxtPsite=${segment}`,
        ),
        `/_next/image?url=/${segment}&w=640&q=75`,
        '/fern/menu',
      ]
      const naming = {
        cookie: 'tenant=fern',
        'x-forwarded-host': 'fern.localhost',
        'x-matched-path': `/${segment}`,
      }
      for (const path of paths) {
        const { status, text } = await send(site.url('ember', path), { headers: naming })
        expect(status, path).toBeLessThan(500)
        expect(text, path).not.toMatch(/Fern Tea|Sencha/)
      }
    })

    test('through a cache that ignores Vary, nobody sees the page of another', async ({ browser }) => {
      const seen = []
      for (const [tenant, choice] of [
        ['ember', 'dark'],
        ['ember', 'light'],
        ['fern', 'light'],
        ['fern', 'dark'],
      ]) {
        const context = await browser.newContext({ colorScheme: choice === 'dark' ? 'light' : 'dark' })
        const page = await context.newPage()
        const [problems, schemes] = [await watchConsole(page), await recordSchemes(page)]
        await saveChoice(context, cdn.url(tenant), choice)
        seen.push((await page.goto(cdn.url(tenant, '/menu'))).headers()['x-cdn'])
        await hydrated(page)
        await link(page, 'Book')
        await expect(heading(page)).toHaveText('Book a table')
        await expect(html(page)).toHaveAttribute('data-tenant', tenant)
        expect([await schemes(), problems]).toEqual([[choice], []])
        await context.close()
      }
      expect(seen).toEqual(['miss', 'hit', 'miss', 'hit'])
      for (const tenant of ['ember', 'fern']) {
        const byCookie = await send(cdn.url('', '/menu'), { headers: { cookie: `tenant=${tenant}` } })
        expect([byCookie.tenant, byCookie.headers['cache-control']]).toEqual([tenant, 'private, no-store'])
      }
    })

    test("a shared page has the visitor's palette from its first frame", async ({ page, context }) => {
      const [problems, primaries] = [await watchConsole(page), await recordPrimaries(page)]
      await savePalette(context, cdn.url('fern'), 'oolong')
      await open(page, cdn.url('fern', '/menu'))
      await expect(radio(page, 'Oolong')).toBeChecked()
      await radio(page, 'Hibiscus').check()
      await expect.poll(() => primaryOf(page)).toBe('#be185d')
      expect([await primaries(), problems]).toEqual([['#92400e', '#be185d'], []])
    })

    test('a publish reaches every page of every instance, spares other tenants and writes no file', async () => {
      const pages = (tenant) =>
        [site, other].flatMap((one) => ['/', '/menu'].map((path) => one.url(tenant, path)))
      const visit = (tenant) => Promise.all(pages(tenant).map((url) => send(url)))
      const titles = async () => (await visit('late')).map(({ text }) => text.match(/<title>(.*?)</)[1])
      await visit('fern')
      expect(await titles()).toEqual(Array(4).fill('No site here'))
      for (const [name, color] of [
        ['First', '#2563eb'],
        ['Second', '#9333ea'],
        ['First', '#2563eb'],
      ]) {
        await store.put('late', { name, brand: { color } })
        await expect.poll(titles).toEqual(Array(4).fill(name))
      }
      for (const { headers } of await visit('fern')) expect(headers['x-nextjs-cache']).toMatch(/HIT|STALE/)
      await store.delete('late')
      await expect.poll(titles).toEqual(Array(4).fill('No site here'))
      expect(example.files()).toEqual(built.files)
    })

    test('prefetches, images and files work, and no internal path shows', async ({ page }) => {
      const problems = await watchConsole(page)
      const requested = watchRequests(page, (request) => !request.url().includes('/_next/static/'))
      // This renders the page that the next visitor gets.
      const { text } = await send(other.url('ember', '/evening?from=first'))
      expect(text).toContain('data-path="/evening"')
      expect(text).not.toMatch(/href="\/~/)
      await open(page, other.url('ember', '/evening'))
      await link(page, 'Ember Roasters')
      await expect
        .poll(() => page.getByRole('img').evaluate((image) => image.naturalWidth))
        .toBeGreaterThan(0)
      await link(page, 'Menu')
      await expect(page.getByRole('navigation')).toHaveAttribute('data-path', '/menu')
      await page.goBack()
      await page.goBack()
      await expect(page).toHaveURL(other.url('ember', '/evening'))
      expect(requested.join()).toContain('/visit?_rsc=')
      expect([requested.filter((url) => /~ember|from=/.test(url)), problems]).toEqual([[], []])
      for (const path of ['/cup.png', '/brand/theme.css'])
        expect((await send(site.url('ember', path))).status).toBe(200)
      expect(JSON.parse((await send(site.url('fern', '/api/tenant'))).text).id).toBe('fern')
    })

    test("no visitor's query is stored in a page, whichever kind of request renders it", async () => {
      await store.put('fresh', { name: 'Fresh' })
      await expect.poll(async () => (await send(site.url('fresh', '/api/tenant'))).status).toBe(200)
      for (const [path, options] of [
        ['/', {}],
        ['/menu', { method: 'HEAD' }],
        ['/evening', { headers: { rsc: '1', 'next-router-prefetch': '1' } }],
      ]) {
        let first = await send(site.url('fresh', `${path}?token=private`), options)
        // Next answers a router's request that lacks `_rsc` with a redirect that has the right value.
        if (first.status === 307)
          first = await send(site.url('fresh', `${first.headers.location}&token=private`), options)
        expect([first.status, first.headers['x-nextjs-cache']], path).toEqual([200, 'MISS'])
        const later = await send(site.url('fresh', path))
        expect([later.tenant, later.headers['x-nextjs-cache']], path).toEqual(['fresh', 'HIT'])
        expect(later.text, path).not.toContain('token=private')
      }
      const { text, headers } = await send(site.url('', '/menu?a=1'), { headers: { cookie: 'tenant=fern' } })
      expect([text.includes('Sencha'), headers['cache-control']]).toEqual([true, 'private, no-store'])
    })

    test('a custom server, which cannot reach itself, serves a query uncached and keeps it from others', async () => {
      const custom = await example.startCustom()
      try {
        for (let visit = 0; visit < 2; visit++) {
          expect(await send(custom.url('fern', '/evening?token=private'))).toMatchObject({
            status: 200,
            tenant: 'fern',
            headers: { 'x-nextjs-cache': 'MISS', 'cache-control': 'private, no-store' },
          })
        }
        const later = await send(custom.url('fern', '/evening'))
        expect(later).toMatchObject({ status: 200, tenant: 'fern' })
        expect(later.text).not.toContain('token=private')
      } finally {
        custom.stop()
      }
    })

    test('the browser keeps its query through a link and an action, and a listed page reads it', async ({
      page,
    }) => {
      const problems = await watchConsole(page)
      await open(page, site.url('fern', '/menu?from=mail'))
      await page.evaluate(() => {
        window.isSamePage = true
        window.next.router.push('/visit?from=menu')
      })
      await page.getByLabel('Your name').fill('Jo')
      await press(page, 'Find a table')
      await expect(page.getByRole('status')).toHaveText('Fern Tea House has a table for Jo.')
      await expect(page).toHaveURL(site.url('fern', '/visit?from=menu'))
      await press(page, 'Come tonight')
      await expect(heading(page)).toHaveText('After dark')
      expect([await page.evaluate(() => window.isSamePage), problems]).toEqual([true, []])
      await page.goto(site.url('fern', '/search?q=cha'))
      await expect(page.getByRole('search').getByRole('paragraph')).toHaveText('Sencha, Hojicha')
    })

    test("a page's social image is on its tenant's host, in its colour", async () => {
      const { text } = await send(site.url('ember', '/menu'))
      const image = new URL(text.match(/property="og:image" content="([^"]+)"/)[1])
      expect(image.origin).toBe(new URL(site.url('ember')).origin)
      expect(await cornerOf((await send(image)).bytes)).toBe('#c2410c')
      expect((await send(site.url('fern', image.pathname))).status).toBe(404)
      expect(text).toContain('<meta name="color-scheme" content="light dark"/>')
    })

    // Only the build without cacheComponents has skipProxyUrlNormalize.
    for (const [hostname, isServed] of [
      ['localhost', true],
      ['127.0.0.1', mode === 'off'],
    ]) {
      test(`behind nginx with -H ${hostname}, a page is ${isServed ? 'served' : 'refused with the cure'}`, async () => {
        const servers = [await example.start(hostname)]
        try {
          servers.push(await startNginx(`${hostname}:${servers[0].port}`))
          // `send` connects to 127.0.0.1, and "localhost" may be ::1.
          for (const server of hostname === 'localhost' ? servers.slice(1) : servers)
            for (const path of ['/menu', '/menu?from=mail']) {
              const { status, text } = await send(server.url('ember', path))
              expect(text).toContain(isServed ? 'Espresso' : '-H localhost')
              expect(status).toBe(isServed ? 200 : 500)
            }
        } finally {
          for (const server of servers) await server.stop()
        }
      })
    }

    test('with the bundles blocked, the controls show the saved choice', async ({ page, context }) => {
      await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
      await saveChoice(context, site.url('ember'), 'dark')
      await page.goto(site.url('ember'))
      const marked = await page
        .locator('.tincture-switcher label')
        .evaluateAll((labels) =>
          labels
            .filter((one) => getComputedStyle(one).borderColor !== 'rgba(0, 0, 0, 0)')
            .map((one) => one.title),
        )
      expect([marked, await scheme(page)]).toEqual([['Dark'], 'dark'])
      await expect(page.getByRole('button', { name: 'Dark theme' })).toHaveAttribute('aria-pressed', 'true')
      await press(page, 'Dark theme')
      await expectTheme(page, 'light')
    })

    test('a toggle loses nothing across an action, a refresh, a link and a redirect', async ({
      page,
      context,
    }) => {
      const problems = await watchConsole(page)
      await open(page, site.url('fern', '/visit'))
      await page.getByLabel('Your name').fill('Jo')
      await page.locator('header').evaluate((header) => (header.dataset.kept = ''))
      await radio(page, 'Dark').click()
      await expect(page.locator('meta[name=theme-color]')).toHaveAttribute('content', /^#[01]\w{5}$/)
      await press(page, 'Find a table')
      await expect(page.getByRole('status')).toHaveText('Fern Tea House has a table for Jo.')
      const refreshed = page.waitForResponse(/\/visit\?_rsc/)
      await page.evaluate(() => window.next.router.refresh())
      await refreshed
      await nextFrames(page)
      await expect(page.getByLabel('Your name')).toHaveValue('Jo')
      await link(page, 'Menu')
      await expect(heading(page)).toHaveText('Menu')
      await expectTheme(page, 'dark')
      await link(page, 'Book')
      await press(page, 'Come tonight')
      await expect(heading(page)).toHaveText('After dark')
      await expect(page.locator('header[data-kept]')).toContainText('Fern Tea House')
      expect([await savedChoice(context, site.url('fern')), problems]).toEqual(['dark', []])
    })

    test('an open tab takes up a publish and keeps its choice', async ({ page }) => {
      await store.put('open', { name: 'Before' })
      await expect.poll(async () => (await send(site.url('open'))).tenant).toBe('open')
      const problems = await watchConsole(page)
      await open(page, site.url('open', '/menu'))
      await radio(page, 'Dark').click()
      await store.put('open', { name: 'After' })
      await expect.poll(async () => (await send(site.url('open'))).text).toContain('After')
      await page.evaluate(() => window.next.router.refresh())
      await expect(page.getByRole('banner')).toContainText('After')
      await expect(radio(page, 'Dark')).toBeChecked()
      expect([await scheme(page), problems]).toEqual(['dark', []])
    })

    test('a path or a cookie that changes the tenant changes the whole page, and so does Back', async ({
      page,
    }) => {
      const expectBrand = async (tenant, color) => {
        await expect(html(page)).toHaveAttribute('data-tenant', tenant)
        await expect(page.locator('style[data-tincture]')).toHaveCount(1)
        await expect(html(page)).toHaveCSS('--primary', color)
      }
      await store.put('red', { name: 'Red', brand: { color: '#dc2626' } })
      await store.put('blue', { name: 'Blue', brand: { color: '#2563eb' } })
      await expect.poll(async () => (await send(site.url('', '/t/blue'))).tenant).toBe('blue')
      await open(page, site.url('', '/t/red'))
      await page.evaluate(() => window.next.router.push('/t/blue'))
      await expectBrand('blue', '#2563eb')
      await page.goBack()
      await expectBrand('red', '#dc2626')

      await open(page, site.url('', '/cafes'))
      await press(page, 'Make Fern Tea House mine')
      await expect(html(page)).toHaveAttribute('data-tenant', 'fern')
      await expect(page.getByRole('banner')).toContainText('Fern')
    })

    test('a rewrite in next.config reaches a cached page', async () => {
      const { status, tenant, text } = await send(site.url('fern', '/drinks'))
      expect({ status, tenant }).toEqual({ status: 200, tenant: 'fern' })
      expect(text).toContain('Sencha')
    })

    test('a light-only tenant is light from the first frame, and keeps the cookie', async ({
      page,
      context,
    }) => {
      await store.put('pale', { name: 'Pale', brand: { scheme: 'light' } })
      const [problems, schemes] = [await watchConsole(page), await recordSchemes(page)]
      const url = site.url('pale', '/evening')
      await page.emulateMedia({ colorScheme: 'dark' })
      await saveChoice(context, url, 'dark')
      await page.goto(url)
      await link(page, 'Menu')
      await expect(page).toHaveURL(/menu$/)
      await expect(page.locator('[name=theme]')).toHaveCount(0)
      expect([await schemes(), await savedChoice(context, url), problems]).toEqual([['light'], 'dark', []])
    })

    test('a forced page keeps its theme through events that come while it hydrates', async ({
      page,
      context,
    }) => {
      await saveChoice(context, site.url('ember'), 'light')
      await page.addInitScript(() => {
        window.shown = new Set()
        setInterval(() => {
          dispatchEvent(new Event('focus'))
          if (document.querySelector('h1')) shown.add(document.documentElement.dataset.theme)
        })
      })
      // On a slow device, React pauses between its first render and its commit.
      await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 6 })
      await open(page, site.url('ember', '/evening'))
      await expect(radio(page, 'Dark')).toBeDisabled()
      expect(await page.evaluate(() => [...shown])).toEqual(['dark'])
    })

    test('a forced page and a 404 are right from the first frame', async ({ page, context }) => {
      const [problems, schemes] = [await watchConsole(page), await recordSchemes(page)]
      await saveChoice(context, site.url('ember'), 'light')
      await open(page, site.url('ember', '/evening'))
      await expect(radio(page, 'Dark')).toBeDisabled()
      expect(await schemes()).toEqual(['dark'])
      await link(page, 'Menu')
      await expectTheme(page, 'light')
      await link(page, 'Evenings')
      await expectTheme(page, 'dark')
      expect([await savedChoice(context, site.url('ember')), problems]).toEqual(['light', []])

      await saveChoice(context, site.url('ember'), 'dark')
      const missing = await page.goto(site.url('ember', '/no/such/page'))
      await expect(heading(page)).toHaveText('Page not found')
      await expect(html(page)).toHaveAttribute('data-tenant', 'ember')
      expect([missing.status(), await schemes()]).toEqual([404, ['dark']])
      expect(missing.headers()['cache-control']).toContain('private')
    })
  })
}
