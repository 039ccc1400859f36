import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { unwrap } from '../code/evaluate'
import { unwrapElement } from '../code/jsx'
import { contains, findImport, findMentions, isScript, type Module, nameOf, tagOf } from '../code/module'
import type { Project } from '../project'
import { findProviders, isTest, listParameters, type Provider, type Use, usesNextThemes } from './find'
import { removeSpentImports, retargetImports } from './imports'
import { PROVIDER_PROPS } from './settings'

export function listScripts({ graph, files }: Project): Module[] {
  return graph.modules(files.filter(isScript))
}

/** The props of next-themes that `createThemeStore` takes in the same form. */
const STORE_OPTIONS = ['attribute', 'value', 'defaultTheme', 'forcedTheme', 'storageKey']

/** Removes attributes, and puts a tag that has none left back on one line. */
function removeAttributes(editor: Editor, { openingElement }: t.JSXElement, names: string[]): void {
  const { attributes, name, selfClosing } = openingElement
  const removed = attributes.filter((one) => one.type === 'JSXAttribute' && names.includes(nameOf(one.name)!))
  if (removed.length < attributes.length) removed.forEach(editor.removeItem)
  else if (removed.length)
    editor.replace({ start: name.end, end: openingElement.end }, selfClosing ? ' />' : '>')
}

/** Whether the wrapper does nothing with a parameter but hand it to the provider. */
function isOnlyForwarded({ module, element, wrapper }: Provider, local: string): boolean {
  const { component, forwarded } = wrapper!
  const uses = findMentions(module, local).filter((mention) => contains(component.body, mention))
  return forwarded.includes(local) && uses.every((use) => contains(element.openingElement, use))
}

/** Takes away the parameters that the wrapper only handed to the provider. */
function trimWrapper(editor: Editor, provider: Provider): void {
  const { module, element, wrapper } = provider
  const [props] = wrapper!.component.params
  if (props?.type !== 'ObjectPattern' && props?.type !== 'Identifier') return
  const isSpent = (property: t.Node): boolean =>
    listParameters(wrapper!.component).some(
      ({ local, prop }) =>
        findMentions(module, local).some((mention) => contains(property, mention)) &&
        isOnlyForwarded(provider, local) &&
        // A provider with no children of its own gets them through its props.
        (!!element.closingElement || (!!prop && prop !== 'children')),
    )
  if (props.type === 'ObjectPattern' && props.properties.some(isSpent)) {
    const kept = props.properties.filter((property) => !isSpent(property)).map(module.source)
    editor.replace(
      { start: props.start, end: props.typeAnnotation?.start ?? props.end },
      `{ ${kept.join(', ')} }`,
    )
  }
  const type = props.typeAnnotation?.type === 'TSTypeAnnotation' && props.typeAnnotation.typeAnnotation
  const isProviderType =
    type && /^(ThemeProviderProps|(React\.)?ComponentProps<typeof \w+>)$/.test(module.source(type))
  const takesOnlyChildren =
    props.type === 'Identifier' ||
    props.properties.every((one) => isSpent(one) || module.source(one) === 'children')
  if (isProviderType && takesOnlyChildren) editor.replace(type, '{ children?: React.ReactNode }')
}

/** The props that a caller gives a wrapper only for the provider, and that its type lets it leave out. */
function listSpentProps({ module, element, wrapper }: Provider): string[] {
  const { component } = wrapper!
  const parameters = listParameters(component)
  const isRequired = (name: string): boolean =>
    module.find('TSPropertySignature').some(({ key, optional }) => nameOf(key) === name && !optional)
  const isReadElsewhere = (name: string): boolean =>
    module
      .find('MemberExpression')
      .some(
        (node) =>
          nameOf(node.property) === name &&
          contains(component, node) &&
          !contains(element.openingElement, node),
      )
  const named = parameters.flatMap(({ prop, local }) =>
    prop && prop !== 'children' && isOnlyForwarded({ module, element, wrapper }, local) ? prop : [],
  )
  const inRest = PROVIDER_PROPS.filter(
    (name) => !parameters.some(({ prop }) => prop === name) && !isReadElsewhere(name),
  )
  return [...named, ...inRest].filter((name) => !isRequired(name))
}

/** Puts a provider that needs no server in the place of one in a test or a story. */
function replaceWithStore(
  editor: Editor,
  { openingElement, closingElement }: t.JSXElement,
  hasOwnProps: boolean,
): void {
  const options = (hasOwnProps ? openingElement.attributes : []).flatMap((one) =>
    one.type === 'JSXAttribute' && one.value && STORE_OPTIONS.includes(nameOf(one.name)!)
      ? `${nameOf(one.name)}: ${one.value.type === 'StringLiteral' ? editor.quoted(one.value.value) : editor.module.source(unwrap(one.value))}`
      : [],
  )
  const tag = editor.addImport('next-tincture/react', 'ThemeStoreProvider')
  const store = `${editor.addImport('next-tincture/client', 'createThemeStore')}(${options.length ? `{ ${options.join(', ')} }` : ''})`
  editor.replace(openingElement, `<${tag} store={${store}}${closingElement ? '' : ' /'}>`)
  if (closingElement) editor.replace(closingElement, `</${tag}>`)
}

function editCaller(
  editor: Editor,
  provider: Provider,
  { module, element }: Use,
  appFiles: Set<string>,
): void {
  // A wrapper that the caller declares, or loads lazily, would be left unused.
  const canDropWrapper =
    provider.wrapper!.isPassThrough &&
    appFiles.has(provider.module.path) &&
    findImport(module, tagOf(element))
  if (!canDropWrapper) removeAttributes(editor, element, listSpentProps(provider))
  else if (isTest(module.path)) replaceWithStore(editor, element, true)
  else unwrapElement(editor, element)
}

/** Rewrites one provider. The app's gives way to the root layout's; one in a test or a story gets a store. */
function removeProvider(project: Project, provider: Provider, appFiles: Set<string>): void {
  const { module, element, wrapper } = provider
  const callers = wrapper?.callers ?? []
  for (const path of new Set([module.path, ...callers.map((caller) => caller.module.path)])) {
    project.edit(path, (editor) => {
      for (const caller of callers.filter((one) => one.module.path === path))
        editCaller(editor, provider, caller, appFiles)
      if (path !== module.path) return
      if (wrapper) trimWrapper(editor, provider)
      const rest = wrapper && listParameters(wrapper.component).find(({ prop }) => !prop)
      const children = wrapper && (rest ? `{${rest.local}.children}` : '{children}')
      if (appFiles.has(path) || (wrapper && !element.closingElement)) unwrapElement(editor, element, children)
      else replaceWithStore(editor, element, !wrapper?.forwarded.length)
    })
  }
}

/** Such as a `nonce` that was read only for the provider. A linter may refuse it. */
function noteUnusedVariables({ graph, notes }: Project, before: Module): void {
  const after = graph.module(before.path)
  for (const name of after.find('VariableDeclarator').flatMap(({ id }) => nameOf(id) ?? []))
    if (findMentions(after, name).length === 1 && findMentions(before, name).length > 1)
      notes.push(`In ${before.path}, ${name} was only for next-themes. Remove it.`)
}

/** Leaves no import of next-themes in the project. */
export function removeNextThemes(project: Project, appFiles: Set<string>): void {
  const before = listScripts(project)
  const count = findProviders(project, before).length
  // Each edit moves the text after it, so the providers are found again.
  for (let left = count; left > 0; left--)
    removeProvider(project, findProviders(project, listScripts(project)).at(-1)!, appFiles)
  for (const original of before) {
    const { path, text } = original
    if (project.workspace.read(path) !== text) {
      project.edit(path, (editor) => removeSpentImports(editor, original))
      noteUnusedVariables(project, original)
    }
    if (usesNextThemes(original)) project.edit(path, retargetImports)
  }
}
