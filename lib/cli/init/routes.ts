import { posix } from 'node:path'
import { evaluate, findDefinition } from './code/evaluate'
import { findExport } from './code/exports'
import type { Graph } from './code/graph'
import { findElements, type Module, tagOf } from './code/module'
import { notAProject, type Project } from './project'
import { ManualStep } from './workspace'

export interface RootLayout {
  /** The file that Next loads, which is where route settings go. */
  path: string
  /** The file that renders `<html>`: the same one, or one that it imports. */
  documentPath: string
}

export interface Page {
  /** Such as `/blog/[slug]`. */
  route: string
  /** The page's file and the layouts above it, nearest first. */
  files: string[]
}

const isNamed = (path: string, name: string): boolean =>
  posix.basename(path).split('.').slice(0, -1).join('.') === name

/** The files of the App Router with this name. A folder that starts with an underscore holds no routes. */
function findRouteFiles({ files, appFolder }: Project, name: string): string[] {
  return files.filter(
    (path) =>
      path.startsWith(`${appFolder}/`) &&
      isNamed(path, name) &&
      /\.([jt]sx?|mdx?)$/.test(path) &&
      !path.includes('/_'),
  )
}

const isAbove = (layout: string, path: string): boolean =>
  layout !== path && path.startsWith(`${posix.dirname(layout)}/`)

/** Follows the components that a layout renders. An `<html>` that it only imports, as in an email, is not the page's. */
function findDocument(graph: Graph, layout: Module): Module | undefined {
  const rendered = new Set([layout])
  for (const file of rendered) {
    if (findElements(file, 'html').length) return file
    const { from, local } = findExport(file, 'default') ?? {}
    const reexported = from && graph.resolve(file.path, from)
    for (const other of graph.modules(reexported ? [reexported] : [])) rendered.add(other)
    for (const name of [...file.find('JSXElement').map(tagOf), local ?? '']) {
      const origin = graph.origin(file, name)
      if ('module' in origin) rendered.add(origin.module)
    }
  }
}

/** The layouts that render `<html>`, themselves or through a component. One that only returns its children is passed over. */
export function findRootLayouts(project: Project): RootLayout[] {
  const { graph, appFolder, workspace } = project
  const outermostFirst = findRouteFiles(project, 'layout').sort(
    (a, b) => a.split('/').length - b.split('/').length,
  )
  const roots: RootLayout[] = []
  for (const path of [...outermostFirst, ...findRouteFiles(project, 'global-not-found')]) {
    const isNested = isNamed(path, 'layout') && roots.some((root) => isAbove(root.path, path))
    if (isNested) continue
    const document = findDocument(graph, graph.module(path))
    if (document) roots.push({ path, documentPath: document.path })
  }
  if (!roots.length && outermostFirst.length)
    throw new ManualStep(
      `No <html> was found in ${outermostFirst[0]} or in its components. Write it out there.`,
    )
  if (!roots.length) throw notAProject(workspace.folder, `no layout in ${appFolder} renders <html>.`)
  return roots
}

function routeOf({ appFolder }: Project, path: string): string {
  const folders = posix.dirname(path).slice(appFolder.length).split('/')
  // Route groups and slots are not part of the URL.
  return `/${folders.filter((name) => name && !/^\(.*\)$|^@/.test(name)).join('/')}`
}

/** A path that the route would serve, to test a matcher with. */
export const samplePathOf = (route: string): string => route.replace(/\[+[^\]]*\]+/g, 'sample')

export function findPages(project: Project): Page[] {
  const layouts = findRouteFiles(project, 'layout').sort((a, b) => b.length - a.length)
  return findRouteFiles(project, 'page').map((path) => ({
    route: routeOf(project, path),
    files: [path, ...layouts.filter((layout) => isAbove(layout, path))],
  }))
}

export function findHandlers(project: Project): { route: string; module: Module }[] {
  return project.graph
    .modules(findRouteFiles(project, 'route'))
    .map((module) => ({ route: routeOf(project, module.path), module }))
}

export const isUnderLayout = (layouts: RootLayout[], file: string): boolean =>
  layouts.some(({ path }) => path === file || (isNamed(path, 'layout') && isAbove(path, file)))

/** A setting such as `export const dynamic`, from the nearest of a page's files that has it. */
export function readRouteSetting({ graph }: Project, { files }: Page, name: string): unknown {
  for (const file of graph.modules(files)) {
    const definition = findDefinition(file, name)
    if (definition) return evaluate(definition, { graph, module: file })
  }
}

/** The files that the App Router renders. */
export function findEntryFiles({ files, appFolder }: Project): string[] {
  const conventions =
    /\/(page|layout|template|default|loading|error|not-found|global-not-found|forbidden|unauthorized)\.[jt]sx?$/
  return files.filter((path) => path.startsWith(`${appFolder}/`) && conventions.test(path))
}

/** Every file that the App Router's routes use. Edits add files and drop imports, so a step after one asks again. */
export const findAppFiles = (project: Project): Set<string> => project.graph.reach(findEntryFiles(project))
