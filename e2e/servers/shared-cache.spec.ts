import http from 'node:http'
import https from 'node:https'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGunzip, gunzipSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { expectTheme, follow, open, press, radio, watchConsole } from '../support/browser'
import { startCdn } from '../support/cached-example'
import { startNginx } from '../support/nginx'
import { CACHES, startSharedApp, TENANTS, visit } from '../support/shared-app'
import { send } from '../support/sites'

// In one worker, so that the app is built once.
test.describe.configure({ mode: 'default' })
test.use({ ignoreHTTPSErrors: true })

/** Longer than either cache keeps a page before it asks the app again. */
const PAST_LIFETIME_MS = 1400

let app
test.beforeAll(async () => {
  test.setTimeout(300_000)
  app = await startSharedApp()
})
test.afterAll(() => app.stop())

test('a plain CDN keeps no page, even for a client that claims to be a cache', async () => {
  const cdn = await startCdn(app)
  await visit(cdn.url('a'), 'theme=dark', { 'x-tincture-choice': 'theme=dark; palette=' })
  const next = await visit(cdn.url('a'), 'theme=light')
  cdn.stop()
  expect([next.theme, next.headers['x-cdn']]).toEqual(['light', 'miss'])
  expect(next.headers).not.toHaveProperty('x-tincture-cache')
})

test("a page that needs the visitor's language, in its middleware or itself, is served unshared", async () => {
  for (const path of ['/pages/language', '/pages/locale']) {
    const page = await visit(app.url('a', path), '', {
      'x-tincture-choice': 'theme=; palette=',
      'accept-language': 'de',
    })
    expect(page, path).toMatchObject({ status: 200, tenant: 'a' })
    expect(page.headers, path).not.toHaveProperty('x-tincture-cache')
  }
})

test('a response with long headers gets through the plain nginx recipe', async () => {
  const nginx = await startNginx(`127.0.0.1:${app.port}`)
  const { status } = await visit(nginx.url('a', '/pages/long'))
  await nginx.stop()
  expect(status).toBe(200)
})

// These have nothing to do with sharing. They are here to use this app's build, which has a guard and a limit of 16 MB.
test.describe('an upload over the 10 MB at which Next would cut it', () => {
  const post = (bytes, cookie = 'session=1') =>
    send(app.url('a', '/uploads'), {
      method: 'POST',
      headers: { cookie, connection: 'keep-alive' },
      body: Buffer.alloc(bytes),
    })

  test("reaches a route handler whole, and only past the app's guard", async () => {
    expect(await post(12e6)).toMatchObject({ status: 200, text: '{"bytes":12000000}' })
    expect(await post(12e6, '')).toMatchObject({ status: 401 })
  })

  test('reaches a Server Action whole, whose redirect keeps the tenant', async ({ page }) => {
    await open(page, app.url('a', '/uploads/form'))
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'a.bin', mimeType: 'text/plain', buffer: Buffer.alloc(12e6) })
    await press(page, 'Upload')
    await expect(page.getByRole('heading')).toHaveText('12000000')
    await expect(page).toHaveTitle('A')
  })

  test('is refused with the cure if it is over the raised limit too', async () => {
    expect(await post(20e6)).toMatchObject({
      status: 413,
      text: expect.stringContaining('proxyClientMaxBodySize'),
    })
  })
})

for (const [name, startCache] of Object.entries(CACHES)) {
  test.describe(`behind ${name}`, () => {
    let cache
    test.beforeEach(async () => (cache = await startCache(app)))
    test.afterEach(() => cache?.stop())

    async function isShared(path, tenant = 'a', cookie = '') {
      const [first, second] = [
        await visit(cache.url(tenant, path), cookie),
        await visit(cache.url(tenant, path), cookie),
      ]
      return !!first.render && first.render === second.render
    }

    test('visitors with one choice share a page that knows nothing else of them', async () => {
      const personal = {
        authorization: 'Bearer secret',
        'user-agent': 'secret',
        'x-forwarded-host': 'b.localhost',
      }
      const first = await visit(cache.url('a'), 'session=secret; theme=dark; xtheme=light', personal)
      expect(first).toMatchObject({ status: 200, tenant: 'a', theme: 'dark' })
      expect(first.text).not.toContain('secret')
      expect(first.text).toMatch(/<title>A<\/title>.*<\/head>/s)
      // Nothing further out may keep it.
      expect(first.headers['cache-control']).toBe('private, no-store')
      expect(Object.keys(first.headers).filter((header) => /^x-(tincture|accel)/.test(header))).toEqual([])

      await sleep(PAST_LIFETIME_MS)
      expect((await visit(cache.url('a'), 'theme=dark')).render).toBe(first.render)
      const { bytes } = await visit(cache.url('a'), 'theme=dark', { 'accept-encoding': 'gzip, br' })
      expect(gunzipSync(bytes).toString()).toContain('data-theme="dark"')
      for (const path of ['/pages/alias', '/pages/late-fine', '/pages/browser-only', '/?page=2'])
        expect(await isShared(path), path).toBe(true)
    })

    test('no page crosses over among tenants, themes, palettes and accounts under load', async () => {
      test.slow()
      const cases = ['/', '/pages/other', '/account'].flatMap((path) =>
        Object.keys(TENANTS).flatMap((tenant) =>
          ['', 'light', 'dark', 'midnight'].flatMap((theme) =>
            ['', 'moss', 'iris'].map((palette) => ({ path, tenant, theme, palette })),
          ),
        ),
      )
      const renders = new Set()
      let shared = 0
      async function browse(visitor) {
        for (let step = 0; step < cases.length; step++) {
          // 25 shares no factor with the number of cases, so each visitor meets them all.
          const { path, tenant, theme, palette } = cases[(visitor * 7 + step * 25) % cases.length]
          const cookie = [
            theme && `theme=${theme}`,
            `session=visitor${visitor}.`,
            palette && `palette=${palette}`,
          ]
          const page = await visit(cache.url(tenant, path), cookie.filter(Boolean).join('; '))
          const isOffered = theme !== 'midnight' || tenant === 'a'
          const isPersonal = path === '/account' || !isOffered
          expect([
            page.tenant,
            page.theme,
            page.palette ?? '',
            ...new Set(page.text.match(/visitor\d+\./g)),
          ]).toEqual([
            tenant,
            (isOffered && theme) || 'system',
            palette,
            ...(isPersonal ? [`visitor${visitor}.`] : []),
          ])
          if (renders.has(page.render)) shared++
          renders.add(page.render)
        }
      }
      await Promise.all(Array.from({ length: 8 }, (_, visitor) => browse(visitor)))
      // Each visitor asks for 60 pages that can be shared.
      expect(shared).toBeGreaterThan(300)
    })

    test('errors, nonces, cookies and pages that a cookie may choose are never shared', async () => {
      const failures = ['broken', 'missing', 'moved'].flatMap((failure) => [failure, `late-${failure}`])
      const marked = { 'x-tincture-choice': 'theme=; palette=' }
      for (const path of [...failures, 'nonce', 'policy', 'cart', 'guarded'].map((one) => `/pages/${one}`)) {
        expect((await visit(app.url('a', path), '', marked)).headers, path).not.toHaveProperty(
          'x-tincture-cache',
        )
        expect(await isShared(path), path).toBe(false)
      }
      expect(await isShared('/', '')).toBe(false)
      expect((await visit(cache.url('', '/'), 'tenant=b')).tenant).toBe('b')
      expect((await visit(cache.url('a', '/pages/broken'))).status).toBe(500)
      expect((await visit(cache.url('a', '/pages/missing'))).status).toBe(404)
      expect((await visit(cache.url('a', '/pages/moved'))).headers.location).toBe('/pages/other')
    })

    test("the app's guard and its session cookie work as without a cache, and a route runs once", async () => {
      for (const path of ['/pages/guarded', '/pages/members']) {
        expect((await visit(cache.url('a', path), 'session=1')).status).toBe(200)
        expect((await visit(cache.url('a', path))).status).toBe(307)
      }
      expect((await visit(cache.url('a', '/pages/cart'), 'session=1')).headers).not.toHaveProperty(
        'set-cookie',
      )
      const [first, second] = [
        await visit(cache.url('a', '/pages/once')),
        await visit(cache.url('a', '/pages/once')),
      ]
      expect([second.text - first.text, second.headers['set-cookie']]).toEqual([1, ['used=yes']])
    })

    test("a navigation's payload never stands in for the page", async () => {
      const url = cache.url('a', '/pages/other')
      for (const headers of [{ rsc: '1' }, { rsc: '1', 'next-router-prefetch': '1' }]) {
        let payload = await send(url, { headers })
        // Next sends a request without the right `_rsc` to the URL that has it.
        const payloadUrl = new URL(payload.headers.location ?? url, url).href
        payload = await send(payloadUrl, { headers })
        expect(payload.headers['content-type']).toContain('text/x-component')
        for (const page of [await visit(url), await visit(payloadUrl)])
          expect([page.tenant, page.headers['content-type']]).toEqual(['a', 'text/html; charset=utf-8'])
        expect((await send(payloadUrl, { headers })).headers['content-type']).toContain('text/x-component')
      }
    })

    test('made-up cookie values add nothing to the cache', async () => {
      for (const path of ['/', '/account'])
        for (let index = 0; index < 40; index++) {
          const page = await visit(cache.url('a', path), `${index % 2 ? 'theme' : 'palette'}=junk${index}`)
          expect([page.theme, page.palette]).toEqual(['system', undefined])
        }
      const { render } = await visit(cache.url('a'))
      await visit(cache.url('a'), 'theme=junk')
      expect((await visit(cache.url('a'))).render).toBe(render)
      // The page, and at most a note that /account is not shared.
      await expect.poll(() => cache.countObjects()).toBeLessThanOrEqual(2)
    })

    test('two seconds after a publish elsewhere the page is new, and other tenants are still cached', async () => {
      const publishers = { Instance: (id, tenant) => app.store.put(id, tenant), Command: app.putByCommand }
      const other = await visit(cache.url('b'))
      for (const [by, publish] of Object.entries(publishers)) {
        await visit(cache.url('c'))
        await publish('c', { ...TENANTS.c, name: by + name })
        // Visitors keep coming, so that the old page is as fresh as it can be.
        for (const end = Date.now() + 2000; Date.now() < end; await sleep(50)) await visit(cache.url('c'))
        expect((await visit(cache.url('c'))).text).toContain(`<title>${by + name}</title>`)
      }
      expect((await visit(cache.url('b'))).render).toBe(other.render)
    })

    test("a deleted tenant's page is gone, even for visitors who arrive together", async () => {
      const id = `gone-${name.toLowerCase()}`
      await app.store.put(id, { name: 'Gone' })
      await expect.poll(() => isShared('/', id)).toBe(true)
      await app.store.delete(id)
      await sleep(2000)
      const pages = await Promise.all(Array.from({ length: 20 }, () => visit(cache.url(id))))
      expect(new Set(pages.map(({ status }) => status))).toEqual(new Set([404]))
    })

    test('visitors who arrive together after a publish share a render', async () => {
      await visit(cache.url('c'))
      await app.store.put('c', { ...TENANTS.c, name: `Crowd ${name}` })
      await sleep(2000)
      const pages = await Promise.all(Array.from({ length: 50 }, () => visit(cache.url('c'))))
      expect(pages.filter(({ text }) => text.includes(`<title>Crowd ${name}`))).toHaveLength(50)
      // The cache may ask again in the next second.
      expect(new Set(pages.map(({ render }) => render)).size).toBeLessThanOrEqual(2)
    })

    test('a file that the browser has already is not sent again', async () => {
      for (const path of ['/robots.txt', '/tagged']) {
        const url = cache.url('a', path)
        const { etag } = (await send(url)).headers
        expect((await send(url, { headers: { 'if-none-match': etag } })).status, path).toBe(304)
      }
    })

    test('a response with long headers gets through', async () => {
      expect((await visit(cache.url('a', '/pages/long'))).status).toBe(200)
    })

    test('a page that is not shared is still streamed', async () => {
      const { protocol, host, port } = new URL(cache.url('a'))
      const options = {
        host: '127.0.0.1',
        port,
        path: `/account?hold=${name}`,
        headers: { host, 'accept-encoding': 'gzip' },
        rejectUnauthorized: false,
      }
      const response = await new Promise((resolve) =>
        (protocol === 'https:' ? https : http).get(options, resolve),
      )
      let text = ''
      response.pipe(createGunzip()).on('data', (chunk) => (text += chunk))
      await expect.poll(() => text).toContain('held back')
      await send(app.url('a', `/account?release=${name}`))
      await expect.poll(() => text).toContain('released')
    })

    test('in a browser, a shared page hydrates, switches, navigates and runs an action', async ({ page }) => {
      const problems = await watchConsole(page)
      await visit(cache.url('a'))
      await open(page, cache.url('a'))
      await radio(page, 'Dark').check()
      expect(await (await page.reload()).text()).toContain('data-theme="dark"')
      await press(page, 'Sign in')
      await expect.poll(() => page.evaluate(() => document.cookie)).toContain('session=from-action')
      expect((await visit(cache.url('a'), 'theme=dark')).text).not.toContain('from-action')
      await follow(page, '/pages/other')
      await expect(page.getByRole('heading')).toHaveText('other')
      await expect(page.getByRole('main')).toContainText('from-action')
      await expectTheme(page, 'dark')
      expect(problems).toEqual([])
    })
  })
}
