import { exitWith, loadSettings } from '../../lib/settings/load'

// The config reads the environment as it loads, so the .env files come first.
loadSettings()
const { store } = await import('../../theme.config')
const { printRecoveryLink } = await import('../../app/studio/printed-links')

await printRecoveryLink().catch(exitWith)
await store.close()
