import { readFileSync, writeFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'

const read = (path: string): string => readFileSync(path, 'utf8')
const { exports } = JSON.parse(read('package.json')) as { exports: Record<string, unknown> }
const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions as { paths: Record<string, string[]> }

function writeStyles(): void {
  const components = read('components/components.css')
  writeFileSync('dist/components.css', components)
  writeFileSync('dist/preset.css', `${read('lib/tokens/preset.css')}\n${components}`)
}

export default defineConfig({
  // The source of each published entry is the file that the app imports under the same name.
  entry: [
    ...Object.keys(exports).flatMap((subpath) => paths[`next-tincture${subpath.slice(1)}`] ?? []),
    'lib/cli/main.ts',
  ],
  root: '.',
  format: 'esm',
  platform: 'neutral',
  // One output file for each source file keeps every 'use client' boundary where it was written.
  unbundle: true,
  dts: { compilerOptions: { incremental: false } },
  deps: { neverBundle: [/^node:/] },
  // Next picks the server, client or edge form of its modules by their bare names, so add no extension.
  outputOptions: { paths: (id) => id.replace(/^(next\/.+)\.js$/, '$1') },
  hooks: { 'build:done': writeStyles },
})
