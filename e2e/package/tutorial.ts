import { expect } from '@playwright/test'
import { startDns } from '../../lib/testing/dns'
import { expectTheme, open, press, radio, watchConsole } from '../support/browser'
import { expectLive, field } from '../support/editor'
import { send } from '../support/sites'
import { test } from './fixtures'
import { replaceSource, testApp } from './next-app'
import { followSection, readJson, run, writeFiles } from './project'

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
  const dns = await startDns()
  let server
  const url = (host, path = '/') => `http://${host}:${server.port}${path}`

  async function followStep(heading, routes = []) {
    await page.goto('about:blank')
    await server?.stop()
    followSection(folder, 'docs/tutorial.md', heading)
    server = await startServer(folder, { command: 'dev', settings: { DNS_SERVERS: dns.address } })
    // `next dev` compiles a route on its first request, which on a busy machine outlasts a wait in the page.
    for (const path of ['/', ...routes]) expect((await send(url('acme.localhost', path))).status).toBe(200)
    await open(page, url('localhost'))
    await run(folder, 'npx', '--no', '--', 'tsc', '--noEmit', '--skipLibCheck')
  }
  async function expectButton(host, color) {
    await open(page, url(host))
    await expect(page.getByRole('button', { name: 'Get started' })).toHaveCSS('background-color', color)
  }
  async function choosePlan(name) {
    await page.goto(url('acme.localhost', '/billing'))
    await press(page, name)
    await expect(field(page, 'Brand colour')).toHaveValue('#2563eb')
  }

  try {
    replaceSource(folder)
    writeFiles(folder, APP)
    await run(folder, 'npx', '--no', 'tincture', 'init', '--write')
    await followStep('1. A theme toggle')
    await radio(page, 'Dark').check()
    await expectTheme(page, 'dark')
    expect(await (await page.reload()).text()).toMatch(/<html[^>]* data-theme="dark"/)
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(0, 0, 0)')

    await followStep("2. Each tenant's colour")
    await expectButton('localhost', 'rgb(0, 0, 255)')
    await expectButton('globex.localhost', 'rgb(15, 118, 110)')

    await followStep('3. The editor', ['/settings', '/api/brand'])
    await page.goto(url('acme.localhost', '/settings'))
    await field(page, 'Brand colour').fill('#2563eb')
    await press(page, 'Publish')
    await expectLive(page)
    await expectButton('acme.localhost', 'rgb(37, 99, 235)')
    await expectButton('globex.localhost', 'rgb(15, 118, 110)')

    await followStep('4. Plans and domains', ['/settings', '/api/brand', '/billing'])
    await choosePlan('Free')
    await expect(page.getByRole('link', { name: 'Upgrade' }).first()).toBeVisible()
    await choosePlan('Pro')
    await expect(page.getByRole('link', { name: 'Upgrade' })).toHaveCount(0)
    await press(page, 'Domains')
    await field(page, 'Domain').fill('shop.example.com')
    await press(page, 'Add domain')
    await expect(page.getByRole('listitem', { name: 'shop.example.com' })).toBeVisible()
    const { claims } = JSON.parse((await send(url('acme.localhost', '/api/brand/domain-claims'))).text)
    await dns.set(claims[0].records)
    await expect
      .poll(async () => (await send(url('shop.example.com'))).tenant, { timeout: 30_000 })
      .toBe('acme')
    expect(problems).toEqual([])
  } finally {
    await dns.stop()
  }
})
