import type * as t from '@babel/types'
import { readThroughVariables } from '../../../postcss/rewrite'
import type { Editor } from '../code/editor'
import {
  contains,
  findComponent,
  findMentions,
  type FunctionNode,
  isClientModule,
  type Module,
  nameOf,
} from '../code/module'
import { addFirstStatement, addFunctionBody, componentName } from '../code/functions'
import { isOutside, type Project } from '../project'
import { findEntryFiles } from '../routes'
import type { ScriptColor } from './script-colors'

const BRIDGE_ENTRY = 'next-tincture/bridge'

/** A literal, or a mention of a constant that holds one. */
interface Site {
  module: Module
  node: t.Node
}

/** The files that Server Components run: all that the routes reach without passing a `'use client'`. */
function listServerFiles(project: Project): Set<string> {
  const { graph } = project
  const isServer = (path: string): boolean => !graph.modules([path]).some(isClientModule)
  return graph.reach(findEntryFiles(project).filter(isServer), isServer)
}

/** The component or hook in whose body a node is, and which can so call a hook. */
function findHookCaller({ module, node }: Site, serverFiles: Set<string>): FunctionNode | undefined {
  const component = findComponent(module, node)
  if (!component || component.async || serverFiles.has(module.path) || isOutside(module.path)) return
  const name = componentName(module, component)
  const rendersJsx = module.find('JSXElement', 'JSXFragment').some((element) => contains(component, element))
  const isComponent = /^use[A-Z]/.test(name) || (/^([A-Z]|default$)/.test(name) && rendersJsx)
  return isComponent && contains(component.body, node) ? component : undefined
}

/** Where a literal can be passed through `recolor`: in place, or wherever the constant that holds it is read. */
function listSites({ graph }: Project, { module, node }: ScriptColor, scripts: Module[]): Site[] {
  const ancestors = module.ancestors(node)
  const value = node.type === 'TemplateElement' ? ancestors[0]! : node
  if (findComponent(module, node))
    return ancestors[1]?.type === 'TaggedTemplateExpression' ? [] : [{ module, node: value }]
  const constant = ancestors.find((one) => one.type === 'VariableDeclarator')
  const isData = ancestors.every(({ type }) => !/Call|New|JSX|Method|Class/.test(type))
  const name = isData && nameOf(constant?.id)
  if (!name) return []
  return scripts.flatMap((user) => {
    const locals = [
      name,
      ...user
        .find('ImportDeclaration')
        .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
    ]
    return [...new Set(locals)]
      .filter((local) => {
        const origin = user.text.includes(local) && graph.origin(user, local)
        return origin && 'module' in origin && origin.module === module && origin.name === name
      })
      .flatMap((local) => findMentions(user, local))
      .filter(
        (mention) =>
          mention !== constant!.id &&
          !/^(Import|Export|TS(?!As|NonNull|Satisfies))/.test(user.ancestors(mention)[0]!.type),
      )
      .map((mention) => ({ module: user, node: mention }))
  })
}

function isWrapped({ module, node }: Site): boolean {
  const [parent] = module.ancestors(node)
  return parent?.type === 'CallExpression' && /(^|\.)recolor\d*$/.test(module.source(parent.callee))
}

function wrap(editor: Editor, node: t.Node, recolor: string): void {
  const [parent] = editor.module.ancestors(node)
  const source = editor.module.source(node)
  const call = `${recolor}(${source})`
  if (parent?.type === 'JSXAttribute') editor.replace(node, `{${recolor}(${editor.quoted(nameOf(node)!)})}`)
  else
    editor.replace(node, parent?.type === 'ObjectProperty' && parent.shorthand ? `${source}: ${call}` : call)
}

function editModule(editor: Editor, sites: Site[], css: ScriptColor[], serverFiles: Set<string>): void {
  const { module } = editor
  for (const node of new Set(css.map(({ node }) => node))) {
    const quote = node.type === 'StringLiteral' ? 1 : 0
    const range = { start: node.start! + quote, end: node.end! - quote }
    const isAccent = (hex: string): boolean => css.some((color) => color.hex === hex)
    editor.replace(range, readThroughVariables(module.text.slice(range.start, range.end), isAccent))
  }
  if (!sites.length) return
  const hook = editor.addImport(BRIDGE_ENTRY, 'useBrand', 'useTenantBrand')
  const hasHook = (component: FunctionNode): boolean =>
    module.source(component).includes(`{ recolor } = ${hook}()`)
  const recolor = module.text.includes(`{ recolor } = ${hook}()`) ? 'recolor' : editor.freeName('recolor')
  for (const node of new Set(sites.map((site) => site.node))) wrap(editor, node, recolor)
  for (const component of new Set(sites.map((site) => findHookCaller(site, serverFiles)!))) {
    if (hasHook(component)) continue
    const statement = `const { ${recolor === 'recolor' ? recolor : `recolor: ${recolor}`} } = ${hook}();`
    if (component.body.type === 'BlockStatement') addFirstStatement(editor, component.body, statement)
    else addFunctionBody(editor, component, statement)
  }
}

/** Passes each colour through a variable or `recolor`. Returns those that cannot be, or not everywhere. */
export function editScripts(project: Project, colors: ScriptColor[], scripts: Module[]): ScriptColor[] {
  const serverFiles = listServerFiles(project)
  const css = colors.filter(({ isCss, module }) => isCss && !isOutside(module.path))
  const sitesOf = new Map(
    colors
      .filter((color) => !css.includes(color))
      .map((color) => [color, listSites(project, color, scripts)]),
  )
  const canEdit = (site: Site): boolean => !!findHookCaller(site, serverFiles)
  const sites = [...sitesOf.values()].flat().filter((site) => canEdit(site) && !isWrapped(site))
  for (const script of new Set([...css, ...sites].map((one) => one.module))) {
    const isHere = (one: { module: Module }): boolean => one.module === script
    project.edit(script.path, (editor) =>
      editModule(editor, sites.filter(isHere), css.filter(isHere), serverFiles),
    )
  }
  return [...sitesOf]
    .filter(([, own]) => !own.length || !own.every((site) => canEdit(site) || isWrapped(site)))
    .map(([color]) => color)
}
