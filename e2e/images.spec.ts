import { expect } from '@playwright/test'
import sharp from 'sharp'
import { violationsOf } from './support/axe'
import { button, expectLive, field, openEditor, openTab } from './support/editor'
import { ask, test } from './support/studio'

const jpegOf = async (name) => ({
  name: 'photo.jpg',
  mimeType: 'image/jpeg',
  buffer: await sharp(`public/images/${name}.webp`).jpeg().toBuffer(),
})
const upload = (page, label, file) => page.getByLabel(label, { exact: true }).setInputFiles(file)

/** The file behind the home page's dashboard, as the browser gets it. */
const coverOf = (page) =>
  page.locator('[data-cover]').evaluate(async (cover) => {
    const url = getComputedStyle(cover).backgroundImage.slice(5, -2)
    const { type, size } = await (await fetch(url)).blob()
    return { path: new URL(url).pathname, type, size }
  })

test('a photograph is uploaded in two versions, does not grow, and follows the theme', async ({
  page,
  app,
}) => {
  const tenant = await openEditor(page, app)
  await upload(page, 'Cover image', { name: 'a.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('text') })
  await expect(page.getByRole('alert').filter({ hasText: 'This is not an SVG, PNG' })).toBeVisible()

  const [day, night] = [await jpegOf('ridges'), await jpegOf('ridges-dark')]
  await upload(page, 'Cover image', day)
  await expect(button(page, 'Remove Cover image')).toBeVisible()
  await upload(page, 'Cover image, dark version', night)
  await expect(button(page, 'Remove Cover image, dark version')).toBeVisible()
  expect(await violationsOf(page)).toEqual([])
  await openTab(page, 'Tokens')
  await expect(field(page, 'radius')).toBeVisible()
  await expect(field(page, 'cover-image')).toHaveCount(0)
  await button(page, 'Publish').click()
  await expectLive(page)

  const { brand } = await tenant.read()
  await page.goto(app.url(tenant.id))
  const light = await coverOf(page)
  expect(light).toMatchObject({ path: brand.tokens['cover-image'], type: 'image/webp' })
  expect(light.size).toBeLessThanOrEqual(day.buffer.length)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await coverOf(page)).toMatchObject({
    path: brand.themes.dark.tokens['cover-image'],
    type: 'image/webp',
  })

  await tenant.write({ brand, allow: ['color'] })
  await page.reload()
  await expect(page.locator('[data-cover]')).toHaveCount(0)
  const refused = await ask(app, 'POST', `/api/studio/tenants/${tenant.id}/images`, 'a file')
  expect(refused.json).toMatchObject({ code: 'not-in-plan' })
})

test("the demo's Globex has a cover", async ({ page, app }) => {
  await page.goto(app.url('globex'))
  expect(await coverOf(page)).toMatchObject({ path: '/images/ridges.webp', type: 'image/webp' })
})
