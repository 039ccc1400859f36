import { browserPath } from './browser.mjs'
import { ensureBuilt } from './ensure-built.mjs'
import { ensureInstalled } from './ensure-installed.mjs'
import { binOf, runNode } from './run.mjs'

await ensureInstalled()
await runNode(binOf('vitest'), ['run'], { env: { ...process.env, NODE_ENV: 'test' } })
await ensureBuilt()
process.env.BROWSER_PATH = await browserPath()
await runNode(binOf('@playwright/test', 'playwright'), ['test', ...process.argv.slice(2)])
