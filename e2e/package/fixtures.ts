import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { build, createApp, locked, start } from './next-app'
import { install, writeFiles } from './project'
import { expectSwitchWithoutScripts, expectThemedTenant } from './site'

const PNPM = 'pnpm@12.30.1'

/** While working on these tests, set these to keep installs in a folder between runs, and to skip packing. */
const { PACKAGE_PROJECTS, PACKAGE_TARBALL } = process.env

const shared = (fixture) => [fixture, { scope: 'worker', timeout: 600_000 }]

export const test = base.extend({
  /** Makes a folder. One with a name is the same each time. */
  newFolder: shared(async ({}, use) => {
    const parent = PACKAGE_PROJECTS ?? mkdtempSync(join(tmpdir(), 'tincture-package-'))
    await use((name) => {
      mkdirSync(join(parent, name ?? ''), { recursive: true })
      return name ? join(parent, name) : mkdtempSync(join(parent, 'project-'))
    })
    if (!PACKAGE_PROJECTS) rmSync(parent, { recursive: true })
  }),
  tarball: shared(async ({}, use) => use(PACKAGE_TARBALL)),
  /** The path of pnpm's command. */
  pnpm: shared(async ({ newFolder }, use) => {
    const folder = newFolder('pnpm')
    writeFiles(folder, { 'package.json': '{}' })
    await install(folder, PNPM)
    await use(join(folder, 'node_modules/.bin/pnpm'))
  }),
  /** The folder of a project with the tarball and one of `STACKS`. Tests share it, and each replaces its source. */
  projectWith: shared(async ({ newFolder, tarball }, use) => {
    const ready = new Set()
    await use(async (stack) => {
      const folder = newFolder(stack)
      if (!ready.has(stack)) await createApp(folder, tarball, stack)
      ready.add(stack)
      return folder
    })
  }),
  app: shared(async ({ projectWith }, use) => use(await projectWith('newest'))),
  storeApp: shared(async ({ newFolder, tarball }, use) => {
    const folder = newFolder('store')
    await createApp(folder, tarball)
    await install(folder, locked('libsql'))
    await use(folder)
  }),
  /** Starts Next in a folder, until the test ends. */
  startServer: async ({}, use) => {
    const servers = []
    await use(async (folder, options) => {
      servers.push(await start(folder, options))
      return servers.at(-1)
    })
    for (const server of servers) await server.stop()
  },
  /** Builds and serves a variant of the starter, and checks what every variant must do. */
  serve: async ({ page, browser, startServer }, use) => {
    let server
    await use(async (folder, variant) => {
      await build(folder, variant)
      server = await startServer(folder)
      const { basePath = '', trailingSlash } = variant.config ?? {}
      const origin = `http://acme.${variant.rootDomain ?? 'localhost'}:${server.port}`
      const url = (path) => origin + basePath + path + (trailingSlash && path !== '/' ? '/' : '')
      await expectThemedTenant(page, url)
      await expectSwitchWithoutScripts(browser, url)
      return url
    })
    expect(server?.errors() ?? '').toBe('')
  },
})
