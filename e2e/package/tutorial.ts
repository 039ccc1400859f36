import { expect } from '@playwright/test'
import { expectTheme, open, press, radio, watchConsole } from '../support/browser'
import { send } from '../support/sites'
import { test } from './fixtures'
import { replaceSource, testApp } from './next-app'
import { readJson, run, snippets, writeFiles } from './project'

/** An app in the manner of a new create-next-app project. */
const APP = {
  'tsconfig.json': JSON.stringify(readJson(testApp('starter'), 'tsconfig.json')),
  'next.config.mjs': 'export default { cacheComponents: true, partialPrefetching: true }',
  'app/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  'app/page.tsx': 'export default function Home() {\n  return <h1>Home</h1>\n}\n',
  'app/layout.tsx': `import './globals.css'

export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
`,
  'app/globals.css': `:root { --background: #fff }
@media (prefers-color-scheme: dark) { :root { --background: #000 } }
body { background: var(--background) }
`,
}

test('the tutorial works as written', async ({ storeApp: folder, startServer, page }) => {
  const problems = await watchConsole(page)
  const tincture = (...args) => run(folder, 'npx', '--no', 'tincture', ...args)
  const expectButton = (name, color) =>
    expect(page.getByRole('button', { name, exact: true })).toHaveCSS('background-color', color)
  let server
  const url = (host, path = '/') => `http://${host}:${server.port}${path}`

  async function followStep(heading, settings) {
    await page.goto('about:blank')
    await server?.stop()
    writeFiles(folder, snippets('docs/tutorial.md', heading))
    server = await startServer(folder, { command: 'dev', settings })
    await open(page, url('localhost'))
    await run(folder, 'npx', '--no', '--', 'tsc', '--noEmit', '--skipLibCheck')
  }

  replaceSource(folder)
  writeFiles(folder, APP)
  await tincture('init', '--write')
  await followStep('1. A theme toggle')
  await radio(page, 'Dark').check()
  await expectTheme(page, 'dark')
  expect(await (await page.reload()).text()).toMatch(/<html[^>]* data-theme="dark"/)
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(0, 0, 0)')

  await followStep('2. A brand for each tenant')
  await expectButton('Get started', 'rgb(0, 0, 0)')
  await open(page, url('globex.localhost'))
  await expect(page.locator('h1')).toHaveText('Welcome to Globex')
  await expectButton('Get started', 'rgb(15, 118, 110)')

  await followStep('3. A settings page', { EDITABLE_TENANT: 'acme' })
  async function save(host, color) {
    await page.goto(url(host, '/settings'), { waitUntil: 'networkidle' })
    await page.getByLabel('Brand colour').fill(color)
    await press(page, 'Save')
    return page.locator('form').getByRole('status')
  }
  await expect(await save('acme.localhost', '#2563eb')).toHaveText('Saved.')
  await expectButton('Save', 'rgb(37, 99, 235)')
  await expect(await save('acme.localhost', 'bleu')).toContainText('is not a CSS colour')
  await expect(await save('globex.localhost', '#2563eb')).toHaveText('You may not edit this site.')
  await expectButton('Save', 'rgb(15, 118, 110)')

  const acme = JSON.parse((await tincture('tenants', 'get', 'acme')).stdout)
  writeFiles(folder, { 'acme.json': JSON.stringify({ ...acme, domains: ['shop.acme.test'] }) })
  await tincture('tenants', 'put', 'acme', 'acme.json')
  await expect.poll(async () => (await send(url('shop.acme.test'))).text).toContain('data-tenant="acme"')
  expect(problems).toEqual([])
})
