// Hands a library's dark switch to the cookie. The wrapper of its provider does the rest.
import { findProperties, importedName, type Module, nameOf, tagOf } from '../code/module'
import { readAppTheme } from '../libraries/find'
import type { Library } from '../libraries/library'
import { rendersProvider } from '../libraries/wrap-provider'
import { removeSpentImports } from '../next-themes/imports'
import type { Project } from '../project'
import type { Connection } from '../styles/dark-mode'

const CHOICES = ['light', 'dark', 'system']

const importedNames = (module: Module, from: RegExp): { name: string; local: string }[] =>
  module
    .find('ImportDeclaration')
    .filter(({ source }) => from.test(/^(@[^/]+\/)?[^/]*/.exec(source.value)![0]))
    .flatMap(({ specifiers }) => specifiers)
    .map((one) => ({
      name: importedName(one) === 'default' ? one.local.name : importedName(one),
      local: one.local.name,
    }))

/** Takes out the library's first-paint script and the props that it spreads on `<html>`. */
function removeReplaced(project: Project, { packages, switch: own }: Library, scripts: Module[]): void {
  for (const before of project.graph.modules(scripts.map(({ path }) => path))) {
    const locals = importedNames(before, packages)
      .filter(({ name }) => own!.replaces.test(name))
      .map(({ local }) => local)
    if (!locals.length) continue
    project.edit(before.path, (editor) => {
      for (const node of before.find('JSXElement', 'JSXSpreadAttribute'))
        if (locals.includes(node.type === 'JSXElement' ? tagOf(node) : nameOf(node.argument)!))
          editor.removeItem(node)
    })
    project.edit(before.path, (editor) => removeSpentImports(editor, before))
  }
}

/** MUI's variables follow only the OS, or an attribute with no value, until they are told to follow a class. */
function selectByClass(project: Project, scripts: Module[]): void {
  for (const script of project.graph.modules(scripts.map(({ path }) => path))) {
    for (const { value } of findProperties(script, 'cssVariables').slice(0, 1)) {
      const selector = findProperties(script, 'colorSchemeSelector')[0]?.value
      project.edit(script.path, (editor) => {
        const option = editor.styled("colorSchemeSelector: 'class'")
        if (selector)
          return (
            /^.(media|data).$/.test(script.source(selector)) &&
            editor.replace(selector, editor.quoted('class'))
          )
        if (value.type === 'ObjectExpression') editor.insert(value.start! + 1, ` ${option},`)
        else editor.replace(value, `{ ${option} }`)
      })
    }
  }
}

export function connectLibrary(
  project: Project,
  libraries: Library[],
  scripts: Module[],
): Connection | undefined {
  const app = readAppTheme(project, scripts)
  const props = scripts.flatMap((module) => module.find('JSXAttribute')).map(({ name }) => nameOf(name))
  const library = libraries.find(
    (one) =>
      one.switch &&
      rendersProvider(one, scripts) &&
      !one.switch.overriddenBy.some((prop) => props.includes(prop)) &&
      scripts.some((module) =>
        importedNames(module, one.packages).some(({ name }) => one.switch!.shownBy.test(name)),
      ),
  )
  if (!library?.switch) return
  const { marker, storageKey, defaultTheme } = library.switch
  const wanted = String(defaultTheme(app))
  const connection = {
    marker: marker(app),
    storageKey,
    defaultTheme: CHOICES.includes(wanted) ? wanted : 'system',
  }
  removeReplaced(project, library, scripts)
  if (connection.marker) selectByClass(project, scripts)
  return { kind: 'connected', ...connection, hasSystem: true, library }
}
