import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'

/** A path in the project's folder or, as in a monorepo, in one above it. */
export function findUpwards(folder: string, path: string): string | undefined {
  for (let current = resolve(folder); ; current = dirname(current)) {
    if (existsSync(join(current, path))) return relative(folder, join(current, path))
    if (current === dirname(current)) return
  }
}

/** The folder of a package whose source is in the same repository. */
export function findLinkedPackage(folder: string, name: string): string | undefined {
  const target = findInstalled(folder, name)
  return target && !target.includes('node_modules') ? target : undefined
}

interface PlugAndPlay {
  setup(): void
  resolveToUnqualified(name: string, issuer: string): string
  resolveVirtual(path: string): string | null
}

/** Yarn may keep packages in archives, with no node_modules. Its map finds them, and lets `fs` and `require` in. */
function loadPlugAndPlay(folder: string): PlugAndPlay | undefined {
  const map = findUpwards(folder, '.pnp.cjs')
  if (!map) return
  const api: PlugAndPlay = requireIn(folder)(resolve(folder, map))
  if (!process.versions.pnp) api.setup()
  return api
}

/** `require`, as code in `folder` has it. */
export const requireIn = (folder: string): NodeJS.Require => createRequire(resolve(folder, 'package.json'))

/** The real folder of an installed package, as code in `folder` would load it. */
export function findInstalled(folder: string, name: string): string | undefined {
  const yarn = loadPlugAndPlay(folder)
  if (!yarn) {
    const link = findUpwards(folder, `node_modules/${name}`)
    return link && realpathSync(join(folder, link))
  }
  try {
    const path = yarn.resolveToUnqualified(name, join(resolve(folder), '/'))
    return resolve(yarn.resolveVirtual(path) ?? path)
  } catch {
    return undefined
  }
}

/** The path from `folder` to a file of an installed package. */
export function findInPackage(folder: string, name: string, file: string): string | undefined {
  const installed = findInstalled(folder, name)
  const path = installed && join(installed, file)
  return path && existsSync(path) ? relative(realpathSync(folder), path) : undefined
}

/** What one of the app's packages exports, if it is installed and Node can load it. */
export function loadInstalled(folder: string, name: string): unknown {
  try {
    loadPlugAndPlay(folder)
    return requireIn(folder)(name)
  } catch {
    return undefined
  }
}
