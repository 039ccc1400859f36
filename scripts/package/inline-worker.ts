// Next's bundlers cannot all follow `new Worker(new URL(…))` inside node_modules, and a standalone build would leave
// the worker's files behind. So the package carries the editor's worker, with its libraries, as one string.
import { resolve } from 'node:path'
import { build, type Plugin } from 'esbuild'
import type { Rolldown } from 'tsdown'

const SPAWN = resolve('lib/editor/server/thread/spawn.ts')

/** The script has no folder of its own to look for sharp from. */
const sharpOfApp: Plugin = {
  name: 'sharp-of-app',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^sharp$/ }, ({ path }) => ({ path, namespace: 'app' }))
    onLoad({ filter: /^/, namespace: 'app' }, () => ({
      contents: "module.exports = require(require('./lib/shared/find-sharp').findSharp())",
      resolveDir: resolve(),
    }))
  },
}

/** The worker's script, and the paths of the files that it is made of. */
export async function bundleWorker(): Promise<{ script: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: ['lib/editor/server/worker.ts'],
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // jsonc-parser's `main` hides its imports from bundlers.
    mainFields: ['module', 'main'],
    minify: true,
    // Node prints the line of an uncaught error.
    lineLimit: 500,
    plugins: [sharpOfApp],
    metafile: true,
    write: false,
  })
  return { script: outputFiles[0]!.text, inputs: Object.keys(metafile.inputs) }
}

const SPAWN_FROM_SCRIPT = `
  import script from '#editor-worker'
  export function spawnWorker() {
    const { Worker } = process.getBuiltinModule('node:worker_threads')
    return new Worker(script, { eval: true, execArgv: [] })
  }`

/** Starts the worker from `#editor-worker`, a module whose value is the script. The ESM and CommonJS builds share it. */
export const inlineWorker: Rolldown.Plugin = {
  name: 'inline-worker',
  resolveId: (id) => (id === '#editor-worker' ? { id, external: true } : null),
  load: (id) => (resolve(id) === SPAWN ? SPAWN_FROM_SCRIPT : null),
}
