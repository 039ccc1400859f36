import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { send } from '../support/sites'
import { LOGO } from './files'
import { test } from './fixtures'
import { build, createApp, locked, STACKS } from './next-app'
import { gitUrl, install, readJson, run, snippets, writeFiles } from './project'
import { expectExtras } from './site'

const BY_HAND = snippets('docs/adopting.md', 'By hand')
const STORE = { ...BY_HAND, ...snippets('docs/store.md', 'Set-up') }
const UNDER_A_PATH = { basePath: '/shop', trailingSlash: true }

const asProxy = ({ 'middleware.ts': _, ...files }) => ({ ...files, 'proxy.ts': BY_HAND['middleware.ts'] })
const blocking = (files) => ({
  ...files,
  'app/layout.tsx': `${files['app/layout.tsx']}\nexport const instant = false\n`,
})
const withExtras = (files) => ({
  ...files,
  'theme.config.ts': files['theme.config.ts'].replace(
    'defineTheming({',
    "$& forcedThemes: { '/launch': 'dark' }, brandPath: '/brand',",
  ),
  'app/brand/[file]/route.ts': `
    import { createBrandHandler } from 'next-tincture/server'
    import { theming } from '@/theme.config'
    export const GET = createBrandHandler(theming)`,
})

const EDITOR_ROUTE = {
  'app/api/[org]/brand/[[...rest]]/route.ts': `
    import { createEditorHandler } from 'next-tincture/editor/server'
    import { theming } from '@/theme.config'
    export const { GET, POST, PUT, DELETE } = createEditorHandler(theming, {
      authorize: (_request, { params }) => ({ tenant: String(params.org), author: 'jo' }),
    })`,
}

const installed = (folder) => Object.keys(readJson(folder, 'node_modules/.package-lock.json').packages)
const drivers = (folder) => installed(folder).filter((path) => /node_modules\/(libsql|pg)$/.test(path))
const tincture = async (folder, ...args) =>
  JSON.parse((await run(folder, 'npx', '--no', 'tincture', ...args)).stdout)

const expectNoWarning = ({ stdout, stderr }) => expect(stdout + stderr).not.toMatch(/warn|ignored/i)

function emptyProject(folder) {
  writeFiles(folder, { 'package.json': '{}' })
  return folder
}

test('on its own, the package brings few others, loads in plain Node and runs its command', async ({
  newFolder,
  tarball,
}) => {
  const folder = newFolder()
  writeFiles(folder, { 'package.json': '{}', 'theme.css': ':root { --primary: #e11d48 }' })
  expectNoWarning(await install(folder, tarball))
  const unwanted =
    /\/(next|react|react-dom|libsql|pg|better-auth|sharp|lucide-react|react-colorful|woff2-encoder)$|@libsql|@img|@xmldom/
  expect(installed(folder)).toContain('node_modules/next-tincture')
  expect(installed(folder).filter((path) => unwanted.test(path))).toEqual([])

  writeFiles(folder, {
    'main.mjs': `
      import { brandCss, resolveBrand } from 'next-tincture'
      import { themeScriptTag } from 'next-tincture/client'
      import { importBrand } from 'next-tincture/formats'
      import { createStore } from 'next-tincture/store'
      console.log(brandCss(resolveBrand({ color: '#e11d48' })), themeScriptTag(), typeof importBrand)
      await createStore().check().catch((error) => console.log(error.message))`,
  })
  const { stdout } = await run(folder, 'node', 'main.mjs')
  expect(stdout).toMatch(/--primary:#e11d48.*<script.*function\n.*Run: npm install libsql/s)

  expect((await tincture(folder, 'palette', 'e11d48')).themes.light.tokens.primary).toBe('#e11d48')
  expect((await tincture(folder, 'import', 'theme.css')).color).toBe('#e11d48')
})

test("from a tarball, the guide's snippets work as written", async ({ app, serve }) => {
  expect(drivers(app)).toEqual([])
  await serve(app, { files: BY_HAND })

  const built = readdirSync(join(app, '.next'), { recursive: true }).filter((path) =>
    /^(server|static).*\.(js|css|json|map)$/.test(path),
  )
  const holding = (pattern) =>
    built.filter((path) => pattern.test(readFileSync(join(app, '.next', path), 'utf8')))
  expect(holding(/next-tincture\/dist\/lib\/tenant\//)).not.toEqual([])
  expect(holding(/next-tincture\/dist\/lib\/(editor|api|formats)\/|Brand colour|npm install sharp/)).toEqual(
    [],
  )
  // Of the libraries that are compiled in, only those that check a brand, match a path and draw a logo.
  const others =
    /next-tincture\/dist\/vendor\/(?!valibot|(@|%40)csstools|fastest-levenshtein|path-to-regexp|(@|%40)xmldom|_rolldown)/
  expect(holding(others)).toEqual([])
})

test("from a git URL, the guide's snippets work as written", async ({ newFolder, serve }) => {
  const app = newFolder()
  expectNoWarning(await createApp(app, await gitUrl(newFolder())))
  expect(readdirSync(join(app, 'node_modules/next-tincture'))).not.toContain('lib')
  expect(drivers(app)).toEqual([])
  await serve(app, { files: BY_HAND })
})

test("with pnpm, from a tarball, the guide's snippets work as written", async ({
  newFolder,
  pnpm,
  tarball,
  serve,
}) => {
  const app = emptyProject(newFolder())
  await run(app, pnpm, 'add', ...STACKS.newest)
  expectNoWarning(await run(app, pnpm, 'add', tarball))
  await serve(app, { files: BY_HAND })
})

test('with pnpm, a git URL installs once its build is allowed', async ({ newFolder, pnpm }) => {
  const [folder, url] = [emptyProject(newFolder()), await gitUrl(newFolder())]
  expectNoWarning(await run(folder, pnpm, 'add', `--allow-build=next-tincture@${url}`, url))
  const { stdout } = await run(folder, pnpm, 'exec', 'tincture', 'palette', 'e11d48')
  expect(JSON.parse(stdout).themes.light.tokens.primary).toBe('#e11d48')
})

// npm leaves prereleases out of every range but "*".
for (const [next, react] of [
  ['13.5.11', '18.2.0'],
  ['15.0.0', '19.0.0-rc-65a56d0e-20241020'],
  ['15.4.0-canary.47', '19.1.0'],
]) {
  test(`npm and pnpm accept it beside Next ${next} and React ${react}`, async ({
    newFolder,
    pnpm,
    tarball,
  }) => {
    for (const [command, ...flags] of [
      ['npm', '--package-lock-only', '--prefer-offline'],
      [pnpm, '--lockfile-only', '--strict-peer-dependencies'],
    ]) {
      const folder = newFolder()
      const dependencies = { next, react, 'react-dom': react }
      writeFiles(folder, { 'package.json': JSON.stringify({ dependencies }) })
      const { stdout, stderr } = await run(folder, command, 'add', ...flags, tarball)
      // They do warn that an old Next is deprecated.
      expect(stdout + stderr).not.toMatch(/peer|ERESOLVE/i)
      expect(readJson(folder, 'package.json').dependencies).toHaveProperty('next-tincture')
    }
  })
}

test("the middleware and server entries load in plain Node, as in a user's unit tests", async ({ app }) => {
  writeFiles(app, {
    'main.mjs': `
      import { NextRequest } from 'next/server.js'
      import { defineTheming } from 'next-tincture'
      import { createThemeMiddleware } from 'next-tincture/middleware'
      import 'next-tincture/server'
      const middleware = createThemeMiddleware(defineTheming({ tenants: { acme: { name: 'Acme' } } }))
      for (const host of ['acme.localhost', 'nobody.localhost'])
        console.log((await middleware(new NextRequest('http://' + host, { headers: { host } }))).status)`,
  })
  expect((await run(app, 'node', 'main.mjs')).stdout).toBe('200\n404\n')
})

test('webpack, Edge middleware, basePath and trailingSlash', async ({ app, serve, page }) => {
  const url = await serve(app, { files: withExtras(BY_HAND), config: UNDER_A_PATH, flags: ['--webpack'] })
  await expectExtras(page, url)
})

test('Turbopack, proxy.ts, cacheComponents, basePath, trailingSlash and a store with only libsql', async ({
  storeApp,
  serve,
  page,
}) => {
  expect(drivers(storeApp)).toEqual(['node_modules/libsql'])
  const url = await serve(storeApp, {
    files: { ...withExtras(blocking(asProxy(STORE))), ...EDITOR_ROUTE },
    config: { ...UNDER_A_PATH, cacheComponents: true, partialPrefetching: true },
    rootDomain: 'example.com',
  })
  await expectExtras(page, url)

  const { path } = JSON.parse((await send(url('/api/acme/brand/logos'), { method: 'POST', body: LOGO })).text)
  expect(path).toMatch(/^\/shop\/api\/acme\/brand\/assets\/\w+\.svg$/)
  expect((await send(new URL(path, url('/')))).headers['content-type']).toBe('image/svg+xml')
})

test('webpack and a store with only libsql, which the command writes to', async ({
  storeApp,
  serve,
  page,
}) => {
  const url = await serve(storeApp, { files: STORE, flags: ['--webpack'], rootDomain: 'example.com' })
  writeFiles(storeApp, { 'globex.json': '{ "name": "Globex" }' })
  await run(storeApp, 'npx', '--no', 'tincture', 'tenants', 'put', 'globex', 'globex.json')
  expect((await tincture(storeApp, 'tenants', 'get', 'acme')).name).toBe('Acme')
  expect(await (await page.goto(url('/whoami').replace('acme', 'globex'))).text()).toBe('globex system')
})

test("webpack's standalone build of a store holds pg", async ({ newFolder, tarball }) => {
  const app = newFolder()
  await createApp(app, tarball)
  await install(app, locked('pg'))
  await build(app, { files: STORE, config: { output: 'standalone' }, flags: ['--webpack'] })
  expect(readdirSync(join(app, '.next/standalone/node_modules/pg/lib'))).toContain('index.js')
})
