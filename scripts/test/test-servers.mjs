import { ensureBuilt } from '../app/ensure-built.mjs'
import { ensureInstalled } from '../setup/ensure-installed.mjs'
import { ensurePrograms } from '../setup/ensure-programs.mjs'
import { binOf, runNode } from '../setup/run.mjs'

await ensureInstalled()
// A test whose program cannot be had says so itself.
ensurePrograms(['chromium', 'postgres', 'dnsmasq', 'openssl', 'nginx', 'varnishd'])
await ensureBuilt()
await runNode(binOf('@playwright/test', 'playwright'), [
  'test',
  '--project=servers',
  ...process.argv.slice(2),
])
