import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { parseJson } from '../../formats/json'
import { isRecord } from '../../shared/objects'
import type { ProjectFile } from './diff'

export interface Project {
  /** The folder that holds `app`, and so the proxy: `src` or `.`. */
  base: string
  extension: 'ts' | 'js'
  dependencies: Record<string, unknown>
  /** The installed version, else the range that package.json asks for. */
  nextVersion: string
  installCommand: string
  cacheComponents: boolean
  layouts: ProjectFile[]
  stylesheets: ProjectFile[]
  config?: ProjectFile
  middleware?: ProjectFile
}

const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs']
const INSTALL_COMMANDS = {
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
}

function stylesheetsOf({ path, text }: ProjectFile, base: string): string[] {
  return [...text.matchAll(/^import\s+['"](@\/|\.)(.+\.css)['"]/gm)].map(([, start, rest]) =>
    start === '.' ? posix.join(posix.dirname(path), `.${rest}`) : posix.join(base, rest!),
  )
}

/** Throws, with the reason, unless the folder is a Next project with the App Router. */
export function readProject(folder: string): Project {
  const has = (path: string): boolean => existsSync(join(folder, path))
  const read = (path: string): ProjectFile => ({ path, text: readFileSync(join(folder, path), 'utf8') })
  const script = (...names: string[]): ProjectFile | undefined => {
    const path = names.flatMap((name) => SCRIPT_EXTENSIONS.map((end) => `${name}.${end}`)).find(has)
    return path ? read(path) : undefined
  }
  const manifest = (path: string): Record<string, unknown> => {
    const json = has(path) && parseJson({ name: path, text: read(path).text }).root
    return isRecord(json) ? json : {}
  }
  function refuse(reason: string): never {
    throw new Error(`${resolve(folder)} is not a Next.js App Router project: ${reason}`)
  }

  if (!has('package.json')) refuse('it has no package.json. Run this in your app, or name its folder.')
  const { dependencies: needed, devDependencies } = manifest('package.json')
  const dependencies: Project['dependencies'] = Object.assign({}, devDependencies, needed)
  if (!dependencies.next) refuse('its package.json does not depend on next.')

  const app = ['app', 'src/app'].find(has)
  if (!app) refuse('it has no app or src/app folder. For the Pages Router, use next-tincture/next-themes.')
  const layouts = readdirSync(join(folder, app), { recursive: true, encoding: 'utf8' })
    .map((path) => `${app}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\/layout\.[jt]sx?$/.test(path))
    .sort()
    .map(read)
    .filter(({ text }) => /<html\b/.test(text))
  if (!layouts.length) refuse(`no layout in ${app} renders <html>.`)

  const base = posix.dirname(app)
  const globalStyles = layouts.flatMap((layout) => stylesheetsOf(layout, base).find(has) ?? [])
  return {
    base,
    extension: has('tsconfig.json') ? 'ts' : 'js',
    dependencies,
    nextVersion: String(manifest('node_modules/next/package.json').version ?? dependencies.next),
    installCommand: Object.entries(INSTALL_COMMANDS).find(([file]) => has(file))?.[1] ?? 'npm install',
    cacheComponents: /^(?!\s*\/\/).*\bcacheComponents['"]?:\s*true/m.test(script('next.config')?.text ?? ''),
    layouts,
    stylesheets: [...new Set(globalStyles)].map(read),
    config: script(posix.join(base, 'theme.config'), 'theme.config'),
    middleware: script(posix.join(base, 'proxy'), posix.join(base, 'middleware')),
  }
}
