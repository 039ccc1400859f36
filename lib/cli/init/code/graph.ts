import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, relative, resolve } from 'node:path'
import { createPathsMatcher, getTsconfig } from 'get-tsconfig'
import { findLinkedPackage } from '../packages'
import { ManualStep, type Workspace } from '../workspace'
import { findExport } from './exports'
import {
  findImport,
  findLazyImport,
  findModuleNames,
  isScript,
  type Module,
  nameOf,
  parseModule,
  SCRIPT_EXTENSIONS,
} from './module'

/** Where a name comes from: a package's export, or a top-level declaration in one of the project's files. */
export type Origin = { package: string; name: string } | { module: Module; name: string }

/** The project's scripts, and the imports between them. */
export interface Graph {
  /** The file as it now stands, edits included. */
  module(path: string): Module
  /** Those of the files that are scripts and can be parsed. */
  modules(paths: Iterable<string>): Module[]
  /** The file that an import names, unless it is an installed package. */
  resolve(from: string, specifier: string): string | undefined
  /** These files and all that they import, nearest first. With `enters`, only those that it allows. */
  reach(paths: string[], enters?: (path: string) => boolean): Set<string>
  /** Whether one of the modules imports this file. */
  isImportedBy(path: string, importers: Module[]): boolean
  /** Follows a name through imports and re-exports. */
  origin(module: Module, local: string): Origin
}

const ENDINGS = ['', ...['.', '/index.'].flatMap((start) => SCRIPT_EXTENSIONS.map((end) => start + end))]
/** Files that re-export each other would otherwise be followed for ever. */
const MAX_HOPS = 12

function readAliases(folder: string): (specifier: string) => string[] {
  try {
    const config = getTsconfig(folder) ?? getTsconfig(folder, 'jsconfig.json')
    return (config && createPathsMatcher(config)) || (() => [])
  } catch {
    // It extends a package that is not installed yet. These are the aliases that Next's own templates have.
    return (specifier) => ['src', '.'].map((base) => join(folder, base, specifier.replace(/^[@~]\//, '')))
  }
}

/** A file of another package in the same repository, which the package manager has linked. */
function resolveLinked(importer: string, specifier: string): string[] {
  const [, name, subpath] = /^((?:@[\w.-]+\/)?[\w.-]+)(.*)/.exec(specifier) ?? []
  const folder = name && name !== 'next-tincture' && findLinkedPackage(dirname(importer), name)
  if (!folder) return []
  try {
    return [createRequire(importer).resolve(specifier)]
  } catch {
    // Node knows nothing of the TypeScript files that a bundler finds by their path.
    return [join(folder, subpath!)]
  }
}

export function createGraph(workspace: Workspace): Graph {
  const folder = realpathSync(resolve(workspace.folder))
  const aliases = readAliases(folder)
  const parsed = new Map<string, Module>()

  function module(path: string): Module {
    const text = workspace.read(path)
    if (parsed.get(path)?.text !== text) parsed.set(path, parseModule(path, text))
    return parsed.get(path)!
  }

  function modules(paths: Iterable<string>): Module[] {
    return [...paths].filter(isScript).flatMap((path) => {
      try {
        return module(path)
      } catch (error) {
        if (error instanceof ManualStep) return []
        throw error
      }
    })
  }

  function resolveImport(from: string, specifier: string): string | undefined {
    const bases = specifier.startsWith('.')
      ? [posix.join(posix.dirname(from), specifier)]
      : [...aliases(specifier), ...resolveLinked(join(folder, from), specifier)].map((file) =>
          relative(folder, file).replaceAll('\\', '/'),
        )
    // TypeScript lets `./x.js` name `./x.ts`.
    return bases
      .flatMap((base) => [base, base.replace(/\.[mc]?jsx?$/, '')])
      .flatMap((base) => ENDINGS.map((ending) => base + ending))
      .find((path) => !path.includes('node_modules/') && workspace.has(path))
  }

  function reach(paths: string[], enters = (_path: string): boolean => true): Set<string> {
    const reached = new Set(paths)
    for (const path of reached) {
      for (const { value } of modules([path]).flatMap(findModuleNames)) {
        const imported = resolveImport(path, value)
        if (imported && enters(imported)) reached.add(imported)
      }
    }
    return reached
  }

  function followExport(importer: Module, from: string, name: string, hops: number): Origin | undefined {
    const path = resolveImport(importer.path, from)
    if (!path) return { package: from, name }
    const [exporter] = modules([path])
    if (!exporter || hops > MAX_HOPS) return
    const found = findExport(exporter, name)
    if (found?.from) return followExport(exporter, found.from, found.local!, hops + 1)
    if (found) return origin(exporter, found.local ?? 'default', hops + 1)
    const starred = exporter
      .find('ExportAllDeclaration')
      .map(({ source }) => followExport(exporter, nameOf(source)!, name, hops + 1))
    return starred.find((one) => one && 'module' in one) ?? starred.find(Boolean)
  }

  function origin(from: Module, local: string, hops = 0): Origin {
    const imported = findImport(from, local) ?? findLazyImport(from, local)
    if (!imported) return { module: from, name: local }
    return (
      followExport(from, imported.from, imported.name, hops) ?? {
        package: imported.from,
        name: imported.name,
      }
    )
  }

  const isImportedBy = (path: string, importers: Module[]): boolean =>
    importers.some((one) => findModuleNames(one).some(({ value }) => resolveImport(one.path, value) === path))

  return { module, modules, resolve: resolveImport, reach, isImportedBy, origin }
}
