import { readFileSync, writeFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'

const read = (path: string): string => readFileSync(path, 'utf8')
const { exports } = JSON.parse(read('package.json')) as { exports: Record<string, unknown> }
const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions as { paths: Record<string, string[]> }

/** What `#navigation` stands for. Older Turbopack cannot map it straight to another package. */
function writeNavigation(): void {
  writeFileSync('dist/lib/next/navigation.js', "export { notFound, usePathname } from 'next/navigation.js'\n")
  writeFileSync('dist/lib/next/navigation.react-server.js', "export { notFound } from 'next/navigation'\n")
}

function writeStyles(): void {
  const components = read('components/components.css')
  writeFileSync('dist/components.css', components)
  writeFileSync('dist/preset.css', `${read('lib/tokens/preset.css')}\n${components}`)
}

export default defineConfig({
  // The source of each published entry is the file that the app imports under the same name.
  entry: [
    ...Object.keys(exports).flatMap((subpath) => paths[`next-tincture${subpath.slice(1)}`] ?? []),
    'lib/store/edge.ts',
    'lib/cli/main.ts',
  ],
  root: '.',
  format: 'esm',
  platform: 'neutral',
  // One output file for each source file keeps every 'use client' boundary where it was written.
  unbundle: true,
  dts: { compilerOptions: { incremental: false, stripInternal: true } },
  deps: { neverBundle: [/^node:/] },
  // Node needs the extension on Next's modules, but with it Turbopack misses this one's server form and a
  // route handler fails to build. `imports` in package.json gives each of them the name that it needs.
  outputOptions: { paths: (id) => (id === 'next/navigation.js' ? '#navigation' : id) },
  hooks: {
    'build:done': () => {
      writeStyles()
      writeNavigation()
    },
  },
})
