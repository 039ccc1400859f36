import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { builtinModules } from 'node:module'
import { posix } from 'node:path'
import { defineConfig, type TsdownBundle, type UserConfig } from 'tsdown'
import { ENGLISH } from './lib/editor/ui/labels/english'
import { compileEditorCss } from './scripts/package/editor-css.mjs'
import { bundleWorker, inlineWorker } from './scripts/package/inline-worker'

const read = (path: string): string => readFileSync(path, 'utf8')
const { exports } = JSON.parse(read('package.json')) as { exports: Record<string, unknown> }
const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions as { paths: Record<string, string[]> }

// The source of each published entry is the file that the app imports under the same name.
const sources = Object.keys(exports)
  .filter((subpath) => !subpath.endsWith('.css'))
  .flatMap((subpath) =>
    (paths[`next-tincture${subpath.slice(1)}`] ?? []).map((source) => [subpath, source] as const),
  )

const cjsName = (subpath: string): string => subpath.slice(2) || 'index'

const worker = await bundleWorker()

/** Types that point at the ES modules' own. */
function writeCjsTypes(): void {
  for (const [subpath, source] of sources) {
    const file = `dist/cjs/${cjsName(subpath)}.d.cts`
    const target = posix.relative(posix.dirname(file), `dist/${source.replace(/\.tsx?$/, '.js')}`)
    mkdirSync(posix.dirname(file), { recursive: true })
    writeFileSync(file, `export * from '${target}'\n`)
  }
}

/** Lists the licence of each package that has a file among `paths`. */
function writeLicences(file: string, paths: string[]): void {
  const folders = new Set(
    paths.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? []),
  )
  const licences = [...folders].map((folder) => {
    const { name, license } = JSON.parse(read(`${folder}/package.json`))
    const licenceFile = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one))
    return `# ${name}\n\n${licenceFile ? read(`${folder}/${licenceFile}`) : license}`
  })
  writeFileSync(file, [...new Set(licences)].sort().join('\n'))
}

const modulesIn = (chunks: TsdownBundle['chunks']): string[] =>
  chunks.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []))

/** What `#navigation` stands for. Older Turbopack cannot map it straight to another package. */
function writeNavigation(): void {
  writeFileSync(
    'dist/lib/next/navigation.js',
    "export { notFound, usePathname, useSearchParams } from 'next/navigation.js'\n",
  )
  writeFileSync('dist/lib/next/navigation.react-server.js', "export { notFound } from 'next/navigation'\n")
}

async function writeStyles(): Promise<void> {
  const components = read('components/components.css')
  writeFileSync('dist/components.css', components)
  writeFileSync('dist/editor.css', await compileEditorCss())
  writeFileSync('dist/logo.css', read('components/logo/logo.css'))
  writeFileSync('dist/preset.css', `${read('lib/tokens/preset.css')}\n${components}`)
}

/**
 * Compiled in, since the part that we use is far smaller than what each would install. `dependencies` has those whose
 * types or instances an app shares with us, and those that tree shaking would break.
 */
const COMPILED_IN = [
  ...['clsx', 'lucide-react', 'tailwind-merge', '@xmldom/xmldom', /^tldts/, 'valibot', /^@csstools\//],
  ...['@babel/parser', 'jsonc-parser', 'fastest-levenshtein', 'path-to-regexp'],
]
const COMMAND_LIBRARIES = [
  'diff',
  'get-tsconfig',
  'resolve-pkg-maps',
  'magic-string',
  '@jridgewell/sourcemap-codec',
]

const shared: UserConfig = {
  platform: 'neutral',
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  // A line for each of several hundred files would bury an install's own output.
  report: false,
  // A slow machine would otherwise get a warning in the middle of an install from git.
  checks: { legacyCjs: false, pluginTimings: false },
}
const NODE_MODULES = [/^node:/, ...builtinModules]

/** Published as it is written, since compiling it to an ES module would undo its purpose. */
const REQUIRE_PG = 'require-pg.cjs'

const keepRequirePg = {
  name: 'keep-require-pg',
  resolveId: (id: string) => (id.endsWith(REQUIRE_PG) ? { id: '#require-pg', external: true } : null),
}

/** No minifier looks inside a string, so visitors would load this script's indentation. */
const unindentScript = {
  name: 'unindent-script',
  transform: (code: string, id: string) =>
    id.endsWith('palette-script.ts') ? code.replace(/\n\s+/g, '\n') : null,
}

const esm: UserConfig = {
  ...shared,
  entry: [...sources.map(([, source]) => source), 'lib/store/edge.ts', 'lib/cli/main.ts'],
  root: '.',
  format: 'esm',
  // One output file for each source file keeps every 'use client' boundary where it was written.
  unbundle: true,
  dts: { compilerOptions: { incremental: false, stripInternal: true } },
  deps: { neverBundle: NODE_MODULES, onlyBundle: [...COMPILED_IN, ...COMMAND_LIBRARIES] },
  plugins: [inlineWorker, keepRequirePg, unindentScript],
  // Node needs the extension on Next's modules, but with it Turbopack misses this one's server form and a
  // route handler fails to build. `imports` in package.json gives each of them the name that it needs.
  outputOptions: {
    paths: (id) => (id === 'next/navigation.js' ? '#navigation' : id),
    // npm and bundlers treat a folder named node_modules as another package's.
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules|^_virtual/, 'vendor')}.js`,
  },
  hooks: {
    'build:done': async ({ chunks }) => {
      writeLicences('dist/LICENSES.md', [...modulesIn(chunks), ...worker.inputs])
      await writeStyles()
      writeFileSync('dist/editor-labels.json', `${JSON.stringify(ENGLISH, null, 2)}\n`)
      writeNavigation()
    },
  },
}

/**
 * For Jest, which cannot load ES modules without flags. Bundlers and Node never get this build: in `exports`, their
 * conditions `module` and `module-sync` come first, so that an app has one copy of each context.
 */
const cjs: UserConfig = {
  ...shared,
  entry: Object.fromEntries(sources.map(([subpath, source]) => [cjsName(subpath), source])),
  outDir: 'dist/cjs',
  format: 'cjs',
  dts: false,
  minify: { mangle: false, compress: false },
  deps: { neverBundle: NODE_MODULES, onlyBundle: COMPILED_IN },
  plugins: [inlineWorker],
  outputOptions: { dynamicImportInCjs: false, exports: 'named' },
  hooks: {
    'build:done': ({ chunks }) => {
      writeCjsTypes()
      copyFileSync(`lib/store/drivers/${REQUIRE_PG}`, `dist/cjs/${REQUIRE_PG}`)
      writeFileSync('dist/cjs/editor-worker.cjs', `module.exports = ${JSON.stringify(worker.script)}\n`)
      writeLicences('dist/cjs/LICENSES.md', modulesIn(chunks))
    },
  },
}

export default defineConfig([esm, cjs])
