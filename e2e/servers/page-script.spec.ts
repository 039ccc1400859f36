import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { fetchScripts, gzipped } from '../../bench/bytes'
import { build, serve, stopServers } from '../../bench/servers'
import { handWrittenStyles, seed } from '../../bench/tenants'

let folder, ours, handWritten

async function scriptsOf(app, env) {
  await build(app)
  return fetchScripts((await serve(app, env)).port)
}

test.describe.configure({ mode: 'default' })

test.beforeAll(async () => {
  test.setTimeout(240_000)
  folder = mkdtempSync(join(tmpdir(), 'tincture-page-script-'))
  ours = await scriptsOf('request', { DATABASE_URL: await seed(join(folder, 'tenants.db'), 1) })
  handWritten = await scriptsOf('hand-written', { TENANT_STYLES: JSON.stringify(handWrittenStyles()) })
})

test.afterAll(async () => {
  await stopServers()
  rmSync(folder, { recursive: true, force: true })
})

// Keep the slack well under 450 bytes, which is what Turbopack adds if the store imports a driver as an ES module.
test('with the store, a page loads at most 2,500 bytes of gzipped script more than a hand-written one', () => {
  const sizeOf = (scripts) => scripts.reduce((sum, code) => sum + gzipped(code), 0)
  expect(sizeOf(ours) - sizeOf(handWritten)).toBeLessThanOrEqual(2500)
})

test('a page has no code for forced routes, a migration, transitions or palettes until the app uses them', () => {
  const unused = /routeTheme:|localStorage|adoptedStyleSheets|tincturePalette/g
  expect(ours.join()).toContain('cycleTheme')
  expect(ours.join().match(unused)).toEqual(handWritten.join().match(unused))
})
