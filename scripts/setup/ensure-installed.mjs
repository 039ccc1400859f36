import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.mjs'

function packagesIn(lockfile) {
  const path = join(root, lockfile)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : undefined
}

// npm lists what it installed once it has finished, so this also notices an interrupted or production-only install.
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json')
  if (!installed) return false
  return Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) =>
    installed[path] ? installed[path].version === wanted.version : path === '' || wanted.optional,
  )
}

export async function ensureInstalled() {
  if (isInstalled()) return
  console.error('Installing dependencies…')
  await run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    env: { ...process.env, TINCTURE_SKIP_PREPARE: '1' },
    shell: process.platform === 'win32',
    stdio: ['ignore', 2, 2],
  })
}
