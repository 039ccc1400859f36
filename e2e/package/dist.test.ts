import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import ts from 'typescript'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { pack, readJson, root, run, writeFiles } from './project'

const { exports, dependencies, peerDependencies } = readJson(root, 'package.json')
const entries = Object.keys(exports).filter((subpath) => exports[subpath].types)

/** Folders of lib/ that only the app uses. */
const UNPUBLISHED = /(^|\/)lib\/(accounts|api\/openapi)\//
const EDITOR = /\/(lib\/editor|components\/ui|vendor\/(clsx|lucide-react|tailwind-merge))\//

const folder = mkdtempSync(join(tmpdir(), 'tincture-dist-'))
const unpacked = join(folder, 'package')
const read = (path) => readFileSync(join(unpacked, path), 'utf8')
let tarball, files

beforeAll(async () => {
  tarball = await pack(folder)
  await run(folder, 'tar', '-xzf', tarball)
  files = readdirSync(unpacked, { recursive: true }).filter((path) => statSync(join(unpacked, path)).isFile())
  // Only what a user has, so a reliance on one of our dev dependencies shows.
  for (const name of [...Object.keys(dependencies), 'next', 'react', 'react-dom', '@types/react']) {
    mkdirSync(join(folder, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction')
  }
}, 180_000)
afterAll(() => rmSync(folder, { recursive: true }))

test('the tarball holds the package, and no app, studio, tests or fixtures', () => {
  const allowed =
    /^(LICENSE|README\.md|package\.json|bin\/\w+\.mjs|dist\/(\w+\.css|editor-labels\.json|(cjs\/)?LICENSES\.md|cjs\/.+\.(cjs|d\.cts)|(lib|components|vendor)\/.+\.(js|d\.ts)))$/
  const unwanted = /\.test|testing\/|fixture|node_modules/
  expect(files).toContain('dist/lib/cli/main.js')
  expect(
    files.filter((path) => !allowed.test(path) || unwanted.test(path) || UNPUBLISHED.test(path)),
  ).toEqual([])
})

test('each entry has a CommonJS build, which bundlers and Node pass over', () => {
  for (const subpath of entries) {
    const { require: required, default: esm } = exports[subpath]
    const cjs = `dist/cjs/${subpath.slice(2) || 'index'}`
    expect(required, subpath).toMatchObject({
      types: `./${cjs}.d.cts`,
      module: esm,
      'module-sync': esm,
      default: `./${cjs}.cjs`,
    })
    expect(files).toEqual(expect.arrayContaining([`${cjs}.cjs`, `${cjs}.d.cts`]))
  }
})

test("every 'use client' boundary is where the source has it", () => {
  const isClient = (text) => /^['"]use client['"]/.test(text)
  const sources = ['lib', 'components']
    .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((path) => join(top, path)))
    .filter((path) => !UNPUBLISHED.test(path))
    .filter((path) => /\.tsx?$/.test(path) && isClient(readFileSync(join(root, path), 'utf8')))
    .map((path) => join('dist', path.replace(/\.tsx?$/, '.js')))
    // The editor uses only part of the kit.
    .filter((path) => !path.includes('components/ui') || files.includes(path))
  expect(sources).toContain('dist/lib/react/provider.js')
  expect(files.filter((path) => /^dist.(?!vendor).*\.js$/.test(path) && isClient(read(path))).sort()).toEqual(
    sources.sort(),
  )
})

test(
  'publint and attw find nothing, under every kind of module resolution',
  { timeout: 120_000 },
  async () => {
    const tool = async (...args) => (await run(root, 'npx', '--no', '--', ...args)).stdout
    expect(await tool('publint', '--strict', tarball)).toContain('All good')
    const styles = Object.keys(exports).filter((subpath) => subpath.endsWith('.css'))
    const report = await tool(
      'attw',
      tarball,
      '--ignore-rules',
      'cjs-resolves-to-esm',
      '--exclude-entrypoints',
      ...styles,
    )
    expect(report).toContain('next-tincture/server')
  },
)

test("each entry's values and types are the promised ones, and its types are whole", async () => {
  writeFiles(unpacked, {
    'usage.ts': `
      import { defineTheming, type ThemeName } from 'next-tincture'
      import { createStore } from 'next-tincture/store'
      const store = createStore()
      const stored = defineTheming({ tenants: store })
      const fixed = defineTheming({ tenants: { acme: { name: 'Acme' } } })
      export const any: ThemeName<typeof stored> = 'midnight'
      // @ts-expect-error
      export const unknown: ThemeName<typeof fixed> = 'midnight'
      // @ts-expect-error
      store.adoptRules`,
  })
  const typesOf = (subpath) => join(unpacked, exports[subpath].types)
  const program = ts.createProgram([join(unpacked, 'usage.ts'), ...entries.map(typesOf)], {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: [],
  })
  const problems = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  expect(problems).toEqual([])
  expect(files.filter((path) => path.endsWith('.d.ts') && read(path).includes('@internal'))).toEqual([])

  const checker = program.getTypeChecker()
  const lines = []
  for (const subpath of entries) {
    const values = Object.keys(await import(pathToFileURL(join(unpacked, exports[subpath].default)).href))
    const declared = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesOf(subpath))))
      .map(({ name }) => name)
    expect(declared).toEqual(expect.arrayContaining(values))
    const types = declared.filter((name) => !values.includes(name)).map((name) => `type ${name}`)
    lines.push(
      `next-tincture${subpath.slice(1)}`,
      ...[...values.sort(), ...types.sort()].map((name) => `  ${name}`),
    )
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('exports.txt')
}, 120_000)

test('no other entry imports any of the editor', async () => {
  const { metafile } = await build({
    entryPoints: entries
      .filter((subpath) => !subpath.startsWith('./editor'))
      .map((subpath) => exports[subpath].default),
    absWorkingDir: unpacked,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: 'unused',
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs)).toContain('dist/lib/api/routes.js')
  expect(Object.keys(metafile.inputs).filter((path) => EDITOR.test(path))).toEqual([])
})

test('the package imports nothing that an install does not bring, or name as a peer', async () => {
  const { metafile } = await build({
    entryPoints: files.filter((path) => /^dist.*\.c?js$/.test(path)),
    absWorkingDir: unpacked,
    bundle: true,
    external: ['*'],
    platform: 'node',
    format: 'esm',
    outdir: 'unused',
    metafile: true,
    write: false,
    logLevel: 'silent',
  })
  const imported = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports.map(({ path }) => path))
    .filter((path) => /^[@a-z]/.test(path) && !isBuiltin(path))
    .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0])
  expect([...new Set(imported)].filter((name) => !(name in peerDependencies)).sort()).toEqual(
    Object.keys(dependencies),
  )
})

test('each library that is compiled in comes with its licence', () => {
  for (const name of [
    'lucide-react',
    'tailwind-merge',
    '@xmldom/xmldom',
    'woff2-encoder',
    'tldts',
    '@babel/parser',
  ])
    expect(read('dist/LICENSES.md')).toContain(`# ${name}\n`)
})

test.each([
  ['./react', 2900],
  ['./components', 2600],
  ['./logo', 1500],
  ['./palettes', 2800],
  ['./bridge', 2600],
  ['./embed', 600],
  ['./client', 4500],
  ['./next-themes', 2400],
])('all of %s is at most %i bytes gzipped, with no library but React', async (subpath, budget) => {
  const { outputFiles, metafile } = await build({
    entryPoints: [exports[subpath].default],
    absWorkingDir: unpacked,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('node_modules'))).toEqual([])
  expect(gzipSync(outputFiles[0].text).length).toBeLessThanOrEqual(budget)
})

test.each(['#e11d48', '#0ea5e9', '#facc15', '#000000'])(
  "%s's CSS is at most 1.2 KB gzipped",
  async (color) => {
    const { brandCss, resolveBrand } = await import(pathToFileURL(join(unpacked, exports['.'].default)).href)
    expect(gzipSync(brandCss(resolveBrand({ color }))).length).toBeLessThanOrEqual(1200)
  },
)
