import { defineConfig } from '@playwright/test'
import { DEMO_PORT, FIXTURE_PORT, OPERATOR_TOKEN } from './e2e/support/ports'
import { browserPath } from './scripts/setup/browser.mjs'

type Server = {
  command: string
  port: number
  env: Record<string, string>
  timeout: number
  reuseExistingServer: boolean
}

const server = (port: number, command: string, env: Record<string, string> = {}): Server => ({
  command,
  port,
  env: {
    PORT: String(port),
    NEXT_TELEMETRY_DISABLED: '1',
    ROOT_DOMAIN: 'localhost',
    TRUST_PROXY: '',
    DEMO_TENANTS: '',
    ...env,
  },
  timeout: 300_000,
  // For working on tests against servers that are already up, on DEMO_PORT and FIXTURE_PORT.
  reuseExistingServer: !!process.env.REUSE_SERVERS,
})

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  projects: [
    { name: 'pages', testIgnore: 'servers/**' },
    // These build and start servers of their own, which takes minutes.
    { name: 'servers', testDir: 'e2e/servers' },
  ],
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    launchOptions: {
      executablePath: browserPath(),
      args: ['--host-resolver-rules=MAP *.test 127.0.0.1'],
    },
  },
  webServer: [
    // Playwright empties test-results/ before each run, so every run has a new database.
    server(DEMO_PORT, 'node scripts/app/start.mjs', {
      DATABASE_URL: 'file:test-results/demo.db',
      OPERATOR_TOKEN,
    }),
    { ...server(FIXTURE_PORT, 'npx next build && npx next start'), cwd: 'e2e/fixture' },
  ],
})
