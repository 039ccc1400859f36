import type * as t from '@babel/types'
import { findExport, unexport } from '../code/exports'
import { contains, findComponent, findElements, isTypeScript, type Module, nameOf } from '../code/module'
import type { Project } from '../project'
import { findAppFiles } from '../routes'
import { getThemeCall, type LayoutSettings } from './settings'

/** Whether another file takes the layout's `viewport`, which must then stay exported. */
function isViewportShared(project: Project, path: string): boolean {
  const { graph } = project
  const others = graph.modules(findAppFiles(project)).filter(({ text }) => text.includes('viewport'))
  return graph.isImportedBy(path, others)
}

/** Without a type, TypeScript reads `viewportFit: 'cover'` as any string, which Next's `Viewport` refuses. */
function isViewportTyped(module: Module, local: string): boolean {
  const declarator = module.find('VariableDeclarator').find(({ id }) => nameOf(id) === local)
  return !!declarator && /\bViewport\b/.test(module.source(declarator))
}

/** Next keeps the viewport, and nothing else of the layout, in the bare page that it sends for an error. */
export function addViewport(project: Project, path: string, settings: LayoutSettings): void {
  project.edit(path, (editor) => {
    const { module } = editor
    const [existing, component] = [findExport(module, 'viewport'), findExport(module, 'default')]
    const mustStay = existing && (existing.from || isViewportShared(project, path))
    if (findExport(module, 'generateViewport') || !component || mustStay) {
      project.notes.push(
        `To theme Next's error pages from the first byte, add theme.viewport to the viewport of ${path}.`,
      )
      return
    }
    const viewport = `(await ${getThemeCall(editor, settings)}).viewport`
    const value = existing ? `{ ...${viewport}, ...${unexport(editor, existing, 'viewport')} }` : viewport
    const isTyped = isTypeScript(path) && (!existing || isViewportTyped(module, existing.local!))
    const returnType = isTyped ? `: Promise<${editor.addTypeImport('next', 'Viewport')}>` : ''
    const declaration = module.program.body.find((statement) =>
      findElements(module, 'html').some((html) => contains(statement, html)),
    )
    editor.addBefore(
      declaration ?? component.statement,
      `export async function generateViewport()${returnType} {\n  return ${value};\n}`,
    )
  })
}

/** A boundary with no fallback counts only outside the component that renders `<html>`, since that one waits. */
function hasBoundaryAboveDocument(module: Module): boolean {
  const [html] = findElements(module, 'html')
  const document = html && findComponent(module, html)
  const isOutermost = (element: t.JSXElement): boolean =>
    !module.ancestors(element).some(({ type }) => type === 'JSXElement')
  return module
    .find('JSXElement')
    .filter(({ openingElement }) => /Suspense>$/.test(module.source(openingElement)))
    .some((boundary) => isOutermost(boundary) && !(document && contains(document, boundary)))
}

/** With Cache Components, Next refuses a root layout that waits for the request, unless the layout says that it may. */
export function allowBlocking(project: Project, path: string): void {
  project.edit(path, (editor) => {
    const { module } = editor
    const component = findExport(module, 'default')
    const isAllowed = ['instant', 'unstable_instant'].some((name) => findExport(module, name))
    if (!component || isAllowed) return
    if (project.isAtLeast('next', '16.3') !== false)
      return editor.addBefore(component.statement, 'export const instant = false;')
    if (hasBoundaryAboveDocument(module)) return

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
