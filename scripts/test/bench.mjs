import { ensureInstalled } from '../setup/ensure-installed.mjs'
import { runNode } from '../setup/run.mjs'

await ensureInstalled()
await runNode('--import=tsx', ['bench/main.ts', ...process.argv.slice(2)])
