import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import Database from 'libsql'
import { open, press, watchConsole } from '../support/browser'
import { send } from '../support/sites'
import { test } from './fixtures'
import { nextBuild, replaceSource, start, testApp } from './next-app'
import { root, run, snippets, writeFiles } from './project'

const EXAMPLE = join(root, 'examples/own-database')
const read = (...path) => readFileSync(join(...path), 'utf8')

const USERS = { ember: 'ana@ember.test', fern: 'ben@fern.test' }
const LEDGER = { name: 'Ledger', color: 'rgb(79, 70, 229)', radius: '6px' }
const EMBER = { name: 'Ember Roasters', color: 'rgb(194, 65, 12)', radius: LEDGER.radius }
const FERN = { name: 'Fern Tea House', color: 'rgb(4, 120, 87)', radius: '20px' }

/** Makes the example an app of its own, as its README says. */
async function copyExample(folder) {
  const { stdout } = await run(EXAMPLE, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
  const names = stdout
    .split('\n')
    .filter((name) => name && !/^(package|instrumentation|postcss)\./.test(name))
  replaceSource(folder)
  writeFiles(folder, {
    ...Object.fromEntries(names.map((name) => [name, read(EXAMPLE, name)])),
    'tsconfig.json': read(testApp('starter'), 'tsconfig.json'),
    'app/styles.css': read(EXAMPLE, 'app/styles.css').replace('../../../components', 'next-tincture'),
  })
}

async function expectBrand(page, { name, color, radius }) {
  const button = page.locator('main button').first()
  await expect(page.locator('header strong')).toHaveText(name)
  await expect(button).toHaveCSS('background-color', color)
  await expect(button).toHaveCSS('border-radius', radius)
}

async function save(page, color, radius = '') {
  await page.getByLabel('Brand colour').fill(color)
  await page.getByLabel('Corner radius').fill(radius)
  await press(page, 'Save')
}

test("the guide's code is the example's", () => {
  const sections = ['Read your table', 'Take the tenant from the session', 'Save a brand']
  const files = sections.flatMap((section) => Object.entries(snippets('docs/own-database.md', section)))
  expect(files).toHaveLength(5)
  for (const [name, code] of files) expect(code).toBe(`// ${name}\n${read(EXAMPLE, name)}`)
})

test.describe('an app with its own database and sign-in', () => {
  let folder, server
  const url = (path = '/', host = 'app.example.com') => `http://${host}:${server.port}${path}`

  function query(sql) {
    const database = new Database(join(folder, 'data/app.db'))
    const rows = database.prepare(sql).all()
    database.close()
    return rows
  }

  async function signIn(page, company) {
    await open(page, url('/sign-in'))
    await page.getByLabel('Email').fill(USERS[company])
    await page.getByLabel('Password').fill(`${company}-password`)
    await press(page, 'Sign in')
    await expect(page.locator('h1')).toHaveText('Your brand')
  }

  test.beforeAll(async ({ storeApp }) => {
    folder = storeApp
    await copyExample(folder)
    await nextBuild(folder)
  })
  test.beforeEach(async () => {
    rmSync(join(folder, 'data'), { recursive: true, force: true })
    server = await start(folder, { settings: { ROOT_DOMAIN: 'app.example.com' } })
  })
  test.afterEach(() => server.stop())

  test("the brand follows the session, on top of the app's own", async ({ page }) => {
    const problems = await watchConsole(page)
    await page.goto(url())
    await expectBrand(page, LEDGER)
    await signIn(page, 'ember')
    await expectBrand(page, EMBER)
    await press(page, 'Sign out ana@ember.test')
    await expectBrand(page, LEDGER)
    await signIn(page, 'fern')
    await expectBrand(page, FERN)
    expect(problems).toEqual([])
    expect(server.errors()).toBe('')
  })

  test('a saved brand shows without a reload, and a bad one is refused with its cause', async ({ page }) => {
    await signIn(page, 'ember')
    await page.evaluate(() => (window.isSamePage = true))
    await save(page, ' #E11D48 ', '2px')
    const saved = { ...EMBER, color: 'rgb(225, 29, 72)', radius: '2px' }
    await expectBrand(page, saved)
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)

    await save(page, 'red;}</style>', '9px')
    await expect(page.locator('main [role=alert]')).toContainText('red;}</style>')
    await expect(page.getByLabel('Corner radius')).toHaveValue('9px')
    await page.reload()
    await expectBrand(page, saved)

    await save(page, '')
    await expectBrand(page, { ...LEDGER, name: EMBER.name })
  })

  test("one customer neither sees nor changes another's brand", async ({ page, context, browser }) => {
    const other = await browser.newPage()
    await signIn(other, 'fern')
    await signIn(page, 'ember')
    await context.addCookies([{ name: 'tenant', value: 'fern', url: url() }])
    await open(page, url('/?tenant=fern'))
    await expectBrand(page, EMBER)

    await save(page, '#e11d48')
    await expectBrand(page, { ...EMBER, color: 'rgb(225, 29, 72)' })
    await other.reload()
    await expectBrand(other, FERN)
    expect(query('select color from companies order by slug')).toEqual([
      { color: '#e11d48' },
      { color: '#047857' },
    ])

    const cookie = (await context.cookies()).map(({ name, value }) => `${name}=${value}`).join('; ')
    for (const path of ['/', '/sign-in', '/_next/images', '/_next/static/missing']) {
      const { status, text } = await send(url(path, 'fern.app.example.com'), { headers: { cookie } })
      expect(status).toBe(404)
      expect(text).not.toMatch(/Fern|#047857/)
    }
    await other.close()
  })

  test('a form sent after the session has ended saves nothing', async ({ page, context }) => {
    await signIn(page, 'ember')
    await context.clearCookies()
    await save(page, '#e11d48')
    await expect(page.locator('h1')).toHaveText('Sign in')
    expect(query("select color from companies where slug = 'ember'")).toEqual([{ color: '#c2410c' }])
  })

  test('a bad colour in a row costs only that colour, and a line in the log', async ({ page }) => {
    await page.goto(url())
    query("update companies set color = 'dark gren' where slug = 'fern' returning slug")
    await signIn(page, 'fern')
    await expectBrand(page, { ...FERN, color: LEDGER.color })
    expect(server.errors()).toMatch(/Tenant "fern" is shown without "brand\.color".*dark gren/)
  })
})

test('development warns if the tenant cookie is left on, since it then outranks the session', async ({
  storeApp,
  startServer,
}) => {
  await copyExample(storeApp)
  writeFiles(storeApp, { 'theme.config.ts': read(EXAMPLE, 'theme.config.ts').replace('cookie: false,', '') })
  const server = await startServer(storeApp, { command: 'dev' })
  const response = await send(`http://localhost:${server.port}/sign-in`, {
    headers: { cookie: 'tenant=fern' },
  })
  expect(response.tenant).toBe('fern')
  expect(server.errors()).toContain('outranks selectTenant.resolve')
})
