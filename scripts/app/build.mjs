import { build } from './ensure-built.mjs'
import { ensureInstalled } from '../setup/ensure-installed.mjs'

await ensureInstalled()
await build(process.argv.slice(2))
