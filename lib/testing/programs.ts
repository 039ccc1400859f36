import { relative } from 'node:path'
import { findProgram, reportSkip } from '../../scripts/setup/programs.mjs'

/** Options for `spawn`, for servers that refuse to run as root. */
export const UNPRIVILEGED = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}

const reported = new Set()

async function currentTest() {
  if (process.env.VITEST) {
    const test = (await import('vitest')).TestRunner.getCurrentTest()
    if (!test)
      throw new Error('Vitest cannot skip from beforeAll. Ask for the program in a test or beforeEach.')
    return { file: test.file.filepath, skip: (reason) => test.context.skip(reason) }
  }
  const { test } = await import('@playwright/test')
  return { file: test.info().file, skip: (reason) => test.skip(true, reason) }
}

/**
 * The path of a program listed in scripts/setup/programs.mjs. Without it, the running Vitest or Playwright test is skipped,
 * or in CI fails. `npm test` installs what it can before any test runs.
 */
export async function programOrSkip(name) {
  const path = findProgram(name)
  if (path) return path
  const { file, skip } = await currentTest()
  const tests = `the ${name} tests in ${relative(process.cwd(), file)}`
  if (!reported.has(tests)) reportSkip(name, tests)
  reported.add(tests)
  skip(`${name} was not found`)
}
