import { type AtRule, type Container, type Node, parse, type Root } from 'postcss'
import * as scss from 'postcss-scss'
import { messageOf } from '../../../shared/errors'
import { isOutside, type Project } from '../project'
import { ManualStep } from '../workspace'

export interface Stylesheet {
  path: string
  root: Root
}

const isStylesheet = (path: string): boolean => /\.(css|scss|pcss)$/.test(path)

function parseStylesheet({ workspace }: Project, path: string): Root {
  try {
    return (path.endsWith('.scss') ? scss.parse : parse)(workspace.read(path), {
      from: path,
      map: false,
    }) as Root
  } catch (error) {
    throw new ManualStep(`A stylesheet cannot be read. Correct it: ${messageOf(error)}`)
  }
}

/** The file or package that an `@import`, `@use` or `@config` names. */
export const targetOf = ({ params }: AtRule): string =>
  /^(?:url\()?\s*["']?([^"')\s]+)/.exec(params)?.[1] ?? ''

export function findAtRules(root: Container, name: RegExp): AtRule[] {
  const found: AtRule[] = []
  root.walkAtRules(name, (rule) => void found.push(rule))
  return found
}

export function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : []
}

/** The project's file that a stylesheet's import names, as CSS or Sass would find it. */
export function resolveStylesheet({ graph }: Project, from: string, target: string): string | undefined {
  const partial = target.replace(/[^/]*$/, '_$&.scss')
  return [target, `${target}.css`, `${target}.scss`, partial]
    .flatMap((name) => [`./${name}`, name])
    .map((name) => graph.resolve(from, name))
    .find((file) => file && isStylesheet(file))
}

/** The stylesheets among these files, and those that they import, in the order of the cascade. */
export function readStylesheets(project: Project, files: Iterable<string>): Stylesheet[] {
  const seen = new Set<string>()
  function read(path: string): Stylesheet[] {
    if (seen.has(path) || !isStylesheet(path)) return []
    seen.add(path)
    const root = parseStylesheet(project, path)
    const imported = findAtRules(root, /^(import|use|forward)$/).flatMap(
      (rule) => resolveStylesheet(project, path, targetOf(rule)) ?? [],
    )
    return [...imported.flatMap(read), { path, root }]
  }
  return [...files].flatMap(read)
}

export function saveStylesheet({ workspace, notes }: Project, { path, root }: Stylesheet): void {
  if (isOutside(path)) {
    notes.push(`${path} is outside this project and was left alone, so its dark styles follow only the OS.`)
    return
  }
  const byteOrderMark = workspace.read(path).startsWith('\ufeff') ? '\ufeff' : ''
  workspace.write(
    path,
    byteOrderMark + root.toString(path.endsWith('.scss') ? scss.stringify : undefined).replace(/^\ufeff/, ''),
  )
}
