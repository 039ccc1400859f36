import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { folderWith } from '../../lib/testing/folder'
import { findProgram, reportSkip } from './programs.mjs'

beforeEach(() => void vi.stubEnv('NGINX_PATH', ''))
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

function folderWithNginx(exitCode) {
  const folder = folderWith({ nginx: `#!/bin/sh\nexit ${exitCode}\n` })
  chmodSync(join(folder, 'nginx'), 0o755)
  return folder
}

test('a copy that does not run is passed over, and a setting beats PATH', () => {
  const [broken, installed, named] = [1, 0, 0].map(folderWithNginx)
  vi.stubEnv('PATH', [broken, installed].join(delimiter))
  expect(findProgram('nginx')).toBe(join(installed, 'nginx'))
  vi.stubEnv('NGINX_PATH', join(named, 'nginx'))
  expect(findProgram('nginx')).toBe(join(named, 'nginx'))
})

test('a setting that names nothing is an error', () => {
  vi.stubEnv('NGINX_PATH', '/no/such/nginx')
  expect(() => findProgram('nginx')).toThrow('NGINX_PATH is /no/such/nginx, which does not exist.')
})

test('a skip says which tests and how to run them, and in CI is a failure', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  vi.stubEnv('CI', 'false')
  reportSkip('postgres', 'the store tests')
  expect(write.mock.calls).toEqual([
    [expect.stringMatching(/SKIPPED: the store tests.*apt-get install postgresql.*POSTGRES_PATH/)],
  ])
  vi.stubEnv('CI', 'true')
  expect(() => reportSkip('postgres', 'the store tests')).toThrow('CI may not skip the store tests')
})
