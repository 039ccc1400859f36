import { ensureInstalled } from './ensure-installed.mjs'
import { runNode } from './run.mjs'

await ensureInstalled()
await runNode('--import=tsx', ['bench/main.ts', ...process.argv.slice(2)])
