import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { BEARER, described } from './support/api'
import { violationsOf } from './support/axe'
import { press, radio, watchConsole } from './support/browser'
import { field, openEditor } from './support/editor'
import { send } from './support/sites'
import { ask, test } from './support/studio'

/** No tenant of the demo has it. */
const GREEN = '#166f45'
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 8"><circle cx="4" cy="4" r="4" fill="#15803d"/></svg>'

const bar = (page) => page.getByRole('complementary', { name: 'Draft preview' })
const primary = (page) => page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--primary'))

async function createPreview(app, body, id = 'acme') {
  const url = app.url('', `/api/tenants/${id}/previews`)
  const response = await send(url, { method: 'POST', headers: BEARER, body: JSON.stringify(body) })
  expect(response.status).toBe(201)
  return described('POST', url, response).json
}

test("a colleague sees the editor's draft across the site, with its uploads, until it is revoked", async ({
  page,
  browser,
  app,
}) => {
  const tenant = await openEditor(page, app)
  await field(page, 'Brand colour').fill(GREEN)
  await page
    .getByLabel('Logo', { exact: true })
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) })
  await expect(page.locator('img[src^="/assets/"]').first()).toBeVisible()
  await press(page, 'Preview link')
  await press(page, 'Create link')
  const link = await field(page, 'Link').inputValue()
  await expect(page.getByRole('dialog').getByRole('listitem')).toContainText('operator@example.test')
  expect(await violationsOf(page)).toEqual([])

  const colleague = await browser.newPage()
  const problems = await watchConsole(colleague)
  await colleague.goto(link)
  await expect(colleague).toHaveURL(app.url(tenant.id))
  await expect(bar(colleague)).toHaveCSS('position', 'fixed')
  expect(await primary(colleague)).toBe(GREEN)
  const logo = colleague.getByRole('banner').locator('img:visible')
  await expect.poll(() => logo.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0)
  await colleague.getByRole('link', { name: 'Components' }).first().click()
  await colleague.waitForURL('**/components')
  await expect(bar(colleague)).toBeVisible()
  await colleague.reload()
  await expect(bar(colleague)).toHaveCount(1)
  expect(await primary(colleague)).toBe(GREEN)
  expect(problems).toEqual([])
  expect((await send(app.url(tenant.id))).text).not.toMatch(/166f45|tincture-preview/)

  await press(page, 'Revoke')
  await expect(page.getByText('None yet.')).toBeVisible()
  await expect(field(page, 'Link')).toHaveCount(0)
  await colleague.getByRole('banner').getByRole('link').first().click()
  await expect(bar(colleague)).toHaveCount(0)
  await expect(logo).toHaveCount(0)
  await colleague.goto(link)
  await expect(colleague.getByRole('heading')).toHaveText('This preview link does not work')
  await colleague.close()
})

test("a draft's own theme, palette and font work, and the bar leads back to the same page", async ({
  page,
  app,
}) => {
  const font = readFileSync('node_modules/@fontsource/poppins/files/poppins-latin-400-normal.woff2')
  const upload = await send(app.url('', '/api/studio/tenants/acme/fonts'), {
    method: 'POST',
    headers: BEARER,
    body: font,
  })
  const { src } = JSON.parse(upload.text)
  const brand = {
    color: GREEN,
    fonts: [{ family: 'Drafted', src }],
    tokens: { 'font-sans': 'Drafted, sans-serif' },
    themes: { dusk: { scheme: 'dark', tokens: { primary: '#fde047' } } },
    palettes: { plum: { color: '#86198f' } },
  }
  const { url } = await createPreview(app, { brand })
  await page.goto(`${url}&returnTo=/components`)
  await expect
    .poll(() =>
      page.evaluate(() => [...document.fonts].find(({ family }) => family.includes('Drafted'))?.status),
    )
    .toBe('loaded')
  expect(await violationsOf(page)).toEqual([])
  await radio(page, 'Plum').first().check({ force: true })
  await expect.poll(() => primary(page)).toBe('#86198f')
  const saved = await page.evaluate(() =>
    fetch('/_tincture/theme', { method: 'PUT', body: 'theme=dusk' }).then(({ status }) => status),
  )
  expect(saved).toBe(204)
  await page.reload()
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dusk')

  await press(page, 'Exit preview')
  await expect(bar(page)).toHaveCount(0)
  await expect(page).toHaveURL(app.url('acme', '/components'))
  expect(await primary(page)).toBe('#e11d48')
})

test('without JavaScript the bar is there too, in the words that it was given', async ({ browser, app }) => {
  const labels = { title: 'Entwurf </noscript><b>', exit: 'Beenden' }
  const { url } = await createPreview(app, { brand: { color: GREEN }, labels })
  for (const javaScriptEnabled of [true, false]) {
    const page = await browser.newPage({ javaScriptEnabled })
    await page.goto(url)
    await expect(page.getByRole('complementary', { name: labels.title })).toHaveText(
      labels.title + labels.exit,
    )
    await press(page, 'Beenden')
    await expect(page.locator('#tincture-preview')).toHaveCount(0)
    await page.close()
  }
})

test('a draft is in no response that may be kept or indexed, and on no other host', async ({ app }) => {
  const { url } = await createPreview(app, { brand: { color: GREEN } })
  const opened = await send(url)
  const headers = { cookie: opened.headers['set-cookie'][0].split(';')[0] }
  const get = (id, path) => send(app.url(id, path), { headers })
  const page = await get('acme', '/')
  expect(page.text).toContain('<meta name="robots" content="noindex"/>')
  const icon = await get('acme', page.text.match(/href="([^"]*icon\.svg[^"]*)"/)[1].replaceAll('&amp;', '&'))
  for (const { text } of [page, icon]) expect(text).toContain(GREEN)
  for (const response of [opened, page, icon, await get('acme', '/opengraph-image')])
    expect(response.headers).toMatchObject({
      'cache-control': 'private, no-store',
      'x-robots-tag': 'noindex',
    })

  for (const path of ['/brand/theme.css', '/brand/brand.json', '/brand/icon.svg'])
    expect((await get('acme', path)).text, path).not.toContain(GREEN)
  for (const id of ['globex', '']) {
    expect((await get(id, '/')).text).not.toContain(GREEN)
    expect((await send(url.replace('//acme.', id ? `//${id}.` : '//'))).status).toBe(410)
  }
  const listed = await ask(app, 'GET', '/api/tenants/acme/previews')
  described('GET', app.url('', '/api/tenants/acme/previews'), listed)
  expect((await ask(app, 'POST', '/api/tenants/acme/previews', { brand: {} }, {})).status).toBe(401)
  expect((await ask(app, 'POST', '/api/tenants/nobody/previews', { brand: {} })).status).toBe(404)
})
