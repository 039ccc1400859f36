// Tailwind's palette, a plugin's variables and Sass's shades are in no source file. So the app's own tools are run on
// its stylesheets, in memory, and what they give is read.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import postcss, { type AcceptedPlugin, type Root } from 'postcss'
import { messageOf } from '../../../shared/errors'
import { findModuleNames, type Module } from '../code/module'
import { findInPackage, loadInstalled, requireIn } from '../packages'
import type { Project } from '../project'
import { findAtRules, resolveStylesheet, type Stylesheet, targetOf } from './stylesheets'

export const POSTCSS_PLUGIN = 'next-tincture/postcss'
const POSTCSS_CONFIGS = ['.postcssrc.json', 'postcss.config.json', '.postcssrc.js'].concat(
  ['js', 'mjs', 'cjs'].map((extension) => `postcss.config.${extension}`),
)

const TAILWIND_LOADERS = ['@tailwindcss/turbopack', '@tailwindcss/webpack']

export interface CompiledSheet extends Stylesheet {
  /** A package's, most of whose rules the app may never use. */
  isLibrary: boolean
}

export interface CompiledStyles {
  sheets: CompiledSheet[]
  /** False where a tool is missing or failed, and source was read in place of its output. */
  isComplete: boolean
}

interface Sass {
  compile(path: string, options: object): { css: string }
  Logger: { silent: unknown }
}

export const findPostcssConfig = ({ workspace }: Project): string | undefined =>
  POSTCSS_CONFIGS.find(workspace.has)

async function loadPlugins(project: Project, folder: string): Promise<AcceptedPlugin[]> {
  const path = findPostcssConfig(project)
  if (!path) return []
  const file = join(folder, path)
  const { plugins = [] } = path.endsWith('.json')
    ? JSON.parse(readFileSync(file, 'utf8'))
    : (await import(pathToFileURL(file).href)).default
  const entries: unknown[][] = Array.isArray(plugins)
    ? plugins.map((one) => [one].flat())
    : Object.entries(plugins)
  return entries.flatMap(([name, options]) => {
    if (typeof name !== 'string') return name as AcceptedPlugin
    if (options === false || name === POSTCSS_PLUGIN) return []
    const loaded = createRequire(file)(name)
    return (loaded.default ?? loaded)(options === true ? undefined : options)
  })
}

function compileSass(project: Project, folder: string, path: string): string {
  const sass = (loadInstalled(folder, 'sass') ?? loadInstalled(folder, 'sass-embedded')) as Sass | undefined
  if (!sass) throw new Error('sass is not installed.')
  // As webpack reads an import: an alias, or a package with or without "~".
  function findFileUrl(url: string): URL | null {
    const name = url.replace(/^~/, '')
    const [packageName, rest] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(name)?.slice(1) ?? []
    const installed = findInPackage(folder, packageName!, '.')
    const file = resolveStylesheet(project, path, name) ?? (installed && installed + rest)
    return file ? pathToFileURL(join(folder, file)) : null
  }
  const options = { importers: [{ findFileUrl }], loadPaths: [folder], logger: sass.Logger.silent }
  return sass.compile(join(folder, path), options).css
}

/** A new Next app has Tailwind as a loader of its bundler, and no PostCSS config. */
function runTailwindLoader(
  { dependencies }: Project,
  folder: string,
  path: string,
  css: string,
): Promise<string> | string {
  const name = TAILWIND_LOADERS.find((one) => one in dependencies)
  if (!name) return css
  const loader = loadInstalled(folder, name)
  if (typeof loader !== 'function') throw new Error(`${name} is not installed.`)
  const file = join(folder, path)
  return new Promise((resolve, reject) => {
    const context = {
      resource: file,
      resourcePath: file,
      getOptions: () => ({ base: folder, optimize: false }),
      addDependency() {},
      addContextDependency() {},
      async: () => (error: unknown, output: string) => (error ? reject(error) : resolve(output)),
    }
    Promise.resolve(loader.call(context, css)).catch(reject)
  })
}

function readLibrarySheet(folder: string, specifier: string): CompiledSheet[] {
  const name = specifier.replace(/^~/, '')
  try {
    const file = requireIn(folder).resolve(name)
    const root = file.endsWith('.css') && postcss.parse(readFileSync(file, 'utf8'), { map: false })
    return root ? [{ path: name, root, isLibrary: true }] : []
  } catch {
    return []
  }
}

/** Tailwind 3 finds its config from the working directory, and plugins print banners, which would land in our diff. */
async function asInBuild<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const before = process.cwd()
  const { log, info, warn, error } = console
  const ignore = (): void => {}
  process.chdir(folder)
  Object.assign(console, { log: ignore, info: ignore, warn: ignore, error: ignore })
  try {
    return await work()
  } finally {
    Object.assign(console, { log, info, warn, error })
    process.chdir(before)
  }
}

/** The CSS that the app's pages get, in the order of the cascade. */
export async function compileStyles(
  project: Project,
  scripts: Module[],
  sources: Stylesheet[],
): Promise<CompiledStyles> {
  const folder = resolve(project.workspace.folder)
  const seen = new Set<string>()
  let plugins: Promise<AcceptedPlugin[]> | undefined
  let failure: string | undefined

  async function compile({ path }: Stylesheet): Promise<Root> {
    const css = path.endsWith('.scss') ? compileSass(project, folder, path) : project.workspace.read(path)
    return asInBuild(folder, async () => {
      const processor = postcss(await (plugins ??= loadPlugins(project, folder)))
      const built = await runTailwindLoader(project, folder, path, css)
      const { root } = await processor.process(built, { from: join(folder, path), map: false })
      // Some releases of Tailwind 4 print an error and give nothing.
      if (css.includes('tailwindcss') && !root.nodes.length) throw new Error('Tailwind gave no output.')
      return root as Root
    })
  }

  async function read(importer: string, specifier: string): Promise<CompiledSheet[]> {
    const path = resolveStylesheet(project, importer, specifier)
    if (seen.has(path ?? specifier)) return []
    seen.add(path ?? specifier)
    const source = sources.find((sheet) => sheet.path === path)
    if (!source) return readLibrarySheet(folder, specifier)
    const root = await compile(source).catch((error) => {
      failure ??= `${source.path} could not be compiled: ${messageOf(error).split('\n')[0]}`
      return source.root
    })
    const sheets: CompiledSheet[] = []
    for (const rule of findAtRules(root, /^(import|use|forward)$/))
      sheets.push(...(await read(source.path, targetOf(rule))))
    return [...sheets, { path: source.path, root, isLibrary: false }]
  }

  const sheets: CompiledSheet[] = []
  for (const script of scripts)
    for (const { value } of findModuleNames(script).filter(({ value }) => /css$/.test(value)))
      sheets.push(...(await read(script.path, value)))
  if (failure)
    project.notes.push(
      `${failure}\nColours that only a build produces were not seen. Once it builds, run this again with --accent.`,
    )
  return { sheets, isComplete: !failure }
}
