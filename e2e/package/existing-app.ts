import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import http from 'node:http'
import { extname, join } from 'node:path'
import { expect } from '@playwright/test'
import { hydrated, watchConsole } from '../support/browser'
import { nextBuild, replaceSource, start, testApp } from './next-app'
import { readJson, root, run, writeFiles } from './project'

const FONT = join(root, 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.txt': 'text/plain' }
export const SCHEMES = ['light', 'dark']

const SWITCHER_PAGE = `
  import Link from 'next/link'
  import { ThemeSwitcher } from 'next-tincture/components'
  export default function Page() {
    return <main><ThemeSwitcher /><Link href="/">to /</Link></main>
  }`
const TENANT_WITH_A_FONT = "globex: { name: 'Globex', brand: { tokens: { 'font-sans': 'Georgia, serif' } } },"

export const init = (folder, ...flags) => run(folder, 'npx', '--no', '--', 'tincture', 'init', ...flags)

/** Puts an app that has never heard of the package in a project. */
export function writeApp(folder, { sources, config = {} }) {
  replaceSource(folder, ...sources.map(testApp))
  cpSync(FONT, join(folder, 'inter.woff2'))
  writeFiles(folder, { 'next.config.mjs': `export default ${JSON.stringify(config)}\n` })
}

/** The text of each of the app's own files, by path. */
export function readSource(folder) {
  const paths = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|\.next|out)$/.test(name))
    .flatMap((entry) =>
      entry.isFile()
        ? [entry.name]
        : readdirSync(join(folder, entry.name), { recursive: true }).map((path) => join(entry.name, path)),
    )
    .filter((path) => statSync(join(folder, path)).isFile() && !path.endsWith('.woff2'))
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
}

/** A host of plain files, for `output: 'export'`. */
async function serveFiles(folder) {
  const server = http.createServer((request, response) => {
    const path = join(folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname))
    const file = [path, `${path}.html`, join(path, 'index.html')].find(
      (file) => existsSync(file) && statSync(file).isFile(),
    )
    if (!file) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
    response.end(readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { port: server.address().port, errors: () => '', stop: () => server.close().closeAllConnections() }
}

/** The colours, type and corners of every element on the page. */
export function computedStyles(page) {
  return page.locator('html, body, main:visible, main:visible *').evaluateAll((elements) =>
    elements.map((element) => {
      const { color, backgroundColor, borderColor, borderRadius, font, fontFamily } =
        getComputedStyle(element)
      const name = `${element.localName} ${element.childElementCount ? '' : element.textContent}`
      return { name, color, backgroundColor, borderColor, borderRadius, font, fontFamily }
    }),
  )
}

/** How a page looks on a first visit under each OS scheme. Its console must be clean. */
export async function stylesByScheme(browser, url) {
  const styles = {}
  for (const colorScheme of SCHEMES) {
    const page = await browser.newPage({ colorScheme })
    const problems = await watchConsole(page)
    await page.goto(url)
    await untilInteractive(page)
    styles[colorScheme] = await computedStyles(page)
    await page.close()
    expect(problems).toEqual([])
  }
  return styles
}

/** Next adds its announcer in an effect, so this works on a page with none of our controls. */
export async function untilInteractive(page) {
  await expect(page.locator('next-route-announcer')).toBeAttached()
  await hydrated(page)
}

async function buildAndServe(folder, { config }) {
  await nextBuild(folder)
  const server = await (config?.output === 'export' ? serveFiles(join(folder, 'out')) : start(folder))
  const prerendered = Object.keys(readJson(folder, '.next/prerender-manifest.json').routes).sort()
  return { server, prerendered }
}

/** Records an app as it is, runs `tincture init --write` on it twice, and serves the result. */
export async function adopt(folder, browser, app) {
  const { flags = [], switcherPage } = app
  writeApp(folder, app)
  if (switcherPage) writeFiles(folder, { [switcherPage]: 'export default function Page() { return null }' })
  const { server, prerendered } = await buildAndServe(folder, app)
  const styles = await stylesByScheme(browser, `http://localhost:${server.port}`).finally(server.stop)

  await init(folder, '--write', ...flags)
  const source = readSource(folder)
  await init(folder, '--write', ...flags)
  expect(readSource(folder), 'a second run changes nothing').toEqual(source)

  // The command adds no control and one tenant. A user would go on to add these.
  const configPath = Object.keys(source).find((path) => path.includes('theme.config.'))
  writeFiles(folder, { [configPath]: source[configPath].replace('acme: {', `${TENANT_WITH_A_FONT} $&`) })
  if (switcherPage) writeFiles(folder, { [switcherPage]: SWITCHER_PAGE })
  return { folder, source, before: { styles, prerendered }, ...(await buildAndServe(folder, app)) }
}
