import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../setup/run.mjs'

const FOLDER = join(root, '.next', 'standalone')
const PROGRAMS = {
  server: 'scripts/app/standalone-server.ts',
  'bin/studio-link': 'scripts/app/studio-link.ts',
  'bin/tincture': 'bin/tincture.mjs',
}
// Next has traced these, with their native modules.
const TRACED = ['@next/env', 'libsql', 'pg']
const CHECKOUT_ONLY = ['tsx', '../scripts/setup/ensure-installed.mjs']
// For bundled CommonJS, which requires Node's own modules.
const REQUIRE = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)"

const commandFromSource = {
  name: 'command-from-source',
  setup: (build) =>
    build.onResolve({ filter: /\/dist\/lib\/cli\/main\.js$/ }, () => ({
      path: join(root, 'lib/cli/main.ts'),
    })),
}

async function bundlePrograms() {
  // Not imported at the top, which runs before a fresh clone has installed anything.
  const { build } = await import('esbuild')
  await build({
    absWorkingDir: root,
    entryPoints: PROGRAMS,
    outdir: FOLDER,
    bundle: true,
    platform: 'node',
    format: 'esm',
    // jsonc-parser's `main` hides its imports from bundlers.
    mainFields: ['module', 'main'],
    external: [...TRACED, ...CHECKOUT_ONLY],
    banner: { js: `${REQUIRE};` },
    plugins: [commandFromSource],
  })
}

function writeManifest() {
  const { name, version, license, type, engines } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  )
  // Without `exec`, a signal to npm ends only the shell between it and the server.
  const start = process.platform === 'win32' ? 'node server.js' : 'exec node server.js'
  const scripts = { start, 'studio:link': 'node bin/studio-link.js' }
  const manifest = { name, version, private: true, license, type, engines, scripts }
  writeFileSync(join(FOLDER, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/** Makes Next's standalone output, if the build wrote one, a whole app that holds no secrets. */
export async function completeStandalone() {
  if (!existsSync(FOLDER)) return
  for (const name of readdirSync(FOLDER)) if (name.startsWith('.env')) rmSync(join(FOLDER, name))
  // Next bundles a worker thread's code, and also copies its source file, which nothing reads.
  const assets = join(FOLDER, '.next/server/assets')
  for (const name of existsSync(assets) ? readdirSync(assets) : [])
    if (name.endsWith('.ts')) rmSync(join(assets, name))
  for (const path of ['.next/static', 'public', 'LICENSE'])
    if (existsSync(join(root, path))) cpSync(join(root, path), join(FOLDER, path), { recursive: true })
  renameSync(join(FOLDER, 'server.js'), join(FOLDER, 'next-server.js'))
  writeManifest()
  await bundlePrograms()
}
