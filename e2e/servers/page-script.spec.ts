import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { fetchScripts, gzipped, SCRIPT_BUDGET_BYTES } from '../../bench/bytes'
import { build, serve, stopServers } from '../../bench/servers'
import { seed } from '../../bench/tenants'

let folder, ours, plain

async function scriptsOf(app, env) {
  await build(app)
  return fetchScripts((await serve(app, env)).port)
}

test.describe.configure({ mode: 'default' })

test.beforeAll(async () => {
  test.setTimeout(240_000)
  folder = mkdtempSync(join(tmpdir(), 'tincture-page-script-'))
  ours = await scriptsOf('request', { DATABASE_URL: await seed(join(folder, 'tenants.db'), 1) })
  plain = await scriptsOf('plain')
})

test.afterAll(async () => {
  await stopServers()
  rmSync(folder, { recursive: true, force: true })
})

test('with the store, a page loads at most 3.5 KB of gzipped script more than one with no theming', () => {
  const sizeOf = (scripts) => scripts.reduce((sum, code) => sum + gzipped(code), 0)
  expect(sizeOf(ours) - sizeOf(plain)).toBeLessThanOrEqual(SCRIPT_BUDGET_BYTES)
})

test('a page has no code for transitions or palettes until the app uses them', () => {
  const unused = /adoptedStyleSheets|tincturePalette/g
  expect(ours.join()).toContain('cycleTheme')
  expect(ours.join().match(unused)).toEqual(plain.join().match(unused))
})
