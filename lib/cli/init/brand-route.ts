import { posix } from 'node:path'
import { applyStyle, type CodeStyle } from './code/editor'
import type { Module } from './code/module'
import { importPath, type Project } from './project'
import { isExported, readOption } from './rendering'
import { findAppFiles } from './routes'
import { ManualStep } from './workspace'

export const BRAND_PATH = '/brand'

/** The config's own `brandPath`, or else one under which the app has nothing. */
export function chooseBrandPath(project: Project, config: Module | undefined): string {
  if (isExported(project))
    throw new ManualStep(
      "Tenants need a server for their stylesheets. Take output: 'export' out of next.config, or leave out --tenants.",
    )
  if (config) {
    const [given] = readOption(project, config, 'brandPath')
    if (typeof given !== 'string') throw new ManualStep(`Add brandPath: '${BRAND_PATH}' to ${config.path}.`)
    return given
  }
  const isTaken = [...findAppFiles(project)].some((path) =>
    path.replace(/\/\([^/]+\)/g, '').startsWith(`${project.appFolder}${BRAND_PATH}/`),
  )
  return isTaken ? '/tenant-brand' : BRAND_PATH
}

/** The route that serves each host's stylesheet and icons. */
export function addBrandRoute(
  project: Project,
  brandPath: string,
  configPath: string,
  style: CodeStyle,
): void {
  const routes = [...findAppFiles(project)].filter((path) => /\/route\.\w+$/.test(path))
  if (project.graph.modules(routes).some(({ text }) => text.includes('createBrandHandler'))) return
  const path = posix.join(project.appFolder, brandPath, `[file]/route.${project.extension}`)
  const code = `import { createBrandHandler } from 'next-tincture/server';
import { theming } from '${importPath(path, configPath)}';

export const GET = createBrandHandler(theming);
`
  project.workspace.write(path, applyStyle(code, style))
  if (project.findScript(...['middleware', 'proxy'].map((name) => posix.join(project.base, name))))
    project.notes.push(
      `Leave ${brandPath}/ out of your middleware's matcher, or let it through: a sign-in or locale redirect there would leave pages without their brand.`,
    )
}
