// The editor publishes only what its user has seen and meant.
import { expect } from '@playwright/test'
import { svg } from '../lib/editor/server/uploads/testing/svgs'
import { violationsOf } from './support/axe'
import { press } from './support/browser'
import { button, expectLive, field, openEditor, openTab } from './support/editor'
import { ask, test } from './support/studio'

const notice = (page) => page.getByRole('main').getByRole('alert').filter({ hasText: 'Not published' })
const upload = (page, content) =>
  page
    .getByLabel('Logo', { exact: true })
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(svg(content)) })
const disc = (fill) => `<circle cx="50" cy="50" r="40" fill="${fill}"/>`

test('a half-typed colour keeps the earlier one and blocks publishing, until Escape', async ({
  page,
  app,
}) => {
  const tenant = await openEditor(page, app)
  const color = field(page, 'Brand colour')
  await field(page, 'Radius').fill('2px')
  await color.clear()
  await color.pressSequentially('#1a73e')
  await openTab(page, 'Themes')
  await press(page, 'Publish')
  await expect(notice(page)).toContainText('Correct “Brand colour” first')
  expect((await tenant.read()).brand).toEqual({ color: '#e11d48' })

  await press(page, 'Show the field')
  await expect(color).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(color).toHaveValue('#e11d48')
  await press(page, 'Publish')
  await expectLive(page)
  expect((await tenant.read()).brand).toEqual({ color: '#e11d48', tokens: { radius: '2px' } })
})

for (const [token, value, warning] of [
  ['card-foreground', '#eeeeee', /card-foreground.* on card in light/],
  ['foreground', '#cccccc', /foreground is hard to read on background in light, which turns/],
]) {
  test(`the fix for ${token} ${value} is shown first, and changes nothing else`, async ({ page, app }) => {
    const tenant = await openEditor(page, app)
    await openTab(page, 'Tokens')
    await field(page, token).fill(value)
    await press(page, 'Publish')
    await expect(page.getByRole('dialog')).toContainText(warning)
    const changes = page.getByRole('table', { name: 'What fixing changes' }).getByRole('row')
    await expect(changes).toHaveCount(2)
    const [before, after] = (await changes.last().textContent()).match(/#[\da-f]{6}/g)
    expect(before).toBe(value)
    await press(page, 'Fix and publish')
    await expectLive(page)
    expect((await tenant.read()).brand.themes).toEqual({ light: { tokens: { [token]: after } } })
  })
}

test('a logo that the fix to the colours mends gets no plate', async ({ page, app }) => {
  const tenant = await openEditor(page, app)
  await upload(page, disc('#2563eb'))
  await expect(button(page, 'Use #2563eb')).toBeVisible()
  await openTab(page, 'Tokens')
  await field(page, 'foreground').fill('#cccccc')
  await press(page, 'Publish')
  await expect(page.getByRole('dialog')).toContainText('your logo is hard to see')
  await press(page, 'Fix and publish')
  await expectLive(page)
  expect((await tenant.read()).brand.logo).not.toHaveProperty('plate')
})

test('a new logo and its colour each ask before they replace other work, and its colours outlast a reload', async ({
  page,
  app,
}) => {
  const logo = { light: '/logos/globex.svg', dark: '/logos/globex-dark.svg' }
  const tokens = { primary: '#111111', border: '#cccccc' }
  const tenant = await openEditor(page, app, { logo, themes: { light: { tokens } } })
  await upload(page, disc('#2563eb'))
  await expect(page.getByRole('dialog')).toContainText('This would also change the dark logo')
  expect(await violationsOf(page)).toEqual([])
  await press(page, 'Replace these')
  await expect(button(page, 'Use #2563eb')).toBeVisible()

  await page.reload()
  await press(page, 'Use #2563eb')
  await expect(page.getByRole('dialog')).toContainText('primary')
  await press(page, 'Keep these')
  await press(page, 'Publish')
  await expectLive(page)
  const { brand } = await tenant.read()
  expect(brand).toMatchObject({ color: '#2563eb', themes: { light: { tokens } } })
  expect(brand.logo).not.toHaveProperty('dark')
})

test('a logo with its own dark rule is not warned about, where one without is', async ({ page, app }) => {
  await openEditor(page, app)
  await upload(page, disc('#111'))
  await expect(button(page, '1 warning')).toBeVisible()
  await upload(page, `<style>@media (prefers-color-scheme:dark){circle{fill:#fff}}</style>${disc('#111')}`)
  await expect(button(page, '1 warning')).toBeHidden()
  await press(page, 'Publish')
  await expectLive(page)
})

test('a publish whose answer is lost is found to be live', async ({ page, app }) => {
  const tenant = await openEditor(page, app)
  await page.route(`**/api/studio/tenants/${tenant.id}`, async (route) => {
    if (route.request().method() !== 'PUT') return route.continue()
    await route.fetch()
    await route.abort()
  })
  await field(page, 'Brand colour').fill('teal')
  await press(page, 'Publish')
  await expectLive(page)
  await expect(notice(page)).toHaveCount(0)
  expect((await ask(app, 'GET', tenant.path)).headers.etag).toBe('"2"')
})

test('a palette cannot take a name that visitors already have', async ({ page, app }) => {
  await openEditor(page, app, { palettes: { ocean: { color: 'navy', label: 'Ocean' } } })
  await openTab(page, 'Themes')
  for (const [typed, taken] of [
    ['OCEAN', 'Ocean'],
    ['default', 'Default'],
  ]) {
    await field(page, 'New palette').fill(typed)
    await press(page, 'Add palette')
    await expect(page.getByText(`already have a choice named “${taken}”`)).toBeVisible()
  }
})
