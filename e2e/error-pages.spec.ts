import { expect, test } from '@playwright/test'
import { expectTheme, saveChoice } from './support/browser'
import { demo, fixture, send } from './support/sites'

test("C16: an unmatched URL is the tenant's 404 in the HTML itself", async () => {
  const response = await send(demo('acme', '/nowhere'), { headers: { cookie: 'theme=dark' } })
  expect(response).toMatchObject({ status: 404, tenant: 'acme', theme: 'dark' })
})

for (const [path, heading] of [
  ['/missing', 'Not found'],
  ['/broken', 'Broken'],
  ['/crash', 'Something went wrong'],
]) {
  test(`C16: ${path} shows the tenant's brand in the visitor's theme`, async ({ page, context }) => {
    await saveChoice(context, fixture('a'), 'midnight')
    await page.goto(fixture('a', path))
    await expect(page.getByRole('heading')).toHaveText(heading)
    await expectTheme(page, 'midnight')
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(2, 6, 23)')
  })
}
