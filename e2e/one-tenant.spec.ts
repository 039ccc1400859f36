import { expect, test } from '@playwright/test'
import { follow, html, hydrated, open, press, watchRequests } from './support/browser'
import { demo, fixture } from './support/sites'

const push = (page, path) => page.evaluate((to) => window.next.router.push(to), path)

for (const [from, to] of [
  ['/t/a/other', '/t/b/other'],
  ['/other?as=a', '/other?as=b'],
]) {
  test(`a link from ${from} to ${to} changes the whole page, and so does Back`, async ({ page }) => {
    await open(page, fixture('', from))
    await push(page, to)
    await expect(html(page)).toHaveAttribute('data-tenant', 'b')
    await expect(page.getByRole('heading')).toHaveText('other page of b')
    await hydrated(page)
    await page.goBack()
    await expect(html(page)).toHaveAttribute('data-tenant', 'a')
    await expect(page.getByRole('heading')).toHaveText('other page of a')
  })
}

test('a link within one tenant loads no document', async ({ page }) => {
  await open(page, fixture('a'))
  const documents = watchRequests(page, (request) => request.isNavigationRequest())
  for (const path of ['/other', '/paper']) {
    const asked = page.waitForResponse('**/_tincture/theme')
    await follow(page, path)
    await asked
  }
  await press(page, 'Flip')
  expect(documents).toEqual([])
})

test('a second tab takes the tenant that the first has chosen, at its next link', async ({
  page,
  context,
}) => {
  await open(page, demo(''))
  await context.addCookies([{ name: 'tenant', value: 'acme', url: demo(''), httpOnly: true }])
  await page.getByRole('link', { name: 'Components' }).first().click()
  await expect(html(page)).toHaveAttribute('data-tenant', 'acme')
  await expect(page).toHaveURL(demo('', '/components'))
})
