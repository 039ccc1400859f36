// For the few documents that `ThemedHtml` cannot serve: what it does, written out.
import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { addFunctionBody } from '../code/functions'
import { addFirstAttribute, addFirstChild, addSibling, wrapElement } from '../code/jsx'
import {
  callsHooks,
  contains,
  findAttribute,
  findComponent,
  findElements,
  type FunctionNode,
  type Module,
  tagOf,
} from '../code/module'
import type { Project } from '../project'
import { editEachHtml } from './each-html'
import { getThemeCall, type LayoutSettings } from './settings'

/** The project's files that hold the components within a node. */
function findComponentFiles({ graph }: Project, module: Module, within: t.Node): Module[] {
  return module
    .find('JSXElement')
    .filter((element) => contains(within, element))
    .map((element) => graph.origin(module, tagOf(element)))
    .flatMap((origin) => ('module' in origin && origin.module !== module ? origin.module : []))
}

/** Makes the component wait for a promise, and returns the expression that does so. */
function waitFor(editor: Editor, component: FunctionNode, promise: string): string {
  // An async component may not call hooks, such as next-intl's.
  if (!component.async && callsHooks(editor.module, component))
    return `${editor.addImport('react', 'use', 'usePromise')}(${promise})`
  if (!component.async) {
    editor.replace({ start: component.start, end: component.start }, 'async ')
    const returnType =
      component.returnType?.type === 'TSTypeAnnotation' && component.returnType.typeAnnotation
    if (returnType) editor.replace(returnType, `Promise<${editor.module.source(returnType)}>`)
  }
  return `await ${promise}`
}

/** Adds a statement above another, and above its comments, which may be directives to a linter. */
function addStatementBefore(editor: Editor, statement: t.Node, code: string): void {
  const preceding = editor.module.text.slice(0, statement.start!)
  const comments = /(?<=\n[ \t]*)(\/\/.*\s+)*$/.exec(preceding)?.[0]
  if (comments === undefined) editor.insert(statement.start!, `${code}; `)
  else
    editor.insert(
      statement.start! - comments.length,
      `${code}${editor.styled(';')}\n${editor.indentOf(statement)}`,
    )
}

function mergeClassName(editor: Editor, html: t.JSXElement, theme: string): void {
  const value = findAttribute(html, 'className')?.value
  if (!value) return
  const code =
    value.type === 'StringLiteral'
      ? editor.quoted(value.value.trim().split(/\s+/).join(' '))
      : editor.module.source(value.type === 'JSXExpressionContainer' ? value.expression : value)
  editor.replace(value, `{${theme}.withClass(${code})}`)
}

function addHead(project: Project, editor: Editor, html: t.JSXElement, themeHead: string): void {
  const within = (tag: string): t.JSXElement | undefined =>
    findElements(editor.module, tag).find((element) => contains(html, element))
  // A component may render the document's one <head> itself.
  const hasHeadComponent =
    within('Head') ??
    findComponentFiles(project, editor.module, html).find((file) => findElements(file, 'head').length)
  const parent = within('head') ?? (hasHeadComponent && within('body'))
  if (parent) return addFirstChild(editor, parent, themeHead)
  const lines = ['<head>', editor.style.indent + themeHead, '</head>']
  const body = within('body')
  const bodyOrWrapper = html.children.find((child) =>
    body ? contains(child, body) : child.type === 'JSXElement',
  )
  addSibling(editor, bodyOrWrapper ?? html.closingElement!, lines)
}

/** The outermost element around `<html>`, which may be `<html>` itself. */
export const findOutermost = (module: Module, html: t.JSXElement): t.Node =>
  module.ancestors(html).findLast(({ type }) => /^JSX(Element|Fragment)$/.test(type)) ?? html

/** Puts the theme on `<html>`, its styles in `<head>` and its provider around all. Each edit reads the last. */
export function addParts(project: Project, path: string, settings: LayoutSettings): void {
  const eachHtml = editEachHtml(project, path)
  const componentOf = ({ module }: Editor): FunctionNode =>
    findComponent(module, findElements(module, 'html')[0]!)!
  let theme = ''

  project.edit(path, (editor) => addFunctionBody(editor, componentOf(editor)))
  project.edit(path, (editor) => {
    const component = componentOf(editor)
    const [html] = findElements(editor.module, 'html')
    const statement = (component.body as t.BlockStatement).body.find((one) => contains(one, html!))!
    theme = editor.freeName('theme', 'tincture')
    const value = waitFor(editor, component, getThemeCall(editor, settings))
    addStatementBefore(editor, statement, `const ${theme} = ${value}`)
  })
  eachHtml((editor, html) => {
    addFirstAttribute(editor, html, `{...${theme}.html}`)
    mergeClassName(editor, html, theme)
  })
  eachHtml((editor, html) => {
    const provider = editor.addImport('next-tincture/react', 'ThemeProvider', 'TinctureProvider')
    wrapElement(
      editor,
      findOutermost(editor.module, html),
      `<${provider} {...${theme}.client}>`,
      `</${provider}>`,
    )
  })
  eachHtml((editor, html) => {
    const head = editor.addImport('next-tincture/server', 'ThemeHead', 'TinctureHead')
    addHead(project, editor, html, `<${head} theme={${theme}} />`)
  })
}
