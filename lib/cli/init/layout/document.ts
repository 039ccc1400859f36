import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { addFirstAttribute, addFirstChild } from '../code/jsx'
import {
  contains,
  findAttribute,
  findComponent,
  findElements,
  findProperties,
  importsFrom,
  isTypeScript,
  type Module,
  tagOf,
} from '../code/module'
import { removeSpentImports } from '../next-themes/imports'
import type { Project } from '../project'
import type { RootLayout } from '../routes'
import { ManualStep } from '../workspace'
import { editEachHtml } from './each-html'
import { addParts, findOutermost } from './parts'
import { importTheming, type LayoutSettings } from './settings'

const BY_HAND = `
    import { ThemedHtml } from 'next-tincture/server'
    <ThemedHtml theming={theming} lang="en">…</ThemedHtml>`

export function isThemed({ graph }: Project, { documentPath }: RootLayout): boolean {
  return importsFrom(graph.module(documentPath), 'next-tincture/server')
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

function checkDocument(module: Module, settings: LayoutSettings): void {
  const [html, ...others] = findElements(module, 'html')
  const component = findComponent(module, html!)
  const refuse = (why: string): ManualStep => new ManualStep(`${module.path} ${why}${BY_HAND}`)
  if (
    !component ||
    !html!.closingElement ||
    others.some((other) => findComponent(module, other) !== component)
  )
    throw refuse('does not render <html> in one component. Replace each <html> with this:')
  const directives = [module.program, component.body].flatMap((node) =>
    'directives' in node ? node.directives : [],
  )
  if (settings.readsRequest && directives.some(({ value }) => value.value === 'use cache'))
    throw new ManualStep(
      `${module.path} has 'use cache', and so cannot read the request. Move what it caches into a component of its own.`,
    )
  const hasSpread = html!.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
  if (hasSpread && settings.attributes.length)
    throw refuse(
      'spreads props on <html>, which may hold a theme of their own. Take that out, and replace <html> with this:',
    )
}

/** `ThemedHtml` must see `<head>` or `<body>` among its children, and nothing around it can call our hooks. */
function suitsThemedHtml({ graph, isAtLeast }: Project, module: Module, html: t.JSXElement): boolean {
  // Older types refuse an async component in JSX.
  const hasOldTypes =
    isAtLeast('typescript', '5.1') === false || isAtLeast('@types/react', '18.2.8') === false
  if (hasOldTypes && isTypeScript(module.path)) return false
  const isWritten = (element: t.JSXElement): boolean => /^(head|body)$/.test(tagOf(element))
  const outermost = findOutermost(module, html)
  const around = module
    .find('JSXElement')
    .filter((element) => contains(outermost, element) && !contains(html, element))
    .map((element) => graph.origin(module, tagOf(element)))
    .flatMap((origin) => ('module' in origin && origin.module !== module ? origin.module.path : []))
  return (
    tagOf(html) === 'html' &&
    module.find('JSXElement').some((element) => contains(html, element) && isWritten(element)) &&
    !graph.modules(graph.reach(around)).some(({ text }) => /next-tincture\/(react|bridge)/.test(text))
  )
}

function renameToThemedHtml(editor: Editor, html: t.JSXElement, settings: LayoutSettings): void {
  const tag = editor.addImport('next-tincture/server', 'ThemedHtml')
  editor.replace(html.openingElement.name, tag)
  editor.replace(html.closingElement!.name, tag)
  addFirstAttribute(editor, html, `theming={${importTheming(editor, settings)}}`)
  if (settings.forcedTheme) addFirstAttribute(editor, html, `forcedTheme="${settings.forcedTheme}"`)
}

/** Hands `<html>` over to the theme. Each edit reads the last. */
export function themeDocument(project: Project, path: string, settings: LayoutSettings): void {
  const eachHtml = editEachHtml(project, path)
  const original = project.graph.module(path)
  checkDocument(original, settings)

  eachHtml((editor, html) => {
    removeThemeClasses(editor, html, settings.themeClasses)
    if (settings.setsColorScheme) removeInlineColorScheme(editor, html)
    for (const name of settings.attributes) {
      const written = findAttribute(html, name)
      if (written) editor.removeItem(written)
    }
  })
  project.edit(path, (editor) => removeSpentImports(editor, original))
  const cleaned = project.graph.module(path)
  if (findElements(cleaned, 'html').every((html) => suitsThemedHtml(project, cleaned, html)))
    eachHtml((editor, html) => renameToThemedHtml(editor, html, settings))
  else if (settings.isShared)
    throw new ManualStep(
      `Tenants on static pages need ThemedHtml, with TypeScript 5.1 or later. In ${path}, write <html> and <body> themselves, and move any provider around them into <body>.`,
    )
  else addParts(project, path, settings)

  if (settings.stylesControls)
    project.edit(path, (editor) => editor.addImport('next-tincture/components.css'))
  const addToBody = (from: string, name: string, props: string): void =>
    eachHtml((editor, html) => {
      const body = findElements(editor.module, 'body').find((element) => contains(html, element))
      addFirstChild(editor, body ?? html, `<${editor.addImport(from, name, `Tincture${name}`)} ${props} />`)
    })
  if (settings.disablesTransitions) addToBody('next-tincture/react', 'ThemeTransition', 'effect="none"')
  if (settings.storageKey)
    addToBody('next-tincture/bridge', 'ThemeStorage', `storageKey="${settings.storageKey}"`)
}
