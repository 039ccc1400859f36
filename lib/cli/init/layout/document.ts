import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { addFirstAttribute, addFirstChild, addSibling, wrapChildren, wrapElement } from '../code/jsx'
import {
  callsHooks,
  contains,
  findAttribute,
  findComponent,
  findElements,
  findProperties,
  type FunctionNode,
  importsFrom,
  type Module,
  tagOf,
} from '../code/module'
import { importPath, type Project } from '../project'
import type { RootLayout } from '../routes'
import { ManualStep } from '../workspace'

export interface LayoutSettings {
  configPath: string
  readsRequest: boolean
  forcedTheme?: string
  /** What the theme sets on `<html>` from now on, so that the app must stop writing it there. */
  attributes: string[]
  themeClasses: string[]
  setsColorScheme: boolean
  disablesTransitions?: boolean
  /** Whether the app may come to use our controls, and so needs their stylesheet. */
  stylesControls: boolean
}

const BY_HAND = `
    const theme = await getTheme(theming)
    <html {...theme.html} className={theme.withClass('your classes')}>
    <head><ThemeHead theme={theme} /></head>
    <body><ThemeProvider {...theme.client}>{children}</ThemeProvider></body>`

export function isThemed({ graph }: Project, { documentPath }: RootLayout): boolean {
  return importsFrom(graph.module(documentPath), 'next-tincture/server')
}

export function getThemeCall(editor: Editor, { configPath, forcedTheme }: LayoutSettings): string {
  const getTheme = editor.addImport('next-tincture/server', 'getTheme', 'getTinctureTheme')
  const theming = editor.addImport(importPath(editor.module.path, configPath), 'theming', 'tinctureTheming')
  return editor.styled(`${getTheme}(${theming}${forcedTheme ? `, { forcedTheme: '${forcedTheme}' }` : ''})`)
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

/** Gives an arrow function that only returns an expression a body, so that it can hold a statement. */
function addFunctionBody(editor: Editor, { body }: FunctionNode): void {
  if (body.type === 'BlockStatement') return
  const { text } = editor.module
  const parenthesis = body.extra?.parenStart as number | undefined
  const range = {
    start: parenthesis ?? body.start!,
    end: parenthesis ? text.indexOf(')', body.end!) + 1 : body.end!,
  }
  const indent = editor.indentOf(range)
  editor.insert(range.start, `{\n${indent}${editor.style.indent}return `)
  editor.shift(range, 'in')
  editor.insert(range.end, `${editor.styled(';')}\n${indent}}`)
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

/** The project's files that hold the components within a node. */
function findComponentFiles({ graph }: Project, module: Module, within: t.Node): Module[] {
  return module
    .find('JSXElement')
    .filter((element) => contains(within, element))
    .map((element) => graph.origin(module, tagOf(element)))
    .flatMap((origin) => ('module' in origin && origin.module !== module ? origin.module : []))
}

/** next-themes overwrote an inline `color-scheme`, which would now outrank the theme's. */
function removeInlineColorScheme(editor: Editor, html: t.JSXElement): void {
  const style = findAttribute(html, 'style')
  const property = findProperties(editor.module, 'colorScheme').find((one) => style && contains(style, one))
  if (!property) return
  const object = editor.module.ancestors(property)[0] as t.ObjectExpression
  editor.removeItem(object.properties.length > 1 ? property : style!)
}

/** Takes the theme's classes out of the strings in `className`. A string that is only compared is no class. */
function removeThemeClasses(editor: Editor, html: t.JSXElement, themeClasses: string[]): void {
  const { module } = editor
  const attribute = findAttribute(html, 'className')
  for (const node of module.find('StringLiteral', 'TemplateElement')) {
    if (!attribute || !contains(attribute, node) || module.ancestors(node)[0]!.type === 'BinaryExpression')
      continue
    const quoteLength = node.type === 'StringLiteral' ? 1 : 0
    const range = { start: node.start! + quoteLength, end: node.end! - quoteLength }
    const words = module.text.slice(range.start, range.end).split(' ')
    const kept = words.filter((word) => !themeClasses.includes(word))
    if (kept.length < words.length) editor.replace(range, kept.join(' '))
  }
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

/** Inside `<body>` where that holds every component, else around everything, since any of them may call the hook. */
function addProvider(
  project: Project,
  editor: Editor,
  html: t.JSXElement,
  open: string,
  close: string,
): void {
  const { module } = editor
  const outermost =
    module.ancestors(html).findLast(({ type }) => /^JSX(Element|Fragment)$/.test(type)) ?? html
  const body = findElements(module, 'body').find(
    (element) => html.children.includes(element) && element.closingElement,
  )
  const head = findElements(module, 'head').find((element) => contains(html, element))
  const isOutside = (element: t.JSXElement): boolean =>
    contains(outermost, element) && ![body, head].some((part) => part && contains(part, element))
  const hasComponentsOutside = module
    .find('JSXElement')
    .some((element) => isOutside(element) && !/^[a-z]/.test(tagOf(element)))
  const headUsesHook =
    head && findComponentFiles(project, module, head).some((file) => importsFrom(file, 'next-tincture/react'))
  if (body && !hasComponentsOutside && !headUsesHook) wrapChildren(editor, body, open, close)
  else wrapElement(editor, outermost, open, close)
}

function checkDocument(module: Module, settings: LayoutSettings): FunctionNode {
  const [html, ...others] = findElements(module, 'html')
  const component = findComponent(module, html!)
  const refuse = (why: string): ManualStep => new ManualStep(`${module.path} ${why}${BY_HAND}`)
  if (
    !component ||
    !html!.closingElement ||
    others.some((other) => findComponent(module, other) !== component)
  )
    throw refuse('does not render <html> in one component. Give each <html> these:')
  const directives = [module.program, component.body].flatMap((node) =>
    'directives' in node ? node.directives : [],
  )
  if (settings.readsRequest && directives.some(({ value }) => value.value === 'use cache'))
    throw new ManualStep(
      `${module.path} has 'use cache', and so cannot read the request. Move what it caches into a component of its own.`,
    )
  const hasSpread = html!.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
  if (hasSpread && settings.attributes.length)
    throw refuse("spreads props on <html>, which may replace the theme's. Give it these:")
  return component
}

/** Puts the theme on `<html>`, its styles in `<head>` and its provider around the page. Each edit reads the last. */
export function themeDocument(project: Project, path: string, settings: LayoutSettings): void {
  const eachHtml = (change: (editor: Editor, html: t.JSXElement) => void): void =>
    project.edit(path, (editor) =>
      findElements(editor.module, 'html').forEach((html) => change(editor, html)),
    )
  let theme = ''

  project.edit(path, (editor) => addFunctionBody(editor, checkDocument(editor.module, settings)))
  project.edit(path, (editor) => {
    const component = checkDocument(editor.module, settings)
    const [html] = findElements(editor.module, 'html')
    const statement = (component.body as t.BlockStatement).body.find((one) => contains(one, html!))!
    theme = editor.freeName('theme', 'tincture')
    editor.addImport('next-tincture/react', 'ThemeProvider', 'TinctureProvider')
    if (settings.disablesTransitions)
      editor.addImport('next-tincture/react', 'ThemeTransition', 'TinctureTransition')
    const value = waitFor(editor, component, getThemeCall(editor, settings))
    editor.addImport('next-tincture/server', 'ThemeHead', 'TinctureHead')
    if (settings.stylesControls) editor.addImport('next-tincture/components.css')
    addStatementBefore(editor, statement, `const ${theme} = ${value}`)
  })
  eachHtml((editor, html) => removeThemeClasses(editor, html, settings.themeClasses))
  eachHtml((editor, html) => {
    addFirstAttribute(editor, html, `{...${theme}.html}`)
    mergeClassName(editor, html, theme)
    if (settings.setsColorScheme) removeInlineColorScheme(editor, html)
    for (const name of settings.attributes) {
      const written = findAttribute(html, name)
      if (written) editor.removeItem(written)
    }
  })
  eachHtml((editor, html) => {
    const provider = editor.addImport('next-tincture/react', 'ThemeProvider')
    addProvider(project, editor, html, `<${provider} {...${theme}.client}>`, `</${provider}>`)
  })
  eachHtml((editor, html) =>
    addHead(
      project,
      editor,
      html,
      `<${editor.addImport('next-tincture/server', 'ThemeHead')} theme={${theme}} />`,
    ),
  )
  if (!settings.disablesTransitions) return
  project.edit(path, (editor) => {
    const transition = `<${editor.addImport('next-tincture/react', 'ThemeTransition')} effect="none" />`
    for (const provider of findElements(
      editor.module,
      editor.addImport('next-tincture/react', 'ThemeProvider'),
    ))
      addFirstChild(editor, provider, transition)
  })
}
