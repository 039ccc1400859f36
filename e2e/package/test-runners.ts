// The package in its users' own tests: the files in user-tests/, and those that docs/testing.md spells out.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { locked } from './next-app'
import { install, readJson, run, snippets, writeFiles } from './project'

const folder = join(tmpdir(), `tincture-test-runners-${process.pid}`)
const userTest = (name) => readFileSync(join(import.meta.dirname, 'user-tests', name), 'utf8')
const npx = (...args) => run(folder, 'npx', '--no', '--', ...args)

// Vitest 3 gives jsdom Node's AbortSignal, which jsdom refuses. jsdom 26 is the one in Jest 30.
const RUNNERS = ['jest@30', 'jest-environment-jsdom@30', 'vitest@3', 'jsdom@26', 'happy-dom@20']
const HELPERS = ['@testing-library/react@16', '@testing-library/dom@10', 'storybook@9', '@storybook/react@9']

test.beforeAll(async () => {
  test.setTimeout(600_000)
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true }),
    // As Next's guides to Jest and Vitest have them.
    'jest.config.js': `module.exports = require('next/jest')({ dir: './' })({ testEnvironment: 'jsdom' })`,
    'vitest.config.mjs': `export default { esbuild: { jsx: 'automatic' }, test: { globals: true } }`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    'stubs.js': userTest('stubs.js'),
    'drop-in.test.jsx': userTest('drop-in.jsx'),
    'provider.test.jsx': userTest('provider.jsx'),
    'server.test.js': userTest('server.js'),
    'stories.test.jsx': userTest('stories.jsx'),
    ...snippets('docs/testing.md', 'Vitest and Jest'),
    ...snippets('docs/testing.md', 'Storybook'),
  })
  const ours = ['next', 'react', 'react-dom', 'next-themes', 'libsql'].map(locked)
  await install(folder, process.env.PACKAGE_TARBALL, ...ours, ...RUNNERS, ...HELPERS)
})
test.afterAll(() => rmSync(folder, { recursive: true }))

function expectAllPassed(files) {
  const { testResults, numPassedTests, numTotalTests } = readJson(folder, 'results.json')
  expect([testResults.length, numPassedTests]).toEqual([files.length, numTotalTests])
}

const IN_A_DOM = ['drop-in.test', 'provider.test', 'greeting.test']

test('every entry works under next/jest with no added config', async () => {
  const files = [...IN_A_DOM, 'server.test']
  await npx('jest', '--runInBand', '--json', '--outputFile=results.json', ...files)
  expectAllPassed(files)
})

for (const dom of ['jsdom', 'happy-dom']) {
  test(`the providers and a story work under Vitest with ${dom}`, async () => {
    const files = [...IN_A_DOM, 'stories.test']
    await npx(
      'vitest',
      'run',
      `--environment=${dom}`,
      '--reporter=default',
      '--reporter=json',
      '--outputFile=results.json',
      ...files,
    )
    expectAllPassed(files)
  })
}

test('Node gives require and import the same copy', async () => {
  writeFiles(folder, {
    'same.cjs': `import('next-tincture/react').then(({ useTheme }) => console.log(useTheme === require('next-tincture/react').useTheme))`,
  })
  expect((await run(folder, 'node', 'same.cjs')).stdout).toBe('true\n')
})

for (const bundler of ['turbopack', 'webpack']) {
  test(`${bundler} bundles one copy for an app that both requires and imports the package`, async () => {
    writeFiles(folder, {
      'app/page.jsx': `
        import { ThemeProvider } from 'next-tincture/react'
        import { Name } from './name'
        export default () => <ThemeProvider defaultTheme="dark"><Name /></ThemeProvider>`,
      'app/name.jsx': `'use client'
        const { useTheme } = require('next-tincture/react')
        export const Name = () => <p>{useTheme().theme}</p>`,
    })
    await npx('next', 'build', `--${bundler}`)
    expect(readFileSync(join(folder, '.next/server/app/index.html'), 'utf8')).toContain('<p>dark</p>')
    const chunks = readdirSync(join(folder, '.next/static'), { recursive: true }).filter((path) =>
      path.endsWith('.js'),
    )
    const code = chunks.map((path) => readFileSync(join(folder, '.next/static', path), 'utf8')).join()
    expect(code.match(/above this component/g)).toHaveLength(1)
  })
}
