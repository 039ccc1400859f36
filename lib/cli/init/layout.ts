import type * as t from '@babel/types'
import type { Editor } from './code/editor'
import { findExport, unexport } from './code/exports'
import { addFirstAttribute, addFirstChild, addSibling, wrapChildren, wrapElement } from './code/jsx'
import {
  contains,
  findAttribute,
  findComponent,
  findElements,
  findProperties,
  type FunctionNode,
  importsFrom,
  isClientModule,
  isTypeScript,
  type Module,
  nameOf,
  tagOf,
} from './code/module'
import { importPath, type Project } from './project'
import type { RootLayout } from './routes'
import { ManualStep } from './workspace'

export interface LayoutSettings {
  configPath: string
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

function getThemeCall(editor: Editor, { configPath, forcedTheme }: LayoutSettings): string {
  const getTheme = editor.addImport('next-tincture/server', 'getTheme', 'getTinctureTheme')
  const theming = editor.addImport(importPath(editor.module.path, configPath), 'theming', 'tinctureTheming')
  return editor.styled(`${getTheme}(${theming}${forcedTheme ? `, { forcedTheme: '${forcedTheme}' }` : ''})`)
}

function callsHooks(module: Module, component: FunctionNode): boolean {
  const calledName = ({ callee }: t.CallExpression): string =>
    nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? ''
  return module
    .find('CallExpression')
    .some((call) => contains(component, call) && /^use([A-Z]|$)/.test(calledName(call)))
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

/** Takes a class, with one space beside it, out of the string that holds it. */
function withoutClass(code: string, name: string): string {
  const quote = `["'\`]`
  const first = `(?<=${quote})${name}( |(?=${quote}))`
  const later = ` ${name}(?= |${quote})`
  return code.replace(new RegExp(`${first}|${later}`), '')
}

/** next-themes overwrote an inline `color-scheme`, which would now outrank the theme's. */
function removeInlineColorScheme(editor: Editor, html: t.JSXElement): void {
  const style = findAttribute(html, 'style')
  const property = findProperties(editor.module, 'colorScheme').find((one) => style && contains(style, one))
  if (!property) return
  const object = editor.module.ancestors(property)[0] as t.ObjectExpression
  editor.removeItem(object.properties.length > 1 ? property : style!)
}

function mergeClassName(editor: Editor, html: t.JSXElement, theme: string, themeClasses: string[]): void {
  const value = findAttribute(html, 'className')?.value
  if (!value) return
  const { module } = editor
  const classes = value.type === 'JSXExpressionContainer' ? value.expression : value
  let code =
    value.type === 'StringLiteral'
      ? editor.styled(`'${value.value.trim().split(/\s+/).join(' ')}'`)
      : module.source(classes)
  for (const name of themeClasses) code = withoutClass(code, name)
  editor.replace(value, `{${theme}.withClass(${code})}`)
}

function addHead(editor: Editor, html: t.JSXElement, themeHead: string): void {
  const within = (tag: string): t.JSXElement | undefined =>
    findElements(editor.module, tag).find((element) => contains(html, element))
  // A <Head> component renders the document's one <head> itself.
  const parent = within('head') ?? (within('Head') && within('body'))
  if (parent) return addFirstChild(editor, parent, themeHead)
  const lines = ['<head>', editor.style.indent + themeHead, '</head>']
  const body = within('body')
  const bodyOrWrapper = html.children.find((child) =>
    body ? contains(child, body) : child.type === 'JSXElement',
  )
  addSibling(editor, bodyOrWrapper ?? html.closingElement!, lines)
}

/** Inside `<body>` where that holds every component, else around everything, since any of them may call the hook. */
function addProvider(editor: Editor, html: t.JSXElement, open: string, close: string): void {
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
  if (body && !hasComponentsOutside) wrapChildren(editor, body, open, close)
  else wrapElement(editor, outermost, open, close)
}

function checkDocument(module: Module, { attributes }: LayoutSettings): FunctionNode {
  const [html, ...others] = findElements(module, 'html')
  const component = findComponent(module, html!)
  const refuse = (why: string): ManualStep => new ManualStep(`${module.path} ${why}${BY_HAND}`)
  if (isClientModule(module))
    throw refuse(
      'renders <html> in a Client Component. Move its hooks into a component of their own, and give it these:',
    )
  if (
    !component ||
    !html!.closingElement ||
    others.some((other) => findComponent(module, other) !== component)
  )
    throw refuse('does not render <html> in one component. Give each <html> these:')
  const hasSpread = html!.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
  if (hasSpread && attributes.length)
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
    const isOwnLine = /\n[ \t]*$/.test(editor.module.text.slice(0, statement.start!))
    const end = isOwnLine ? `${editor.styled(';')}\n${editor.indentOf(statement)}` : '; '
    editor.insert(statement.start!, `const ${theme} = ${value}${end}`)
  })
  eachHtml((editor, html) => {
    addFirstAttribute(editor, html, `{...${theme}.html}`)
    mergeClassName(editor, html, theme, settings.themeClasses)
    if (settings.setsColorScheme) removeInlineColorScheme(editor, html)
    for (const name of settings.attributes) {
      const written = findAttribute(html, name)
      if (written) editor.removeItem(written)
    }
  })
  eachHtml((editor, html) => {
    const provider = editor.addImport('next-tincture/react', 'ThemeProvider')
    addProvider(editor, html, `<${provider} {...${theme}.client}>`, `</${provider}>`)
  })
  eachHtml((editor, html) =>
    addHead(editor, html, `<${editor.addImport('next-tincture/server', 'ThemeHead')} theme={${theme}} />`),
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

/** Next keeps the viewport, and nothing else of the layout, in the bare page that it sends for an error. */
export function addViewport(project: Project, path: string, settings: LayoutSettings): void {
  project.edit(path, (editor) => {
    const { module } = editor
    const [existing, component] = [findExport(module, 'viewport'), findExport(module, 'default')]
    if (findExport(module, 'generateViewport') || !component || existing?.from) {
      project.notes.push(
        `To theme Next's error pages from the first byte, add theme.viewport to the viewport of ${path}.`,
      )
      return
    }
    const viewport = `(await ${getThemeCall(editor, settings)}).viewport`
    const value = existing ? `{ ...${viewport}, ...${unexport(editor, existing, 'viewport')} }` : viewport
    const returnType = isTypeScript(path) ? `: Promise<${editor.addTypeImport('next', 'Viewport')}>` : ''
    const declaration = module.program.body.find((statement) =>
      findElements(module, 'html').some((html) => contains(statement, html)),
    )
    editor.addBefore(
      declaration ?? component.statement,
      `export async function generateViewport()${returnType} {\n  return ${value};\n}`,
    )
  })
}

/** With Cache Components, Next refuses a root layout that waits for the request, unless the layout says that it may. */
export function allowBlocking(project: Project, path: string): void {
  project.edit(path, (editor) => {
    const { module } = editor
    const component = findExport(module, 'default')
    const isAllowed = ['instant', 'unstable_instant'].some((name) => findExport(module, name))
    const isInSuspense = findElements(module, 'Suspense').some(
      ({ openingElement }) => !openingElement.attributes.length,
    )
    if (!component || isAllowed) return
    if (project.isAtLeast('next', '16.3') !== false)
      return editor.addBefore(component.statement, 'export const instant = false;')
    if (isInSuspense) return

    // Before Next 16.3, the way to say so is a boundary with no fallback above <html>.
    const layout = unexport(editor, component, 'Document')
    const suspense = editor.addImport('react', 'Suspense', 'ReactSuspense')
    const props = isTypeScript(path) ? `props: React.ComponentProps<typeof ${layout}>` : 'props'
    const markup = `    <${suspense}>\n      <${layout} {...props} />\n    </${suspense}>`
    editor.addAtEnd(
      editor.styled(
        `export default function ${editor.freeName('BlockingLayout')}(${props}) {\n  return (\n${markup}\n  );\n}`,
      ),
    )
  })
}
