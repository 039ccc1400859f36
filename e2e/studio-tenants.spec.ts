import { expect } from '@playwright/test'
import { violationsOf } from './support/axe'
import { html, open, press, watchConsole } from './support/browser'
import { startInstance } from './support/instance'
import { send } from './support/sites'
import { ask, OPERATOR, PASSWORD, test } from './support/studio'

const field = (page, name) => page.getByRole('textbox', { name, exact: true })

test('the list is searched and paged, in the default tenant’s brand', async ({ page, context, app }) => {
  for (let n = 10; n < 36; n++)
    await ask(app, 'PUT', `/api/tenants/paged-${n}`, { name: `<b>Paged</b> ${n}` })
  await context.addCookies([{ name: 'tenant', value: 'acme', url: app.url('') }])
  await open(page, app.url('', '/studio'))
  await expect(html(page)).toHaveAttribute('data-tenant', 'default')

  await page.getByRole('searchbox').fill('<B>paged')
  await page.keyboard.press('Enter')
  await expect(page.getByText('26 tenants found')).toBeVisible()
  await expect(page.getByRole('listitem')).toHaveCount(24)
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.getByRole('listitem').getByRole('link')).toHaveText([
    '<b>Paged</b> 34',
    '<b>Paged</b> 35',
  ])
  await page.getByRole('searchbox').fill('no such thing')
  await press(page, 'Search')
  await expect(page.getByText('Nothing matches')).toBeVisible()
})

test('an operator attaches a domain, invites an editor and deletes the tenant', async ({
  page,
  browser,
  app,
}) => {
  await ask(app, 'PUT', '/api/tenants/hooli', { name: 'Hooli' })
  await open(page, app.url('', '/studio/tenants/hooli/settings'))
  const site = `http://www.hooli.test:${app.port}/`

  await page.getByText('Attach without proof').click()
  const domain = field(page, 'A domain that you know is theirs')
  await domain.fill('shop.acme.test')
  await press(page, 'Attach')
  await expect(page.getByText('shop.acme.test already belongs to "acme".')).toBeVisible()
  await domain.fill('https://WWW.Hooli.test/')
  await press(page, 'Attach')
  await expect(page.getByRole('definition')).toContainText(['CNAME', 'www.hooli.test', 'hooli.localhost'])
  await field(page, 'Name').fill('Hooli XYZ')
  await press(page, 'Save')
  await expect(page.getByRole('banner')).toContainText('Hooli XYZ')
  expect((await send(site)).tenant).toBe('hooli')

  await field(page, 'Email').fill('designer@hooli.test')
  await press(page, 'Invite')
  const editor = await browser.newPage()
  await editor.goto(await field(page, 'Invitation link').inputValue())
  await editor.getByLabel('Password').fill(PASSWORD)
  await press(editor, 'Set password')
  await expect(editor).toHaveURL(app.url('', '/studio/tenants/hooli'))
  await expect(editor.getByRole('navigation', { name: 'Studio' }).getByRole('link')).toHaveText([
    'Brand',
    'History',
    'Open site',
  ])
  await press(page, 'Remove designer@hooli.test')
  await press(page, 'Remove')
  await expect(page.getByText('Nobody has been invited yet.')).toBeVisible()
  await editor.reload()
  await expect(editor).toHaveURL(/sign-in/)
  await editor.close()

  await press(page, 'Remove www.hooli.test')
  await press(page, 'Remove')
  await expect(page.getByText('No domains yet')).toBeVisible()
  expect((await send(site)).status).toBe(404)

  await press(page, 'Delete tenant')
  await expect(page.getByRole('button', { name: 'Delete for good' })).toBeDisabled()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Delete tenant' })).toBeFocused()
  await page.keyboard.press('Enter')
  await page.keyboard.type('hooli')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(app.url('', '/studio'))
  expect((await send(app.url('hooli'))).status).toBe(404)
})

test('signing in by keyboard returns to the page that was asked for, and to no other site', async ({
  page,
  context,
  app,
}) => {
  for (const [start, end] of [
    ['/studio/operators', '/studio/operators'],
    ['/studio/sign-in?next=//acme.localhost', '/studio'],
  ]) {
    await context.clearCookies()
    await page.goto(app.url('', start))
    await expect(page.getByRole('button', { name: 'Sign in' })).toBeEnabled()
    for (const text of [OPERATOR, PASSWORD]) {
      await page.keyboard.press('Tab')
      await page.keyboard.type(text)
    }
    await page.keyboard.press('Enter')
    await expect(page).toHaveURL(app.url('', end))
  }
  await press(page, 'Sign out')
  await expect(page).toHaveURL(app.url('', '/studio/sign-in'))
})

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
]) {
  test(`the pages pass axe and fit ${width} px in ${colorScheme}`, async ({ page, app }) => {
    const problems = await watchConsole(page)
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    const id = `axe-${colorScheme}`
    const name = 'Unbroken'.repeat(25)
    for (const color of ['#e11d48', '#ffff00'])
      await ask(app, 'PUT', `/api/tenants/${id}`, {
        name,
        domains: [`${'long'.repeat(15)}.${id}.test`],
        brand: { color },
      })
    const { json } = await ask(app, 'POST', '/api/studio/members', {
      email: `${id}@example.test`,
      tenantId: id,
    })

    const tenant = `/studio/tenants/${id}`
    for (const path of [
      new URL(json.url).pathname,
      '/studio/operators',
      `${tenant}/history`,
      `${tenant}/settings`,
      '/studio?search=axe',
    ]) {
      await open(page, app.url('', path))
      expect(await violationsOf(page), path).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width)
    }
    await press(page, 'New tenant')
    expect(await violationsOf(page)).toEqual([])
    await page.context().clearCookies()
    await open(page, app.url('', '/studio/sign-in'))
    expect(await violationsOf(page)).toEqual([])
    expect(problems).toEqual([])
  })
}

test("none of the studio's code reaches a tenant's page", async ({ page, app }) => {
  async function codeOf(url) {
    const bodies = []
    const collect = (response) =>
      /\.(js|css)$/.test(new URL(response.url()).pathname) && bodies.push(response.text())
    page.on('response', collect)
    await open(page, url)
    await page.waitForLoadState('networkidle')
    page.off('response', collect)
    return (await Promise.all(bodies)).join('\n')
  }
  const marks = [
    '/api/studio/',
    'tincture-editor',
    'Text on the main action',
    'max-w-7xl',
    'field-sizing-content',
    'inset-ring-foreground',
  ]
  const studio = await codeOf(app.url('', '/studio/tenants/acme'))
  const site = (await codeOf(app.url('acme'))) + (await codeOf(app.url('acme', '/components')))
  expect(marks.filter((mark) => studio.includes(mark))).toEqual(marks)
  expect(marks.filter((mark) => site.includes(mark))).toEqual([])
})

test("the public root page lists the samples, and no customer, even one with a sample's id", async () => {
  const app = await startInstance()
  await ask(app, 'DELETE', '/api/tenants/juniper')
  for (const id of ['aaa', 'juniper']) await ask(app, 'PUT', `/api/tenants/${id}`, { name: 'Real Customer' })
  const { text } = await send(app.url(''))
  await app.stop()
  expect(text).toContain('Northlight')
  expect(text).not.toContain('Real Customer')
})
