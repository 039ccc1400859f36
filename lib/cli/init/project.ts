import { existsSync, readdirSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { parseJson } from '../../formats/json'
import { isRecord } from '../../shared/objects'
import { createEditor, type Editor } from './code/editor'
import { createGraph, type Graph } from './code/graph'
import { type Module, SCRIPT_EXTENSIONS } from './code/module'
import { findInPackage } from './packages'
import { ManualStep, openWorkspace, type Workspace } from './workspace'

export interface Project {
  workspace: Workspace
  graph: Graph
  /** `app` or `src/app`. */
  appFolder: string
  /** The folder that holds it, and so the middleware. */
  base: string
  /** Of the scripts that are added. */
  extension: 'ts' | 'js'
  /** Every file that is not installed or built. */
  files: string[]
  dependencies: Record<string, unknown>
  /** What the user should know, though nothing is wrong. */
  notes: string[]
  /** The first of these files that exists, each given without its extension. */
  findScript(...names: string[]): Module | undefined
  /** An installed package's package.json, or an empty object. */
  manifestOf(name: string): Record<string, unknown>
  /** Whether a package is this version or later. Undefined where neither it nor package.json can tell. */
  isAtLeast(name: string, version: string): boolean | undefined
  edit(path: string, change: (editor: Editor) => void): void
}

const BY_HAND = 'as "By hand" in docs/adopting.md shows.'
const SKIPPED_EVERYWHERE = /^(node_modules|\.(?!storybook$).*)$/
const SKIPPED_AT_TOP = ['build', 'coverage', 'dist', 'out', 'public', 'storybook-static']

function listFiles(folder: string, within = ''): string[] {
  return readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(within, entry.name)
    if (!entry.isDirectory()) return path
    return SKIPPED_EVERYWHERE.test(entry.name) || SKIPPED_AT_TOP.includes(path) ? [] : listFiles(folder, path)
  })
}

function readManifest(workspace: Workspace, path: string): Record<string, unknown> {
  const json = workspace.has(path) && parseJson({ name: path, text: workspace.read(path) }).root
  return isRecord(json) ? json : {}
}

/** The newest version that a range such as `^14.0.1` or `15.x` allows, where it has the usual form. */
function newestAllowed(range: string): number[] | undefined {
  const [, operator, version] = /^([~^]?)v?(\d+(?:\.\d+){0,2})/.exec(range) ?? []
  const fixedParts = operator ? { '^': 1, '~': 2 }[operator] : 3
  return version?.split('.').slice(0, fixedParts).map(Number)
}

function satisfies(range: string, wanted: string): boolean | undefined {
  const parts = newestAllowed(range)
  if (!parts) return
  const differences = wanted.split('.').map((part, index) => (parts[index] ?? Infinity) - Number(part))
  return (differences.find(Boolean) ?? 0) >= 0
}

export function notAProject(folder: string, reason: string): Error {
  return new Error(`${resolve(folder)} is not a Next.js App Router project: ${reason}`)
}

/** Throws, with the reason, unless the folder is a Next project with the App Router. */
export function readProject(folder: string): Project {
  const workspace = openWorkspace(folder)
  if (!workspace.has('package.json'))
    throw notAProject(folder, 'it has no package.json. Run this in your app, or name its folder.')
  const manifest = readManifest(workspace, 'package.json')
  const dependencies: Project['dependencies'] = Object.assign(
    {},
    manifest.devDependencies,
    manifest.dependencies,
  )
  if (!dependencies.next) throw notAProject(folder, 'its package.json does not depend on next.')
  const appFolder = ['app', 'src/app'].find((path) => existsSync(join(folder, path)))
  if (!appFolder)
    throw notAProject(
      folder,
      'it has no app or src/app folder. For the Pages Router, use next-tincture/next-themes.',
    )

  const graph = createGraph(workspace)
  function manifestOf(name: string): Record<string, unknown> {
    const path = findInPackage(folder, name, 'package.json')
    return path ? readManifest(workspace, path) : {}
  }

  return {
    workspace,
    graph,
    appFolder,
    base: posix.dirname(appFolder),
    extension: workspace.has('tsconfig.json') ? 'ts' : 'js',
    files: listFiles(folder).sort(),
    dependencies,
    notes: [],
    findScript(...names) {
      const path = names
        .flatMap((name) => SCRIPT_EXTENSIONS.map((end) => `${name}.${end}`))
        .find(workspace.has)
      return path ? graph.module(path) : undefined
    },
    manifestOf,
    isAtLeast: (name, version) => satisfies(String(manifestOf(name).version ?? dependencies[name]), version),
    edit(path, change) {
      if (isOutside(path))
        throw new ManualStep(`${path} is outside this project, and others may share it. Edit it ${BY_HAND}`)
      const editor = createEditor(graph.module(path))
      change(editor)
      workspace.write(path, editor.result())
      // Parsing the result keeps an edit that went wrong from being saved.
      if (!graph.modules([path]).length)
        throw new ManualStep(`${path} is written in a way that cannot be edited safely. Edit it ${BY_HAND}`)
    },
  }
}

export const isOutside = (path: string): boolean => path.startsWith('../')

/** How one of the project's files names another in an import. */
export function importPath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to).replace(/\.[jt]sx?$/, '')
  return path.startsWith('../') ? path : `./${path}`
}
