import { defineConfig } from '@playwright/test'
import { browserPath } from '../../scripts/setup/browser.mjs'

export default defineConfig({
  testMatch: [
    'install.ts',
    'versions.ts',
    'own-database.ts',
    'editor.ts',
    'init.ts',
    'recoloring.ts',
    'tutorial.ts',
    'test-runners.ts',
  ],
  outputDir: '../../test-results/package',
  globalSetup: './pack-once.ts',
  // A build or an install keeps about one core busy. Workers cannot share kept installs.
  workers: process.env.PACKAGE_PROJECTS ? 1 : 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 600_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    actionTimeout: 10_000,
    navigationTimeout: 30_000,
    launchOptions: {
      executablePath: browserPath(),
      // The docs' snippets are used as written, root domain and all.
      args: ['--no-proxy-server', '--host-resolver-rules=MAP *.example.com 127.0.0.1'],
    },
  },
})
