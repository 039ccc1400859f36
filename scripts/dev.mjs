import { ensureInstalled } from './ensure-installed.mjs'
import { binOf, runNode } from './run.mjs'

await ensureInstalled()
await runNode(binOf('next'), ['dev', ...process.argv.slice(2)], {
  env: { ...process.env, NODE_ENV: 'development' },
})
