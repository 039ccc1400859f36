import { expect } from '@playwright/test'
import { formatHex, oklch, wcagContrast } from 'culori'
import { html, press, saveChoice, savedChoice, watchConsole } from '../support/browser'
import { send } from '../support/sites'
import { init, readSource, SCHEMES, untilInteractive, writeApp } from './existing-app'
import { test } from './fixtures'
import { nextBuild, start } from './next-app'
import { writeFiles } from './project'

const MORE_TENANTS = `
  sun: { name: 'Sun', brand: { color: '#facc15' } },
  navy: {
    name: 'Navy',
    brand: { color: '#1e3a8a', tokens: { radius: '13px', 'font-sans': 'Georgia, serif' }, palettes: { moss: { color: '#166534' } } },
  },`

const button = (page) => page.getByRole('button', { name: 'New invoice' })
const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name)

async function readColors(page) {
  const badge = page.locator('main > :has-text("Paid"), main p > :has-text("Paid")').last()
  const link = page.getByRole('link')
  const colors = {
    page: styleOf(page.locator('body'), 'background-color'),
    button: styleOf(button(page), 'background-color'),
    label: styleOf(button(page), 'color'),
    link: styleOf(link, 'color'),
    status: styleOf(badge, 'background-color'),
    ...((await page.locator('rect').count()) && { chart: styleOf(page.locator('rect').last(), 'fill') }),
  }
  return Object.fromEntries(
    await Promise.all(Object.entries(colors).map(async ([name, color]) => [name, formatHex(await color)])),
  )
}

const hueGap = (a, b) => Math.abs(((oklch(a).h - oklch(b).h + 540) % 360) - 180)

/** One app for each way in which a colour is delivered. Each has a main button, a link, a status and its own switch. */
const APPS = [
  {
    way: 'compiled CSS and a script',
    source: 'invoices',
    stack: 'oldest',
    accent: '#4f46e5',
    isLibrary: false,
  },
  { way: 'variables', source: 'mantine', stack: 'libraries', accent: '#7950f2', isLibrary: true },
  { way: 'a theme object', source: 'mui', stack: 'libraries', accent: '#3f51b5', isLibrary: true },
]

for (const { way, source, stack, accent, isLibrary } of APPS) {
  test.describe(`${source}, through ${way}`, () => {
    let server
    const url = (tenant) => `http://${tenant ? `${tenant}.` : ''}localhost:${server.port}/`

    async function visit(page, tenant, scheme = 'light') {
      await saveChoice(page.context(), url(tenant), scheme)
      await page.goto(url(tenant))
      await untilInteractive(page)
      await page.addStyleTag({ content: '* { transition: none !important }' })
      return readColors(page)
    }

    test.beforeAll(async ({ projectWith }) => {
      const folder = await projectWith(stack)
      writeApp(folder, { sources: [source] })
      await init(folder, '--write')
      const config = readSource(folder)['theme.config.ts']
      writeFiles(folder, { 'theme.config.ts': config.replace('acme: {', `${MORE_TENANTS} $&`) })
      await nextBuild(folder)
      server = await start(folder)
    })
    test.afterEach(() => expect(server?.errors() ?? '').toBe(''))
    test.afterAll(() => server?.stop())

    test("the app keeps its accent, and a tenant's main button is its exact colour", async ({ page }) => {
      expect(await visit(page)).toMatchObject({ button: accent })
      expect(await visit(page, 'navy')).toMatchObject({ button: '#1e3a8a' })
    })

    for (const scheme of SCHEMES) {
      test(`in ${scheme}, only the accent changes, and its text stays legible`, async ({ page }) => {
        const problems = await watchConsole(page)
        const before = await visit(page, '', scheme)
        for (const [tenant, color] of Object.entries({ acme: '#e11d48', sun: '#facc15' })) {
          const after = await visit(page, tenant, scheme)
          expect(after).toMatchObject({ page: before.page, status: before.status, label: before.label })
          for (const name of ['button', 'link', 'chart'].filter((one) => one in after))
            expect(hueGap(after[name], color), `${tenant}'s ${name}`).toBeLessThan(10)
          for (const [text, fill] of [
            ['label', 'button'],
            ['link', 'page'],
          ])
            expect(wcagContrast(after[text], after[fill]), `${tenant}'s ${text}`).toBeGreaterThanOrEqual(
              Math.min(4.5, wcagContrast(before[text], before[fill]) * 0.98),
            )
        }
        expect(problems).toEqual([])
      })
    }

    test("a visitor's palette recolours it too", async ({ page, context }) => {
      await context.addCookies([{ name: 'palette', value: 'moss', url: url('navy') }])
      const { button, chart = button } = await visit(page, 'navy')
      expect(button).toBe('#166534')
      expect(hueGap(chart, '#166534')).toBeLessThan(10)
    })

    test("the app's own toggle saves the choice, and the first byte is then dark", async ({
      page,
      context,
    }) => {
      await page.goto(url('acme'))
      await untilInteractive(page)
      expect(await savedChoice(context, url('acme'))).toBeUndefined()
      const light = await readColors(page)
      await press(page, 'Dark')
      await expect(html(page)).toHaveAttribute('data-theme', 'dark')
      await expect(html(page)).not.toHaveClass(/light/)
      expect(await savedChoice(context, url('acme'))).toBe('dark')

      await page.route(/\/_next\/static\/.*\.js/, (route) => route.abort())
      await page.reload()
      expect(wcagContrast((await readColors(page)).page, light.page)).toBeGreaterThan(10)
      const { text } = await send(url('acme'), { headers: { cookie: 'theme=dark' } })
      expect(text).toMatch(/<html[^>]* (class|data-mantine-color-scheme)="dark"/)
    })

    if (isLibrary) {
      test("a tenant's radius and font reach the library", async ({ page }) => {
        await visit(page, 'navy')
        await expect(button(page)).toHaveCSS('border-radius', '13px')
        await expect(button(page)).toHaveCSS('font-family', 'Georgia, serif')
      })
    }
  })
}
