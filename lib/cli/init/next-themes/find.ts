import type * as t from '@babel/types'
import { evaluate, evaluateFields, UNKNOWN } from '../code/evaluate'
import { componentName } from '../code/functions'
import type { Graph, Origin } from '../code/graph'
import {
  contains,
  findComponent,
  findMentions,
  findModuleNames,
  type FunctionNode,
  type Module,
  nameOf,
  tagOf,
} from '../code/module'
import type { Project } from '../project'

/** next-themes, its deep import of types, and our own drop-in for it. */
const isNextThemes = (name: string): boolean => /^(next-tincture\/)?next-themes(\/|$)/.test(name)

/** The strings that name next-themes: in imports, and in a test's `vi.mock()`, `jest.requireActual()` and the like. */
export function findNextThemesNames(module: Module): t.StringLiteral[] {
  const mocked = module
    .find('CallExpression')
    .filter(({ callee }) => /^(vi|jest|mock)\.\w+$/.test(module.source(callee)))
    .flatMap(({ arguments: [name] }) => (name?.type === 'StringLiteral' ? name : []))
  const typed = isTest(module.path) ? module.find('TSImportType').map(({ argument }) => argument) : []
  return [...findModuleNames(module), ...mocked, ...typed].filter(({ value }) => isNextThemes(value))
}

export const usesNextThemes = (module: Module): boolean => findNextThemesNames(module).length > 0

export const isTest = (path: string): boolean => /\.(test|spec|stories)\.\w+$|(^|\/)__tests__\//.test(path)

export interface Use {
  module: Module
  element: t.JSXElement
}

/** A `<ThemeProvider>` of next-themes. */
export interface Provider extends Use {
  /** The component around it, if that hands it props or does nothing else. */
  wrapper?: {
    component: FunctionNode
    /** The names of the parameters that it hands on. */
    forwarded: string[]
    isPassThrough: boolean
    callers: Use[]
  }
}

function findUses({ graph }: Project, modules: Module[], matches: (origin: Origin) => boolean): Use[] {
  return modules.flatMap((module) => {
    const elements = module.find('JSXElement')
    const tags = [...new Set(elements.map(tagOf))].filter(
      (tag) => /^[A-Z]/.test(tag) && matches(graph.origin(module, tag)),
    )
    return elements.filter((element) => tags.includes(tagOf(element))).map((element) => ({ module, element }))
  })
}

interface Parameter {
  local: string
  /** The prop that it holds. Absent for `props` and `...props`. */
  prop?: string
  fallback?: t.Node
}

export function listParameters({ params: [props] }: FunctionNode): Parameter[] {
  if (props?.type === 'Identifier') return [{ local: props.name }]
  if (props?.type !== 'ObjectPattern') return []
  return props.properties.map((property) => {
    if (property.type === 'RestElement') return { local: nameOf(property.argument)! }
    const { key, value } = property
    if (value.type === 'AssignmentPattern')
      return { local: nameOf(value.left)!, prop: nameOf(key), fallback: value.right }
    return { local: nameOf(value)!, prop: nameOf(key) }
  })
}

/** Whether a component does nothing but put its children in this element. */
function onlyRenders(module: Module, { body }: FunctionNode, element: t.JSXElement): boolean {
  const [statement] = body.type === 'BlockStatement' ? body.body : []
  const result = statement?.type === 'ReturnStatement' ? statement.argument : body
  const content = element.children.map(module.source).join('').trim()
  return result === element && /^(\{(props\.)?children\})?$/.test(content)
}

function findWrapper(project: Project, modules: Module[], { module, element }: Use): Provider['wrapper'] {
  const component = findComponent(module, element)
  const forwarded = (component ? listParameters(component) : [])
    .map(({ local }) => local)
    .filter((local) =>
      findMentions(module, local).some((mention) => contains(element.openingElement, mention)),
    )
  // An import of a stylesheet, say, would be lost with the wrapper.
  const hasSideEffects = module.find('ImportDeclaration').some(({ specifiers }) => !specifiers.length)
  const isPassThrough = !!component && !hasSideEffects && onlyRenders(module, component, element)
  if (!component || !(forwarded.length || isPassThrough)) return
  const name = componentName(module, component)
  const callers = findUses(
    project,
    modules,
    (origin) => 'module' in origin && origin.module === module && origin.name === name,
  )
  return { component, forwarded, isPassThrough, callers }
}

export function findProviders(project: Project, modules: Module[]): Provider[] {
  const isProvider = (origin: Origin): boolean =>
    'package' in origin && isNextThemes(origin.package) && origin.name === 'ThemeProvider'
  return findUses(project, modules, isProvider).map((use) => ({
    ...use,
    wrapper: findWrapper(project, modules, use),
  }))
}

type Props = Record<string, unknown> | typeof UNKNOWN

function readProps(graph: Graph, { module, element }: Use, known?: Record<string, unknown>): Props {
  return evaluateFields(element.openingElement.attributes, { graph, module, known })
}

/** The props that a provider gets, when its wrapper is rendered by `caller`. */
export function readProviderProps(graph: Graph, provider: Provider, caller?: Use): Props {
  if (!provider.wrapper || !caller) return readProps(graph, provider)
  const given = readProps(graph, caller)
  if (given === UNKNOWN) return UNKNOWN

  const parameters = listParameters(provider.wrapper.component)
  const rest = Object.fromEntries(
    Object.entries(given).filter(([name]) => !parameters.some(({ prop }) => prop === name)),
  )
  const known = parameters.map(({ local, prop, fallback }) => {
    const fallbackValue = fallback && evaluate(fallback, { graph, module: provider.module })
    return [local, prop ? (given[prop] ?? fallbackValue) : rest]
  })
  return readProps(graph, provider, Object.fromEntries(known))
}
