import { ensureBuilt } from './ensure-built.mjs'
import { ensureInstalled } from '../setup/ensure-installed.mjs'
import { serve } from './serve.mjs'

await ensureInstalled()
await ensureBuilt()
await serve(process.argv.slice(2))
