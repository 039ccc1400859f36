import type * as t from '@babel/types'
import { readLiteral } from '../../../recolor/literal'
import { messageOf } from '../../../shared/errors'
import { mapValues } from '../../../shared/objects'
import type { Scheme } from '../../../tokens/schema'
import { evaluate, UNKNOWN, withoutUnknown } from '../code/evaluate'
import { contains, findComponent, findModuleNames, type Module, nameOf, tagOf } from '../code/module'
import { loadInstalled } from '../packages'
import type { Project } from '../project'
import type { Stylesheet } from '../styles/stylesheets'
import type { AppTheme, Library, LibraryAccent } from './library'
import { LIBRARIES } from './rows'

/** Packages of plain colours, which a theme may import. */
const COLOR_PACKAGE = /^(@mui\/material\/colors|@ant-design\/colors|@radix-ui\/colors|tailwindcss\/colors)/

/** The libraries that the app both depends on and names. `others` are config files that may do that. */
export function findLibraries(
  project: Project,
  scripts: Module[],
  sheets: Stylesheet[],
  others: Module[],
): Library[] {
  const imported = [...scripts, ...others].flatMap(findModuleNames).map(({ value }) => value)
  const text = [...imported, ...sheets.map(({ root }) => String(root))].join('\n')
  return LIBRARIES.filter(({ packages, versions }) => {
    const name = Object.keys(project.dependencies).find((one) => packages.test(one))
    const isInRange =
      !versions ||
      (project.isAtLeast(versions.of, versions.from) !== false &&
        !(versions.below && project.isAtLeast(versions.of, versions.below) !== false))
    // HeroUI has a package for each component.
    return name && isInRange && text.includes(name.replace(/(?<=^@(heroui|nextui-org)\/).*/, ''))
  })
}

/** Whether a key or a constant around a node says that it is for dark. */
function isForDark(module: Module, node: t.Node): boolean {
  const names = module
    .ancestors(node)
    .map((one) => ('key' in one ? nameOf(one.key) : 'id' in one && nameOf(one.id)))
  return names.some((name) => name && /dark/i.test(name))
}

export function readAppTheme({ graph, workspace }: Project, scripts: Module[]): AppTheme {
  const load = (name: string): unknown => loadInstalled(workspace.folder, name) ?? {}
  const loadColors = (name: string): unknown => (COLOR_PACKAGE.test(name) ? load(name) : undefined)

  function values(name: string, scheme?: Scheme): unknown[] {
    const found = scripts.flatMap((module) =>
      module
        .find('ObjectProperty', 'JSXAttribute')
        .filter((node) => nameOf(node.type === 'JSXAttribute' ? node.name : node.key) === name)
        .filter((node) => !scheme || isForDark(module, node) === (scheme === 'dark'))
        .map(({ value }) => (value ? evaluate(value, { graph, module, load: loadColors }) : true))
        .filter((value) => value !== UNKNOWN)
        .map(withoutUnknown),
    )
    const count = (value: unknown): number => found.filter((other) => other === value).length
    return found.toSorted((a, b) => count(b) - count(a))
  }
  return { values, load }
}

export interface FoundAccent extends LibraryAccent {
  name: string
  /** Its variables, as a stylesheet. */
  css: string
  /** Whether a node is part of the library's theme, whose colours are reached with the library's. */
  holds(module: Module, node: t.Node): boolean
}

function toCss({ both = {}, light = {}, dark = {} }: LibraryAccent['declared'] = {}): string {
  const rule = ([selector, variables]: [string, object]): string =>
    `${selector}{${Object.entries(variables)
      .flatMap(([name, value]) =>
        /^--[\w-]+$/.test(name) && /^[\w\s#%.,/()-]+$/.test(value) ? `${name}:${value};` : [],
      )
      .join('')}}`
  return Object.entries({ ':root': both, '.light': light, '.dark': dark }).map(rule).join('')
}

function findThemeParts(
  { graph }: Project,
  { themeCalls, provider }: Library,
  scripts: Module[],
): FoundAccent['holds'] {
  const parts = scripts.flatMap((module) => {
    const calls = module
      .find('CallExpression')
      .filter(({ callee }) => themeCalls?.test(module.source(callee)))
    const providers = module.find('JSXElement').filter((element) => tagOf(element) === provider?.name)
    return [...calls, ...providers.map(({ openingElement }) => openingElement)].map((node) => ({
      module,
      node,
    }))
  })
  const named = parts.flatMap(({ module, node }) =>
    module.find('Identifier').flatMap((name) => {
      const origin = contains(node, name) && graph.origin(module, name.name)
      return origin && 'module' in origin ? origin.module : []
    }),
  )
  const files = graph.reach(
    named.filter((module) => !module.find('JSXElement').length).map(({ path }) => path),
  )
  return (module, node) =>
    files.has(module.path) ||
    parts.some(
      (part) => part.module === module && (contains(part.node, node) || !findComponent(module, node)),
    )
}

/** A library refuses a theme of which only a part could be read. */
function askLibrary({ notes }: Project, library: Library, app: AppTheme): LibraryAccent | undefined {
  try {
    return library.accent(app)
  } catch (error) {
    notes.push(`The ${library.name} theme could not be read: ${messageOf(error).split('\n')[0]}`)
  }
}

export function readLibraryAccent(
  project: Project,
  libraries: Library[],
  scripts: Module[],
): FoundAccent | undefined {
  const app = readAppTheme(project, scripts)
  for (const library of libraries) {
    const accent = askLibrary(project, library, app)
    const colors = accent?.color && mapValues(accent.color, (color) => readLiteral(color)?.hex)
    if (!accent || (colors && !(colors.light && colors.dark))) continue
    const color = colors as LibraryAccent['color']
    return {
      ...accent,
      color,
      name: library.name,
      css: toCss(accent.declared),
      holds: findThemeParts(project, library, scripts),
    }
  }
}
