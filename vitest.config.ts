import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{app,components,e2e,lib,scripts}/**/*.test.{ts,tsx}'],
    setupFiles: ['lib/testing/seed.ts'],
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    testTimeout: 30_000,
    typecheck: { enabled: true, include: ['lib/**/*.test-d.ts'], tsconfig: 'scripts/test/tsconfig.json' },
  },
})
