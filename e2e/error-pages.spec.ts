import { expect, test } from '@playwright/test'
import { expectTheme, saveChoice } from './support/browser'
import { demo, fixture, send } from './support/sites'

test("an unmatched URL is the tenant's 404 in the HTML itself", async () => {
  const response = await send(demo('acme', '/nowhere'), { headers: { cookie: 'theme=dark' } })
  expect(response).toMatchObject({ status: 404, tenant: 'acme', theme: 'dark' })
})

test('so it is with several root layouts, through global-not-found', async () => {
  const response = await send(fixture('a', '/no/such/page'), { headers: { cookie: 'theme=midnight' } })
  expect(response).toMatchObject({ status: 404, tenant: 'a', theme: 'midnight' })
})

for (const [choice, scheme] of [
  ['midnight', 'dark'],
  ['light', 'light'],
  ['system', 'light dark'],
]) {
  test(`the bare page for notFound() or an error is ${scheme} for ${choice} before any script runs`, async () => {
    for (const url of [fixture('a', '/missing'), fixture('a', '/broken')]) {
      const { text } = await send(url, { headers: { cookie: `theme=${choice}` } })
      expect(text.split('</head>')[0], url).toContain(`<meta name="color-scheme" content="${scheme}"/>`)
    }
  })
}

test("without cacheComponents too, as in the demo, a page's head has the scheme", async () => {
  const { text } = await send(demo('acme', '/studio'), { headers: { cookie: 'theme=dark' } })
  expect(text.split('</head>')[0]).toContain('<meta name="color-scheme" content="dark"/>')
})

test('no page preloads a stylesheet for an error, which the browser would warn about', async () => {
  const { text, headers } = await send(demo('acme'))
  const preloaded = [...text.matchAll(/<link rel="preload"[^>]*href="([^"]+\.css)"/g)].map(([, href]) => href)
  const applied = [...text.matchAll(/<link rel="stylesheet" href="([^"]+)"/g)].map(([, href]) => href)
  preloaded.push(...(headers.link?.match(/\/_next[^>]+\.css/g) ?? []))
  expect(applied).toHaveLength(1)
  expect(applied).toEqual(expect.arrayContaining(preloaded))
})

for (const [path, heading] of [
  ['/missing', 'Not found'],
  ['/broken', 'Broken'],
  ['/crash', 'Something went wrong'],
]) {
  test(`${path} shows the tenant's brand in the visitor's theme`, async ({ page, context }) => {
    await saveChoice(context, fixture('a'), 'midnight')
    await page.goto(fixture('a', path))
    await expect(page.getByRole('heading')).toHaveText(heading)
    await expectTheme(page, 'midnight')
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(2, 6, 23)')
  })
}
