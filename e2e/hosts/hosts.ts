import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { startPostgres } from '../../lib/testing/postgres'
import { LOGO } from '../package/files'
import { test } from '../package/fixtures'
import { createApp, locked, replaceSource } from '../package/next-app'
import { install, readJson, writeFiles } from '../package/project'
import { expectTheme, hydrated, open, press, radio, watchConsole } from '../support/browser'
import { expectLive, field } from '../support/editor'
import { send } from '../support/sites'
import { aws, cloudflare, vercel } from './adapters'

const MODES = ['per-request', 'static']
const VERCEL_FUNCTION_LIMIT = 250e6

async function prepare(folder, tarball, { packages, options }, rendering) {
  await createApp(folder, tarball)
  await install(folder, locked('pg'), locked('@types/pg'), ...packages)
  replaceSource(folder, join(import.meta.dirname, 'app'))
  const settings = JSON.stringify({ rendering, brandPath: '/brand', ...options })
  writeFiles(folder, {
    'next.config.mjs': 'export default {}',
    'theme.config.ts': `import { defineTheming } from 'next-tincture'
      import { tenants } from './lib/tenants'
      export const theming = defineTheming({ tenants, ...${settings} })`,
  })
  if (rendering === 'static') rmSync(join(folder, 'proxy.ts'))
}

for (const [name, adapter] of Object.entries({ aws, cloudflare }))
  for (const rendering of MODES)
    test.describe(`OpenNext for ${name}, ${rendering}`, () => {
      test.describe.configure({ mode: 'serial' })
      let postgres, site
      const url = (tenant, path = '/') => `http://${tenant}.localhost:${site.port}${path}`
      const order = (page) => page.getByRole('button', { name: 'Order' })

      /** A visitor with nothing cached. Another process may take a moment to hear of a publish. */
      const expectVisit = (browser, tenant, check) =>
        expect(async () => {
          const page = await browser.newPage()
          await page.goto(url(tenant))
          await check(page).finally(() => page.close())
        }).toPass({ timeout: 15_000 })
      const hasColor = (color) => (page) =>
        expect(order(page)).toHaveCSS('background-color', color, { timeout: 1000 })

      test.beforeAll(async ({ newFolder, tarball }) => {
        test.setTimeout(600_000)
        postgres = await startPostgres()
        await prepare(newFolder(name), tarball, adapter, rendering)
        site = await adapter.deploy(newFolder(name), await postgres.createDatabase())
      })
      test.afterEach(({}, { status }) => {
        if (status !== 'passed') for (const { log } of site?.processes ?? []) console.log(log())
      })
      test.afterAll(async () => {
        for (const { stop } of site?.processes ?? []) await stop()
        await postgres?.remove()
      })

      test("pages, a toggle and a Server Action's redirect keep their tenant", async ({ page }) => {
        const problems = await watchConsole(page)
        for (const [tenant, title, color] of [
          ['acme', 'Acme', 'rgb(225, 29, 72)'],
          ['globex', 'Globex', 'rgb(37, 99, 235)'],
        ]) {
          await open(page, url(tenant))
          await hasColor(color)(page)
          await radio(page, 'Dark').check()
          await page.reload()
          await expectTheme(page, 'dark')
          await hydrated(page)
          await order(page).click()
          await expect(page.getByRole('heading')).toHaveText(`Thanks from ${title}`)
          await expectTheme(page, 'dark')
        }
        expect(problems).toEqual([])
        const crowd = await Promise.all(Array.from({ length: 20 }, () => send(url('globex', '/thanks'))))
        expect(crowd.filter(({ text }) => !text.includes('Globex'))).toEqual([])
        expect((await send(url('nobody'))).status).toBe(rendering === 'static' ? 200 : 404)
      })

      test('a publish shows, for that tenant only', async ({ page, browser }) => {
        await page.goto(url('acme', '/settings'))
        await field(page, 'Brand colour').fill('#0f766e')
        await press(page, 'Publish')
        await expectLive(page)
        await expectVisit(browser, 'acme', hasColor('rgb(15, 118, 110)'))
        await expectVisit(browser, 'globex', hasColor('rgb(37, 99, 235)'))
        expect((await send(url('acme', '/brand/icon-192.png'))).headers['content-type']).toBe('image/png')
      })

      if (adapter === cloudflare)
        test('what needs threads is refused by name', async () => {
          const headers = { 'content-type': 'multipart/form-data; boundary=x' }
          const body =
            '--x\r\nContent-Disposition: form-data; name="file"\r\n\r\n:root{--primary:red}\r\n--x--'
          for (const path of ['import', 'logos']) {
            const { text } = await send(url('acme', `/api/brand/${path}`), { method: 'POST', headers, body })
            expect(text).toMatch(path === 'import' ? /Cloudflare Workers/ : /takes no uploads/)
          }
        })
      else
        test('an uploaded logo shows', async ({ page, browser }) => {
          await page.goto(url('acme', '/settings'))
          const logo = { name: 'logo.svg', mimeType: 'image/svg+xml', buffer: LOGO }
          await page.getByLabel('Logo', { exact: true }).setInputFiles(logo)
          await expect(page.getByRole('button', { name: /^Remove/ }).first()).toBeVisible()
          await press(page, 'Publish')
          await expectLive(page)
          await expectVisit(browser, 'acme', async (visitor) => {
            const loaded = await visitor.evaluate(() =>
              performance
                .getEntriesByType('resource')
                .map(({ name, responseStatus }) => `${responseStatus} ${name}`),
            )
            expect(loaded.join('\n')).toMatch(/^200 .*\/api\/brand\/assets\/\w+\.svg$/m)
          })
        })
    })

for (const rendering of MODES)
  test(`vercel build, ${rendering}: each function has what it loads, and fits`, async ({
    newFolder,
    tarball,
  }) => {
    await prepare(newFolder('vercel'), tarball, vercel, rendering)
    const functions = join(await vercel.build(newFolder('vercel')), 'functions')
    const filesOf = (route) =>
      readdirSync(join(functions, `${route}.func`), { recursive: true }).map((path) =>
        join(functions, `${route}.func`, path),
      )

    expect(existsSync(join(functions, 'index.prerender-config.json'))).toBe(rendering === 'static')
    const routes = [
      'thanks',
      'brand/[file]',
      'api/brand/[[...path]]',
      ...(rendering === 'static' ? [] : ['_middleware']),
    ]
    for (const route of routes) {
      const files = filesOf(route)
      const bytes = files.reduce((sum, path) => sum + statSync(path).size, 0)
      console.log(`${route}: ${(bytes / 1e6).toFixed(0)} MB`)
      expect(readJson(functions, `${route}.func/.vc-config.json`).runtime).toMatch(/^nodejs/)
      expect(bytes).toBeLessThan(VERCEL_FUNCTION_LIMIT)
      expect(files.join('\n'), route).toMatch(/node_modules\/pg\/package.json/)
    }
    expect(filesOf('api/brand/[[...path]]').join('\n')).toMatch(/@img\/sharp-[\w-]+\/lib\/.*\.node/)
  })
