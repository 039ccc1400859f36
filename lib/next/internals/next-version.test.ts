import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { site } from '../../testing/site'
import { NEWEST_TESTED_MAJOR } from './next-version'

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

/** What is logged as the middleware is created twice, in an app that has this version of Next. */
function logOfStart(version, config) {
  const folder = mkdtempSync(join(tmpdir(), 'tincture-version-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules/next'), { recursive: true })
  writeFileSync(join(folder, 'node_modules/next/package.json'), JSON.stringify({ version }))
  vi.stubEnv('NEXT_RUNTIME', 'nodejs')
  vi.spyOn(process, 'cwd').mockReturnValue(folder)
  const log = vi.spyOn(console, 'warn').mockReturnValue()
  site(config)
  site(config)
  return log.mock.calls.flat()
}

test('the newest tested major is the one that the tests run on', () => {
  expect(parseInt(createRequire(import.meta.url)('next/package.json').version)).toBe(NEWEST_TESTED_MAJOR)
})

test.each([{ rendering: 'cached' }, { sharedPaths: ['/'] }])(
  'on a later major, %o says so once',
  (config) => {
    const version = `${NEWEST_TESTED_MAJOR + 1}.0.0-canary.1`
    expect(logOfStart(version, config)).toEqual([expect.stringContaining(`this is ${version}`)])
  },
)

test.each([
  [`${NEWEST_TESTED_MAJOR + 2}.0.0`, {}],
  [`${NEWEST_TESTED_MAJOR}.99.0`, { rendering: 'cached' }],
])('on Next %s, %o says nothing', (version, config) => {
  expect(logOfStart(version, config)).toEqual([])
})
