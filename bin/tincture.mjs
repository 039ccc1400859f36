#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'

const source = new URL('../lib/cli/main.ts', import.meta.url)

// A checkout runs its source, so that the command is never older than the code beside it.
async function loadSource() {
  await (await import('../scripts/setup/ensure-installed.mjs')).ensureInstalled()
  // For our own files only, since `init` loads an app's plugins, which must load as they do in its build.
  return (await import('tsx/esm/api')).tsImport(source.href, import.meta.url)
}

if (['--version', '-v'].includes(process.argv[2])) {
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version)
  process.exit()
}

const { main } = await (existsSync(source) ? loadSource() : import('../dist/lib/cli/main.js'))

// Node reports this after the write, which may be after the command has ended. An uncaught error would exit with 1,
// which means a failing check.
process.stdout.on('error', (error) => {
  // `tincture … | head` closes the pipe early, which is no fault.
  if (error.code === 'EPIPE') return
  process.once('exit', (code) => {
    if (code !== 2) process.stderr.write(`Cannot write the output (${error.message}).\n`)
    process.exitCode = 2
  })
})
process.exitCode = await main(process.argv.slice(2), process)
