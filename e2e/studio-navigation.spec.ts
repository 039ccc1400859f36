// Wherever someone goes in the studio, it shows what the database holds.
import { expect } from '@playwright/test'
import { open, press } from './support/browser'
import { startCaddy } from './support/caddy'
import { expectLive, field } from './support/editor'
import { addMember, ask, OPERATOR, PASSWORD, signIn, test } from './support/studio'

const link = (page, name) => page.getByRole('link', { name, exact: true })

test('a new tenant is in the list after Back, and the search box follows the address', async ({
  page,
  app,
}) => {
  await open(page, app.url('', '/studio?search=strasse'))
  await press(page, 'New tenant')
  await field(page, 'Name').fill('Straße Øl Łódź')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(app.url('', '/studio/tenants/strasse-ol-lodz'))
  await expect(field(page, 'Brand colour')).toBeVisible()
  await expect(page.getByText('History', { exact: true })).toHaveCount(1)
  await page.goBack()
  await link(page, 'Straße Øl Łódź').click()
  await link(page, 'Tenants').click()
  const search = page.getByRole('searchbox')
  await expect(search).toHaveValue('')

  await search.fill('strasse-ol-lodz.localhost')
  await page.keyboard.press('Enter')
  await expect(page.getByText('1 tenant found')).toBeVisible()
  await page.goBack()
  await expect(search).toHaveValue('')
})

test('the header and the panel follow a domain that is removed and attached again', async ({ page, app }) => {
  await ask(app, 'PUT', '/api/tenants/again', {
    name: 'Again',
    domains: ['again.test'],
    primaryDomain: 'again.test',
  })
  expect(await page.goto(app.url('', '/studio?search=again')).then((list) => list.text())).toContain(
    'again.test',
  )
  await open(page, app.url('', '/studio/tenants/again/settings'))
  await expect(link(page, 'Open site')).toHaveAttribute('href', /again\.test/)
  await press(page, 'Remove again.test')
  await press(page, 'Remove')
  await expect(link(page, 'Open site')).toHaveAttribute('href', app.url('again'))

  await page.getByText('Attach without proof').click()
  await field(page, 'A domain that you know is theirs').fill('again.test')
  await press(page, 'Attach')
  await expect(page.getByRole('listitem', { name: 'again.test' })).toBeVisible()
  // It has not been seen to point here.
  await open(page, app.url('', '/studio?search=again'))
  await expect(page.getByRole('listitem')).toContainText('again.localhost')
})

test("a sample's history names no author called seed", async ({ page, app }) => {
  await open(page, app.url('', '/studio/tenants/initech/history'))
  await expect(page.getByText('Initial set-up')).toBeVisible()
  await expect(page.getByRole('main')).not.toContainText('seed')
})

test('the dialog that removes an operator names whose invitations it cancels', async ({ page, app }) => {
  const leaver = await addMember(app, 'leaver@example.test')
  await ask(app, 'POST', '/api/studio/members', { email: 'guest@example.test', tenantId: 'acme' }, leaver)
  await open(page, app.url('', '/studio/operators'))
  await press(page, 'Remove leaver@example.test')
  await expect(page.getByRole('dialog')).toContainText(/cancels the invitations.*guest@example\.test/)
})

test('an editor who has lost a tenant has a way back, and is not shown the sign-in form', async ({
  page,
  context,
  app,
}) => {
  await signIn(context, app, await addMember(app, 'kept@example.test', 'globex'))
  await page.goto(app.url('', '/studio/tenants/acme'))
  await expect(page).toHaveTitle(/^Page not found/)
  await link(page, 'Back to the studio').click()
  await expect(page).toHaveURL(app.url('', '/studio/tenants/globex'))
  await page.goto(app.url('', '/studio/sign-in'))
  await expect(page).toHaveURL(app.url('', '/studio/tenants/globex'))
})

test('over HTTPS behind a proxy, an operator signs in, invites and publishes', async ({ browser, app }) => {
  const caddy = await startCaddy(`127.0.0.1:${app.port}`)
  const page = await browser.newPage({ ignoreHTTPSErrors: true })
  await ask(app, 'PUT', '/api/tenants/secure', { name: 'Secure' })
  await page.goto(caddy.url('localhost', '/studio/tenants/secure/settings'))
  await expect(page.getByRole('button', { name: 'Sign in' })).toBeEnabled()
  await field(page, 'Email').fill(OPERATOR)
  const password = page.getByLabel('Password')
  await password.fill(PASSWORD)
  await press(page, 'Show')
  await expect(password).toHaveAttribute('type', 'text')
  await press(page, 'Sign in')
  await expect(page).toHaveURL(caddy.url('localhost', '/studio/tenants/secure/settings'))
  expect(await page.context().cookies()).toContainEqual(
    expect.objectContaining({ name: '__Host-tincture-studio', secure: true }),
  )

  await field(page, 'Email').fill('secure@example.test')
  await press(page, 'Invite')
  await expect(field(page, 'Invitation link')).toHaveValue(
    RegExp(`^${caddy.url('localhost', '/studio/join/')}`),
  )
  await link(page, 'Brand').click()
  await field(page, 'Brand colour').fill('#0f766e')
  await press(page, 'Publish')
  await expect(link(page, 'View site')).toHaveAttribute('href', caddy.url('secure.localhost'))
  await expectLive(page)
  await page.close()
  await caddy.stop()
})
