import { ensureInstalled } from '../setup/ensure-installed.mjs'
import { writeFonts } from './fonts.mjs'
import { binOf, runNode } from '../setup/run.mjs'

await ensureInstalled()
writeFonts()
await runNode(binOf('next'), ['dev', ...process.argv.slice(2)], {
  env: { ...process.env, NODE_ENV: 'development' },
})
