// Next holds the body of each request that middleware runs on in memory, and cuts it at 10 MB.
// https://nextjs.org/docs/app/api-reference/config/next-config-js/proxyClientMaxBodySize
import { posix } from 'node:path'
import { compileMatcher } from '../../next/middleware/matcher'
import { findExport } from './code/exports'
import { findInPackage } from './packages'
import type { Project } from './project'
import { addExperimentalOption, readOption } from './rendering'
import { findHandlers, samplePathOf } from './routes'

/** The newer name first. A Next that knows neither has no limit. */
const LIMIT_OPTIONS = ['proxyClientMaxBodySize', 'middlewareClientMaxBodySize']
const NEXT_LIMIT_MB = 10
const OUR_LIMIT_MB = 100

function toMegabytes(size: unknown): number {
  const [, amount = 0, unit = ''] = /^([\d.]+) ?([kmg]?)b?$/i.exec(String(size)) ?? []
  return Number(amount) * 1024 ** (' kmg'.indexOf(unit.toLowerCase() || ' ') - 2)
}

function findLimitOption({ workspace, isAtLeast }: Project): string | undefined {
  const schema = findInPackage(workspace.folder, 'next', 'dist/server/config-schema.js')
  if (schema) return LIMIT_OPTIONS.find((name) => workspace.read(schema).includes(name))
  return isAtLeast('next', '16') === false ? undefined : LIMIT_OPTIONS[0]
}

/** The route handlers that take a body, and that the middleware runs on. */
function listRoutesAtRisk(project: Project): string[] {
  const middleware = project.findScript(
    ...['proxy', 'middleware'].map((name) => posix.join(project.base, name)),
  )
  const [matcher] = readOption(project, middleware, 'matcher')
  const sources = [matcher ?? '/:path*'].flat().map((entry) => Object(entry).source ?? entry)
  const isMatched = compileMatcher(sources.filter((source) => typeof source === 'string'))
  return findHandlers(project)
    .filter(({ module }) => ['POST', 'PUT', 'PATCH'].some((method) => findExport(module, method)))
    .map(({ route }) => route)
    .filter((route) => isMatched(samplePathOf(route)))
}

/** Raises Next's limit where an upload could reach it. */
export function keepUploadsWhole(project: Project): void {
  const config = project.findScript('next.config')
  const option = findLimitOption(project)
  if (!option || LIMIT_OPTIONS.some((name) => config?.text.includes(name))) return
  const forActions = Math.max(0, ...readOption(project, config, 'bodySizeLimit').map(toMegabytes))
  const atRisk = [...listRoutesAtRisk(project), ...(forActions > NEXT_LIMIT_MB ? ['Server Actions'] : [])]
  if (!atRisk.length) return

  const limit = Math.ceil(Math.max(OUR_LIMIT_MB, forActions))
  const setting = `${option}: '${limit}mb'`
  project.notes.push(
    addExperimentalOption(project, setting)
      ? `Next cuts uploads that pass middleware at 10 MB, so its limit is now ${limit} MB, for ${atRisk.join(', ')}.`
      : `Next cuts uploads that pass middleware at 10 MB. For ${atRisk.join(', ')}, add ${setting} to experimental in next.config.`,
  )
}
