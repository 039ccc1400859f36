import nextEnv from '@next/env'

// The config reads the environment as it loads, so the .env files come first.
nextEnv.loadEnvConfig(process.cwd(), false, { info: () => {}, error: console.error })
const { store } = await import('../theme.config')
const { printRecoveryLink } = await import('../app/studio/printed-links')

try {
  await printRecoveryLink()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
await store.close()
