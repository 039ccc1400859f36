import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { unwrapElement } from '../code/jsx'
import {
  contains,
  findMentions,
  findModuleNames,
  importedName,
  isScript,
  type Module,
  nameOf,
} from '../code/module'
import type { Project } from '../project'
import { findProviders, isNextThemes, type Provider } from './find'
import { manualMigration, PROVIDER_PROPS } from './settings'

export function listScripts({ graph, files }: Project): Module[] {
  return graph.modules(files.filter(isScript))
}

export const usesNextThemes = (module: Module): boolean =>
  findModuleNames(module).some(({ value }) => isNextThemes(value))

/** Removes attributes, and puts a tag that has none left back on one line. */
function removeAttributes(editor: Editor, { openingElement }: t.JSXElement, names?: string[]): void {
  const { attributes, name, selfClosing } = openingElement
  const removed = attributes.filter(
    (one) => !names || (one.type === 'JSXAttribute' && names.includes(nameOf(one.name)!)),
  )
  if (removed.length < attributes.length) removed.forEach(editor.removeItem)
  else editor.replace({ start: name.end, end: openingElement.end }, selfClosing ? ' />' : '>')
}

/** Takes away the parameters that the wrapper only handed to the provider. */
function trimWrapper(editor: Editor, { element, wrapper }: Provider): void {
  const { module } = editor
  const [props] = wrapper!.component.params
  if (props?.type !== 'ObjectPattern' && props?.type !== 'Identifier') return
  const isSpent = (property: t.Node): boolean =>
    wrapper!.forwarded.some((local) => {
      const mentions = findMentions(module, local).filter((mention) => contains(wrapper!.component, mention))
      const isOnlyForwarded = mentions.every(
        (mention) => contains(property, mention) || contains(element.openingElement, mention),
      )
      // A provider with no children of its own gets them through the spread.
      return isOnlyForwarded && !!element.closingElement
    })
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

/** Removes the imports that were used in `before` and are not now. */
function removeSpentImports(editor: Editor, before: Module): void {
  const isSpent = ({ local }: t.ImportDeclaration['specifiers'][number]): boolean =>
    findMentions(editor.module, local.name).length === 1 && findMentions(before, local.name).length > 1
  for (const declaration of editor.module.find('ImportDeclaration')) {
    const spent = declaration.specifiers.filter(isSpent)
    if (spent.length && spent.length === declaration.specifiers.length) editor.removeStatement(declaration)
    else spent.forEach(editor.removeItem)
  }
}

/** The hook and a test's provider come from our React entry. Types that only next-themes has come from the drop-in. */
function retargetImports(editor: Editor): void {
  const { module, style } = editor
  for (const source of findModuleNames(module).filter(({ value }) => isNextThemes(value))) {
    const [declaration] = module.ancestors(source)
    if (declaration?.type !== 'ImportDeclaration' && declaration?.type !== 'ExportNamedDeclaration')
      throw manualMigration(`In ${module.path}, import next-themes with a plain import of its names.`)

    const byEntry = new Map<string, string[]>()
    for (const specifier of declaration.specifiers) {
      const name =
        specifier.type === 'ExportSpecifier'
          ? specifier.local.name
          : importedName(specifier as t.ImportSpecifier)
      if (name === '*' || name === 'default')
        throw manualMigration(`In ${module.path}, import next-themes' exports by name.`)
      const entry =
        name === 'useTheme' || name === 'ThemeProvider' ? 'next-tincture/react' : 'next-tincture/next-themes'
      byEntry.set(entry, [...(byEntry.get(entry) ?? []), module.source(specifier)])
    }
    const opening = module.source(declaration).split('{')[0]
    const statements = [...byEntry].map(([entry, names]) =>
      editor.styled(`${opening}{ ${names.join(', ')} } from '${entry}';`),
    )
    if (byEntry.size === 1) editor.replace(source, style.quote + [...byEntry.keys()][0] + style.quote)
    else editor.replace(declaration, statements.join('\n'))
  }
}

/** Rewrites one provider. The app's gives way to the root layout's; one in a test or a story becomes ours. */
function removeProvider(project: Project, provider: Provider, isInApp: boolean): void {
  const { module, element, wrapper } = provider
  const callers = wrapper?.callers ?? []
  for (const path of new Set([module.path, ...callers.map((caller) => caller.module.path)])) {
    project.edit(path, (editor) => {
      for (const caller of callers.filter((one) => one.module.path === path)) {
        if (isInApp && wrapper!.isPassThrough && path !== module.path) unwrapElement(editor, caller.element)
        else removeAttributes(editor, caller.element, PROVIDER_PROPS)
      }
      if (path !== module.path) return
      if (wrapper) trimWrapper(editor, provider)
      if (isInApp) unwrapElement(editor, element, wrapper && `{${wrapper.forwarded[0]}.children}`)
      else removeAttributes(editor, element)
    })
  }
}

/** Leaves no import of next-themes in the project. */
export function removeNextThemes(project: Project, appFiles: Set<string>): void {
  const before = listScripts(project)
  const count = findProviders(project, before).length
  // Each edit moves the text after it, so the providers are found again. The last is taken first, as a test's stays.
  for (let index = count - 1; index >= 0; index--) {
    const provider = findProviders(project, listScripts(project))[index]!
    removeProvider(project, provider, appFiles.has(provider.module.path))
  }
  for (const original of before) {
    const { path, text } = original
    if (project.workspace.read(path) !== text)
      project.edit(path, (editor) => removeSpentImports(editor, original))
    if (usesNextThemes(original)) project.edit(path, retargetImports)
  }
}
