import { parse, type ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { messageOf } from '../../../shared/errors'
import { isRecord } from '../../../shared/objects'
import { ManualStep } from '../workspace'

type NodeOf<Type> = Extract<t.Node, { type: Type }>

/** A parsed script. */
export interface Module {
  path: string
  text: string
  program: t.Program
  /** Every node of these types, in source order. */
  find<Type extends t.Node['type']>(...types: Type[]): NodeOf<Type>[]
  /** The nodes that hold this one, nearest first. */
  ancestors(node: t.Node): t.Node[]
  source(node: t.Node): string
}

export interface ImportedName {
  /** As written after `from`. */
  from: string
  /** The name that it is exported by, `default` or `*`. */
  name: string
}

export const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs']
export const isScript = (path: string): boolean => SCRIPT_EXTENSIONS.includes(path.split('.').at(-1)!)
export const isTypeScript = (path: string): boolean => /\.[mc]?tsx?$/.test(path)

const isNode = (value: unknown): value is t.Node => isRecord(value) && typeof value.type === 'string'

function parseProgram(path: string, text: string): t.Program {
  const plugins: ParserPlugin[] = ['decorators-legacy']
  if (isTypeScript(path)) plugins.push('typescript')
  // In a .ts file, `<T>value` is a cast.
  if (!/\.[mc]?ts$/.test(path)) plugins.push('jsx')
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins,
      attachComment: false,
      createImportExpressions: true,
    }).program
  } catch (error) {
    throw new ManualStep(`${path} cannot be read: ${messageOf(error)}. Correct it.`)
  }
}

export function parseModule(path: string, text: string): Module {
  const program = parseProgram(path, text)
  const parents = new Map<t.Node, t.Node | undefined>()
  function visit(node: t.Node, parent?: t.Node): void {
    parents.set(node, parent)
    for (const child of Object.values(node).flat()) if (isNode(child)) visit(child, node)
  }
  visit(program)
  const nodes = [...parents.keys()].sort((a, b) => a.start! - b.start!)

  function ancestors(node: t.Node): t.Node[] {
    const parent = parents.get(node)
    return parent ? [parent, ...ancestors(parent)] : []
  }

  return {
    path,
    text,
    program,
    find: <Type extends t.Node['type']>(...types: Type[]) =>
      nodes.filter((node): node is NodeOf<Type> => types.includes(node.type as Type)),
    ancestors,
    source: (node) => text.slice(node.start!, node.end!),
  }
}

export const contains = (outer: t.Node, inner: t.Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!

/** The file and line, as an editor opens them. */
export const placeOf = ({ path }: Module, node: t.Node): string => `${path}:${node.loc!.start.line}`

export const isClientModule = ({ program }: Module): boolean =>
  program.directives.some(({ value }) => value.value === 'use client')

/** The name of an identifier, a JSX tag or attribute, or a quoted key. */
export function nameOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name
  return node?.type === 'StringLiteral' ? node.value : undefined
}

export const tagOf = (element: t.JSXElement): string => nameOf(element.openingElement.name) ?? ''

/** The elements with a tag, and those that a UI library renders as it: `<Flex as="html">`, or our `<ThemedHtml>`. */
export function findElements(module: Module, tag: string): t.JSXElement[] {
  return module
    .find('JSXElement')
    .filter((element) =>
      [tagOf(element).replace(/^ThemedHtml$/, 'html'), nameOf(findAttribute(element, 'as')?.value)].includes(
        tag,
      ),
    )
}

export function findAttribute({ openingElement }: t.JSXElement, name: string): t.JSXAttribute | undefined {
  return openingElement.attributes.find(
    (attribute): attribute is t.JSXAttribute =>
      attribute.type === 'JSXAttribute' && nameOf(attribute.name) === name,
  )
}

/** Every property with this key, in any object. */
export function findProperties(module: Module, key: string): t.ObjectProperty[] {
  return module.find('ObjectProperty').filter((property) => nameOf(property.key) === key)
}

export type FunctionNode = t.FunctionDeclaration | t.FunctionExpression | t.ArrowFunctionExpression

export const isFunction = (node: t.Node): node is FunctionNode =>
  ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(node.type)

/** The top-level function that holds a node. */
export function findComponent(module: Module, node: t.Node): FunctionNode | undefined {
  return module.ancestors(node).findLast(isFunction)
}

export function callsHooks(module: Module, within: t.Node): boolean {
  const calledName = ({ callee }: t.CallExpression): string =>
    nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? ''
  return module
    .find('CallExpression')
    .some((call) => contains(within, call) && /^use([A-Z]|$)/.test(calledName(call)))
}

/** Where a name is declared or used. Keys, members and attributes that share it do not count. */
export function findMentions(module: Module, name: string): t.Node[] {
  return module.find('Identifier', 'JSXIdentifier').filter((node) => {
    if (node.name !== name) return false
    const [parent] = module.ancestors(node)
    if (parent?.type === 'JSXAttribute') return false
    if (parent?.type === 'ImportSpecifier') return parent.local === node
    const isLabel =
      !!parent &&
      (('key' in parent && parent.key === node) || ('property' in parent && parent.property === node))
    return !isLabel || ('computed' in parent && !!parent.computed)
  })
}

export function importedName(specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)!
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
}

export function findImport(module: Module, local: string): ImportedName | undefined {
  for (const { source, specifiers } of module.find('ImportDeclaration')) {
    const specifier = specifiers.find((candidate) => candidate.local.name === local)
    if (specifier) return { from: source.value, name: importedName(specifier) }
  }
}

/** What a top-level constant loads through `dynamic()` or `lazy()`. */
export function findLazyImport(module: Module, local: string): ImportedName | undefined {
  for (const node of module.find('ImportExpression')) {
    const call = module.ancestors(node).findLast((one) => one.type === 'VariableDeclarator')
    const isLazy =
      call?.init?.type === 'CallExpression' && /dynamic|lazy/i.test(module.source(call.init.callee))
    if (!isLazy || nameOf(call.id) !== local || node.source.type !== 'StringLiteral') continue
    // A named export is picked as in `.then((module) => module.Name)`.
    const names = module.find('MemberExpression').filter((member) => contains(call, member))
    const name = names.map(({ property }) => nameOf(property)).find((one) => /^[A-Z]/.test(one ?? ''))
    return { from: node.source.value, name: name ?? 'default' }
  }
}

/** The strings that name other modules: in imports, re-exports, `import()` and `require()`. */
export function findModuleNames(module: Module): t.StringLiteral[] {
  const declared = module
    .find('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration', 'ImportExpression')
    .map(({ source }) => source)
  const required = module
    .find('CallExpression')
    .flatMap((call) => (nameOf(call.callee) === 'require' ? call.arguments : []))
  return [...declared, ...required].filter((node) => node?.type === 'StringLiteral')
}

export const importsFrom = (module: Module, name: string): boolean =>
  findModuleNames(module).some(({ value }) => value === name)
