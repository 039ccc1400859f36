import { defineConfig } from '@playwright/test'
import packageTests from '../package/playwright.config'

export default defineConfig({
  ...packageTests,
  testMatch: ['hosts.ts'],
  outputDir: '../../test-results/hosts',
  globalSetup: '../package/pack-once.ts',
  workers: 1,
})
