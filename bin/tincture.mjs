#!/usr/bin/env node
import { existsSync } from 'node:fs'

const source = new URL('../lib/cli/main.ts', import.meta.url)

// A checkout runs its source, so that the command is never older than the code beside it.
async function loadSource() {
  await (await import('../scripts/ensure-installed.mjs')).ensureInstalled()
  // For our own files only, since `init` loads an app's plugins, which must load as they do in its build.
  return (await import('tsx/esm/api')).tsImport(source.href, import.meta.url)
}

const { main } = await (existsSync(source) ? loadSource() : import('../dist/lib/cli/main.js'))

// `tincture … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error
})
process.exitCode = await main(process.argv.slice(2), process)
