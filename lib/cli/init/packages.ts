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

/** The real folder of an installed package, as code in `folder` would load it. */
export function findInstalled(folder: string, name: string): string | undefined {
  const link = findUpwards(folder, `node_modules/${name}`)
  return link && realpathSync(join(folder, link))
}

/** What one of the app's packages exports, if it is installed and Node can load it. */
export function loadInstalled(folder: string, name: string): unknown {
  try {
    return createRequire(resolve(folder, 'package.json'))(name)
  } catch {
    return undefined
  }
}
