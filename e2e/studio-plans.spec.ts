import { expect } from '@playwright/test'
import { violationsOf } from './support/axe'
import { open, press } from './support/browser'
import { button, expectLive, field, openEditor, openTab } from './support/editor'
import { send } from './support/sites'
import { ask, test } from './support/studio'

const section = (page, name) => page.getByRole('group', { name, exact: true })

test('after a downgrade a draft publishes what it may, and the rest once the plan is back', async ({
  page,
  app,
}) => {
  const logo = { light: '/logos/acme.svg', aspectRatio: 1 }
  const tenant = await openEditor(page, app, { color: '#e11d48', logo })
  const site = async (path = '/') => (await send(app.url(tenant.id, path))).text
  const iconBefore = await site('/brand/icon.svg')
  await field(page, 'Brand colour').fill('#2563eb')
  await field(page, 'Radius').fill('13px')

  await tenant.write({ allow: ['color'] })
  await press(page, 'Publish')
  await expectLive(page)
  await expect(page.getByText('Your changes to Radius cannot be published now.')).toBeVisible()
  await expect(section(page, 'Radius')).toContainText('Not in your plan')
  await expect(section(page, 'Logo')).toContainText('What you set before is kept')
  expect(await violationsOf(page)).toEqual([])
  expect((await tenant.read()).brand).toEqual({ color: '#2563eb', logo })
  expect(await site()).not.toContain(logo.light)
  expect(await site('/brand/icon.svg')).not.toBe(iconBefore)

  await section(page, 'Radius').getByRole('link', { name: 'Change plan' }).click()
  const plan = page.getByRole('region', { name: 'Plan' })
  for (const name of ['Logo', 'Radius']) await plan.getByRole('checkbox', { name }).check()
  await press(page, 'Change plan')
  await expect(button(plan, 'Saved')).toBeVisible()
  expect(await site()).toContain(logo.light)

  await page.goto(tenant.url)
  await expect(field(page, 'Radius')).toHaveValue('13px')
  await press(page, 'Publish')
  await expectLive(page)
  expect(await site()).toContain('--radius:13px')
})

test("a client sees what it inherits and what is locked, and can go back to its agency's", async ({
  page,
  app,
}) => {
  const tenant = await openEditor(page, app)
  await open(page, `${tenant.url}/settings`)
  await field(page, 'Parent').fill(tenant.id)
  await press(page, 'Apply')
  await expect(page.getByText('The parents form a circle')).toBeVisible()
  await field(page, 'Parent').fill(' Northlight')
  await press(page, 'Apply')
  await expect(button(page, 'Saved')).toBeVisible()

  await page.goto(tenant.url)
  await expect(page.getByText('Inherited from Northlight')).toHaveCount(2)
  await press(page, 'Use Northlight’s: Brand colour')
  await expect(field(page, 'Brand colour')).toHaveValue('#7c3aed')
  expect(await violationsOf(page)).toEqual([])
  await openTab(page, 'Tokens')
  await expect(field(page, 'font-sans')).toBeDisabled()
  await openTab(page, 'Type')
  await expect(section(page, 'Fonts')).toContainText('Locked by Northlight')
  await press(page, 'Publish')
  await expectLive(page)
  expect((await tenant.read()).brand).toEqual({})
  expect((await send(app.url(tenant.id))).text).toContain('/logos/northlight.svg')
  expect((await ask(app, 'DELETE', '/api/tenants/northlight')).status).toBe(409)
})
