import { callsHooks, findMentions, isClientModule, type Module, tagOf } from '../code/module'
import type { Project } from '../project'
import { findAppFiles, findEntryFiles, type RootLayout } from '../routes'
import { ManualStep } from '../workspace'

/** Packages whose components a Server Component may render. Many others lack the directive. */
const SERVER_SAFE_PACKAGE = /^(react|next\/.*|next-tincture\/.*)$/
const BROWSER_GLOBALS = ['window', 'document', 'localStorage', 'sessionStorage', 'navigator']

/** Whether a layout has code that needs the browser, or that it could not hand to a Client Component. */
function needsBrowser(layout: Module): boolean {
  const functions = layout.find(
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
    'ObjectMethod',
  )
  return (
    functions.length > 1 ||
    callsHooks(layout, layout.program) ||
    BROWSER_GLOBALS.some((name) => findMentions(layout, name).length)
  )
}

/** The files that need `'use client'` once the layout loses it. Nothing if that could change them for others. */
function findUnmarkedComponents(project: Project, layout: Module): Module[] | undefined {
  const { graph } = project
  const others = graph.modules(findAppFiles(project)).filter((module) => module !== layout)
  const unmarked = new Set<Module>()
  // `<style jsx>` works only in a Client Component.
  for (const tag of layout
    .find('JSXElement')
    .map(tagOf)
    .filter((name) => !/^(?!style$)[a-z]/.test(name))) {
    const origin = graph.origin(layout, tag)
    if ('package' in origin) {
      if (SERVER_SAFE_PACKAGE.test(origin.package)) continue
      return
    }
    const { module } = origin
    if (!graph.isImportedBy(module.path, [layout])) return
    if (isClientModule(module)) continue
    if (graph.isImportedBy(module.path, others)) return
    unmarked.add(module)
  }
  return [...unmarked]
}

/** Whether a layout imports only stylesheets, fonts and the components that it renders. */
function importsOnlyComponents(layout: Module): boolean {
  const tags = layout.find('JSXElement').map(tagOf)
  return layout.find('ImportDeclaration').every(({ source, specifiers, importKind }) => {
    if (importKind === 'type' || /^react$|font|\.s?css$/.test(source.value)) return true
    return specifiers.length > 0 && specifiers.every(({ local }) => tags.includes(local.name))
  })
}

/** Moves `'use client'` from a layout to the components that it renders, which so stay Client Components. */
function moveDirectiveDown(project: Project, layout: Module): void {
  const files =
    !needsBrowser(layout) && importsOnlyComponents(layout) && findUnmarkedComponents(project, layout)
  if (!files)
    throw new ManualStep(
      `${layout.path} is a Client Component, which cannot read the request. Move its hooks and providers into a ` +
        "component of their own that has 'use client', and take that line out of this file.",
    )
  project.edit(layout.path, (editor) => editor.module.program.directives.forEach(editor.removeStatement))
  for (const { path } of files) {
    project.edit(path, (editor) => {
      const start = editor.module.text.startsWith('\ufeff') ? 1 : 0
      editor.insert(start, editor.styled("'use client';\n\n"))
    })
  }
}

/** Sees to it that `<html>` is rendered only on the server, where the theme can be read. */
export function makeServerComponent(project: Project, { path, documentPath }: RootLayout): void {
  const { graph, files, appFolder } = project
  if (path === documentPath && isClientModule(graph.module(path)))
    moveDirectiveDown(project, graph.module(path))

  const errorPages = files.filter((file) => file.startsWith(`${appFolder}/global-error.`))
  const client = graph
    .modules(graph.reach([...findEntryFiles(project), ...errorPages]))
    .filter(isClientModule)
    .find((module) => module.path === documentPath || graph.isImportedBy(documentPath, [module]))
  if (client)
    throw new ManualStep(
      `${documentPath} renders <html>, and must be a Server Component to read the request. ` +
        `Take 'use client' out of ${client.path}, or give that file markup of its own.`,
    )
}
