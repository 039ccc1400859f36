import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import Database from 'libsql'
import { startDns } from '../../lib/testing/dns'
import { freePort } from '../../lib/testing/port'
import { violationsOf } from '../support/axe'
import { open, press, watchConsole } from '../support/browser'
import { expectLive, field } from '../support/editor'
import { send } from '../support/sites'
import { test } from './fixtures'
import { locked, nextBuild, replaceSource, start } from './next-app'
import { install, readJson, root, run, snippets, writeFiles } from './project'

const EXAMPLE = join(root, 'examples/own-database')
const read = (...path) => readFileSync(join(...path), 'utf8')

const ROSE = 'rgb(225, 29, 72)'
const LEDGER = { name: 'Ledger', color: 'rgb(79, 70, 229)', radius: '8px' }
const EMBER = { name: 'Ember Roasters', color: 'rgb(194, 65, 12)', radius: '2px' }
const FERN = { name: 'Fern Tea House', color: 'rgb(4, 120, 87)', radius: LEDGER.radius }
const HARBOR = { name: 'Harbor Books', color: 'rgb(124, 58, 237)', radius: '20px' }
const LOGO = {
  name: 'logo.svg',
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="#888"/></svg>',
  ),
}

/** The example, with the packed package and the versions that this repository has locked. */
async function installExample(folder, tarball) {
  const { stdout } = await run(EXAMPLE, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
  const names = stdout.split('\n').filter(Boolean)
  replaceSource(folder)
  writeFiles(folder, Object.fromEntries(names.map((name) => [name, read(EXAMPLE, name)])))
  const { dependencies, devDependencies } = readJson(EXAMPLE, 'package.json')
  const ranges = Object.entries({ ...dependencies, ...devDependencies }).filter(([, range]) =>
    /^[~^]/.test(range),
  )
  // Every peer that it uses is listed, and looking up Better Auth's optional ones doubles the time.
  await install(folder, '--legacy-peer-deps', tarball, ...ranges.map(([name]) => locked(name)))
}

async function expectBrand(page, { name, color, radius }) {
  const button = page.locator('main .button:enabled').first()
  await expect(page.locator('.header > a')).toHaveAccessibleName(name)
  await expect(button).toHaveCSS('background-color', color)
  await expect(button).toHaveCSS('border-radius', radius)
}

const go = (page, name) => page.getByRole('link', { name, exact: true }).first().click()

async function publishColor(page, color) {
  await field(page, 'Brand colour').fill(color)
  await press(page, 'Publish')
  await expectLive(page)
}

test("the guide's code is the example's", () => {
  const headings = [...read(root, 'docs/own-database.md').matchAll(/^## (.+)/gm)].map(
    ([, heading]) => heading,
  )
  const files = headings.flatMap((heading) => Object.entries(snippets('docs/own-database.md', heading)))
  expect(files).toHaveLength(2)
  for (const [name, code] of files) expect(code).toBe(`// ${name}\n${read(EXAMPLE, name)}`)
})

test.describe('a SaaS with its own database and sign-in', () => {
  let folder, server, dns
  const at = (host, path = '/') => `http://${host}:${server.port}${path}`
  const app = (path) => at('app.example.com', path)
  const portal = (company, path) => at(`${company}.app.example.com`, path)

  function query(sql) {
    const database = new Database(join(folder, 'data/test.db'))
    const rows = database.prepare(sql).all()
    database.close()
    return rows
  }

  async function signIn(page, company, password = `${company}-password`) {
    await open(page, app('/sign-in'))
    await page.getByLabel('Email').fill(`owner@${company}.test`)
    await page.getByLabel('Password').fill(password)
    await press(page, 'Sign in')
  }

  async function openEditor(page, company) {
    await signIn(page, company)
    await go(page, 'Brand')
    await expect(field(page, 'Brand colour')).toBeVisible()
  }

  /** A request to the editor's handler that the editor did not make. */
  const ask = (page, method, path, body) =>
    page.evaluate(
      async ([url, init]) => {
        const response = await fetch(url, { ...init, headers: { 'content-type': 'application/json' } })
        return { status: response.status, ...(await response.json()) }
      },
      [`/api/brand${path}`, { method, body: JSON.stringify(body) }],
    )

  async function expectPortal(visitor, company, brand) {
    await visitor.goto(portal(company))
    await expectBrand(visitor, brand)
  }

  test.beforeAll(async ({ newFolder, tarball }) => {
    folder = newFolder('own-database')
    await installExample(folder, tarball)
    await run(folder, 'npm', 'run', 'setup')
    await nextBuild(folder)
  })
  test.beforeEach(async () => {
    cpSync(join(folder, 'data/app.db'), join(folder, 'data/test.db'))
    dns = await startDns()
    const port = await freePort()
    const settings = {
      APP_URL: `http://app.example.com:${port}`,
      DATABASE_URL: 'file:data/test.db',
      DNS_SERVERS: dns.address,
      DOMAIN_ADDRESSES: '192.0.2.1',
    }
    server = await start(folder, { port, settings })
  })
  test.afterEach(async () => {
    await server.stop()
    await dns.stop()
    rmSync(join(folder, 'data/test.db'))
  })

  test('its storage passes checkStorage', async () => {
    expect((await run(folder, 'npm', 'test')).stdout).toContain('The storage keeps every rule.')
  })

  test("the brand follows the session on the app's host, and the host on a portal", async ({ page }) => {
    const problems = await watchConsole(page)
    await signIn(page, 'ember', 'not-the-password')
    await expect(page.locator('main [role=alert]')).toContainText('do not match')
    await expectBrand(page, LEDGER)
    await press(page, 'Free plan')
    await expectBrand(page, FERN)
    await press(page, 'Sign out')
    await expectBrand(page, LEDGER)
    await signIn(page, 'ember')
    await expectBrand(page, EMBER)

    await page.getByLabel('Customer').fill('<Quay & Co>')
    await page.getByLabel('Item').fill('Decaf')
    await page.getByLabel('Amount').fill('19.99')
    await press(page, 'Add invoice')
    await expect(page.getByRole('link', { name: '<Quay & Co>' })).toBeVisible()
    expect(await violationsOf(page)).toEqual([])
    await go(page, '<Quay & Co>')
    await expect(page.locator('article')).toContainText('Invoice from Ember Roasters€19.99 due')
    await page.goto(page.url().replace('ember.', 'fern.'))
    await expect(page.locator('main [role=alert]')).toContainText('Fern Tea House has no invoice')
    await expectBrand(page, FERN)
    expect((await send(portal('fern', '/sign-in'))).headers.location).toBe(app('/sign-in'))
    expect(problems).toEqual([])
    expect(server.errors()).toBe('')
  })

  test('a publish shows at once, for that customer alone, and needs a session', async ({
    page,
    context,
    browser,
  }) => {
    const visitor = await browser.newPage()
    await expectPortal(visitor, 'ember', EMBER)
    await context.addCookies([{ name: 'tenant', value: 'fern', url: app() }])
    await openEditor(page, 'ember')
    await page.getByLabel('Logo', { exact: true }).setInputFiles(LOGO)
    await expect.poll(() => query('select type from uploads')).toEqual([{ type: LOGO.mimeType }])
    await expect(page.getByText('Unpublished changes')).toBeVisible()
    await publishColor(page, '#e11d48')
    await expect(page.locator('.header img').first()).toBeVisible()
    await go(page, 'Invoices')
    await expectBrand(page, { ...EMBER, color: ROSE })
    await expectPortal(visitor, 'ember', { ...EMBER, color: ROSE })
    await expect(visitor.locator('.header img').first()).not.toHaveJSProperty('naturalWidth', 0)
    await expectPortal(visitor, 'fern', FERN)

    expect(await ask(page, 'PUT', '', { brand: { color: 'red;}</style>' } })).toMatchObject({ status: 422 })
    await context.clearCookies()
    expect(await ask(page, 'PUT', '', { brand: { color: '#000' } })).toMatchObject({ status: 401 })
    expect(query('select tenant, author from brands where revision > 1')).toEqual([
      { tenant: 'ember', author: 'owner@ember.test' },
    ])
    await visitor.close()
  })

  test('a downgrade hides what Pro set and offers the upgrade, which brings it back', async ({ page }) => {
    await signIn(page, 'ember')
    await go(page, 'Plan')
    await press(page, 'Switch to Free')
    await expectBrand(page, { ...EMBER, radius: LEDGER.radius })
    await go(page, 'Brand')
    await publishColor(page, '#e11d48')
    for (const request of [
      ['PUT', '', { brand: { color: '#e11d48', tokens: { radius: '1rem' } } }],
      ['POST', '/domain-claims', { domain: 'pay.ember.example.com' }],
    ])
      expect(await ask(page, ...request)).toMatchObject({ status: 403, code: 'not-in-plan' })

    await go(page, 'Upgrade to Pro')
    await press(page, 'Switch to Pro')
    await expectBrand(page, { ...EMBER, color: ROSE })
  })

  test("an agency's client follows its brand, and can change only what it has not locked", async ({
    page,
    browser,
  }) => {
    const [client, visitor] = [await browser.newPage(), await browser.newPage()]
    await expectPortal(visitor, 'harbor', HARBOR)
    await openEditor(page, 'northlight')
    await publishColor(page, '#e11d48')
    await expectPortal(visitor, 'harbor', { ...HARBOR, color: ROSE })

    await openEditor(client, 'harbor')
    await expect(client.getByText(/Northlight Agency/).first()).toBeVisible()
    await publishColor(client, '#047857')
    await expectPortal(visitor, 'harbor', { ...HARBOR, color: FERN.color })

    await go(page, 'Clients')
    await page.getByRole('checkbox', { name: 'Colour' }).check()
    await page.getByRole('checkbox', { name: 'Domains' }).check()
    await press(page, 'Save locks')
    await expect(page.locator('main [role=status]')).toHaveText('Saved.')
    await expectPortal(visitor, 'harbor', { ...HARBOR, color: ROSE })
    for (const request of [
      ['PUT', '', { brand: { color: '#0000ff' } }],
      ['POST', '/domain-claims', { domain: 'pay.harbor.example.com' }],
    ])
      expect(await ask(client, ...request)).toMatchObject({ status: 403, code: 'locked' })
    await Promise.all([client.close(), visitor.close()])
  })

  test('a link shows a draft on the portal to someone with no account, until it is revoked', async ({
    page,
    browser,
  }) => {
    const [colleague, visitor] = [await browser.newPage(), await browser.newPage()]
    await openEditor(page, 'ember')
    await field(page, 'Brand colour').fill('#e11d48')
    await press(page, 'Preview link')
    await press(page, 'Create link')
    await colleague.goto(await field(page, 'Link').inputValue())
    await expectBrand(colleague, { ...EMBER, color: ROSE })
    await colleague
      .getByLabel('Invoice code')
      .fill(query("select code from invoices where company = 'ember'")[0].code)
    await press(colleague, 'Find invoice')
    await expect(colleague.locator('article header')).toHaveCSS('background-color', ROSE)
    await expect(colleague.getByRole('complementary', { name: 'Draft preview' })).toBeVisible()
    await expectPortal(visitor, 'ember', EMBER)

    await page.getByRole('button', { name: /^Revoke/ }).click()
    await expect.poll(() => query('select id from previews')).toEqual([])
    await expectPortal(colleague, 'ember', EMBER)
    await Promise.all([colleague.close(), visitor.close()])
  })

  test('a customer connects a domain, makes it primary and removes it', async ({ page, browser }) => {
    const DOMAIN = 'pay.ember.example.com'
    const visitor = await browser.newPage()
    await openEditor(page, 'ember')
    await press(page, 'Domains')
    await field(page, 'Domain').fill(`https://${DOMAIN}/`)
    await press(page, 'Add domain')
    const status = page.getByRole('listitem', { name: DOMAIN }).getByRole('status')
    await expect(status).toContainText('Waiting for proof')
    expect((await visitor.goto(at(DOMAIN))).status()).toBe(404)

    await dns.set((await ask(page, 'GET', '/domain-claims')).claims[0].records)
    await press(page, 'Check now')
    await expect(status).toContainText('Live')
    await press(page, 'Make primary')
    await page.getByRole('dialog').getByRole('button', { name: 'Make primary' }).click()
    await expect(status).toContainText('Primary')
    await expectPortal(visitor, 'ember', EMBER)
    await expect(visitor).toHaveURL(at(DOMAIN))

    await page.getByRole('button', { name: /^Remove/ }).click()
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Remove/ })
      .click()
    await expect(status).toBeHidden()
    expect((await visitor.goto(at(DOMAIN))).status()).toBe(404)
    expect(query('select * from domains')).toEqual([])
    await visitor.close()
  })

  test('a bad colour in a row costs only that colour, and a line in the log', async ({ page }) => {
    query(
      "update brands set brand = json_set(brand, '$.color', 'dark gren') where tenant = 'ember' returning 1",
    )
    await expectPortal(page, 'ember', { ...EMBER, color: LEDGER.color })
    expect(server.errors()).toMatch(/Tenant "ember" is shown without "brand\.color".*dark gren/)
  })

  test('development warns if the tenant cookie is left on, since it then outranks the session', async ({
    startServer,
  }) => {
    writeFiles(folder, { 'theme.config.ts': read(EXAMPLE, 'theme.config.ts').replace('cookie: false,', '') })
    const development = await startServer(folder, { command: 'dev' })
    const response = await send(`http://localhost:${development.port}/sign-in`, {
      headers: { cookie: 'tenant=fern' },
    })
    expect(response.tenant).toBe('fern')
    expect(development.errors()).toContain('outranks selectTenant.resolve')
  })
})
