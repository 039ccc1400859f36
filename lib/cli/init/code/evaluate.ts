import type * as t from '@babel/types'
import { getOwn, isRecord } from '../../../shared/objects'
import { findExport } from './exports'
import type { Graph } from './graph'
import { contains, findComponent, findMentions, type Module, nameOf } from './module'

/** The value of anything that only running the code could tell. */
export const UNKNOWN = Symbol('unknown')

export interface Scope {
  graph: Graph
  module: Module
  /** Values for names that are not top-level constants, such as a component's props. */
  known?: Record<string, unknown>
  /** Gives a package's exports, for those that hold only data. */
  load?: (name: string) => unknown
}

/** Constants that refer to each other would otherwise be followed for ever. */
const MAX_DEPTH = 40

/** The expression inside `as const`, `satisfies` and JSX's braces. */
export function unwrap(node: t.Node): t.Node {
  const wrappers = [
    'TSAsExpression',
    'TSSatisfiesExpression',
    'TSNonNullExpression',
    'JSXExpressionContainer',
  ]
  return wrappers.includes(node.type) ? unwrap((node as t.TSAsExpression).expression) : node
}

/** What a top-level constant is set to. `default` stands for the default export, or for `module.exports`. */
export function findDefinition(module: Module, name: string): t.Node | undefined {
  let value: t.Node | null | undefined
  if (name === 'default') {
    const assignment = module
      .find('AssignmentExpression')
      .find(({ left }) => module.source(left) === 'module.exports')
    value = findExport(module, 'default')?.statement.declaration ?? assignment?.right
  } else {
    const constants = module.program.body
      .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
      .flatMap((node) =>
        node?.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations : [],
      )
    value = constants.find(({ id }) => nameOf(id) === name)?.init
  }
  return value ? unwrap(value) : undefined
}

/** Whether the function around a name has a parameter or variable of its own by that name. */
function isShadowed(module: Module, node: t.Identifier): boolean {
  const component = findComponent(module, node)
  if (!component) return false
  const variables = module.find('VariableDeclarator').filter((one) => contains(component.body, one))
  const patterns = [...component.params, ...variables.map(({ id }) => id)]
  return findMentions(module, node.name).some(
    (one) => one !== node && patterns.some((pattern) => contains(pattern, one)),
  )
}

function evaluateName(node: t.Identifier, { graph, module, known, load }: Scope, depth: number): unknown {
  const { name } = node
  if (known && Object.hasOwn(known, name)) return known[name]
  if (name === 'undefined') return undefined
  if (isShadowed(module, node)) return UNKNOWN
  let origin = graph.origin(module, name)
  // A CommonJS file has no exports to follow.
  const path = 'package' in origin && origin.name === 'default' && graph.resolve(module.path, origin.package)
  const [commonJs] = graph.modules(path ? [path] : [])
  if (commonJs) origin = { module: commonJs, name: 'default' }
  if ('package' in origin) {
    const loaded = Object(load?.(origin.package))
    return (origin.name === '*' && load ? loaded : loaded[origin.name]) ?? UNKNOWN
  }
  const definition = findDefinition(origin.module, origin.name)
  return definition ? evaluate(definition, { graph, module: origin.module, load }, depth) : UNKNOWN
}

/** The fields of an object, or the props of an element. */
export function evaluateFields(
  fields: t.ObjectExpression['properties'] | t.JSXOpeningElement['attributes'],
  scope: Scope,
  depth = 0,
): Record<string, unknown> | typeof UNKNOWN {
  const values: Record<string, unknown> = {}
  for (const field of fields) {
    if (field.type === 'SpreadElement' || field.type === 'JSXSpreadAttribute') {
      const spread = evaluate(field.argument, scope, depth)
      if (spread === UNKNOWN) return UNKNOWN
      Object.assign(values, spread)
    } else if (field.type === 'JSXAttribute') {
      values[nameOf(field.name)!] = field.value ? evaluate(field.value, scope, depth) : true
    } else if (field.computed) {
      return UNKNOWN
    } else {
      values[nameOf(field.key) ?? scope.module.source(field.key)] =
        field.type === 'ObjectProperty' ? evaluate(field.value, scope, depth) : UNKNOWN
    }
  }
  return values
}

/** The value of literals and of constants made from them, across files. Nothing is run. */
export function evaluate(expression: t.Node, scope: Scope, depth = 0): unknown {
  const node = unwrap(expression)
  const inner = (child: t.Node | null): unknown => (child ? evaluate(child, scope, depth + 1) : UNKNOWN)
  if (depth > MAX_DEPTH) return UNKNOWN
  switch (node.type) {
    case 'StringLiteral':
    case 'BooleanLiteral':
    case 'NumericLiteral':
      return node.value
    case 'TemplateLiteral':
      return node.expressions.length ? UNKNOWN : node.quasis[0]!.value.cooked
    case 'Identifier':
      return evaluateName(node, scope, depth + 1)
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? inner(item.argument) : [inner(item)],
      )
    case 'ObjectExpression':
      return evaluateFields(node.properties, scope, depth + 1)
    case 'MemberExpression': {
      const object = inner(node.object)
      const key = node.computed ? inner(node.property) : nameOf(node.property)
      return isRecord(object) && key !== UNKNOWN ? getOwn(object, String(key)) : UNKNOWN
    }
    default:
      return UNKNOWN
  }
}

/** An object without the fields that could not be evaluated. */
export function withoutUnknown(value: unknown): unknown {
  if (!isRecord(value)) return value
  const known = Object.entries(value).filter(([, field]) => field !== UNKNOWN)
  return Object.fromEntries(known.map(([key, field]) => [key, withoutUnknown(field)]))
}

export function isKnown(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.values(value).every(isKnown) : value !== UNKNOWN
}
