import { ensureBuilt } from '../app/ensure-built.mjs'
import { ensureInstalled } from '../setup/ensure-installed.mjs'
import { ensurePrograms } from '../setup/ensure-programs.mjs'
import { reportSkip } from '../setup/programs.mjs'
import { binOf, runNode } from '../setup/run.mjs'

await ensureInstalled()
const missing = ensurePrograms([
  'chromium',
  'postgres',
  'pg_dump',
  'pgbouncer',
  'openssl',
  'dnsmasq',
  'caddy',
])
const reportSkips = () => missing.forEach((name) => reportSkip(name, `the tests that need ${name}`))
reportSkips()

await runNode(binOf('vitest'), ['run'], { env: { ...process.env, NODE_ENV: 'test' } })
if (!missing.includes('chromium')) {
  await ensureBuilt()
  await runNode(binOf('@playwright/test', 'playwright'), [
    'test',
    '--project=pages',
    ...process.argv.slice(2),
  ])
}
// Again, since the last lines are the ones that get read.
reportSkips()
