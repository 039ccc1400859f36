import { posix } from 'node:path'
import type * as t from '@babel/types'
import { compileMatcher } from '../../next/middleware/matcher'
import { CHOICE_PATH } from '../../next/protocol'
import { isRecord } from '../../shared/objects'
import { applyStyle, type CodeStyle, type Editor } from './code/editor'
import { evaluate, findDefinition, unwrap } from './code/evaluate'
import { findExport, unexport } from './code/exports'
import { contains, findMentions, importsFrom, isScript, type Module, nameOf } from './code/module'
import { importPath, type Project } from './project'
import { readOption } from './rendering'
import { type Page, samplePathOf } from './routes'
import { ManualStep } from './workspace'

// Under a basePath, the pattern alone misses the home page, which Next may then serve blank.
const EVERY_PAGE = "'/', '/((?!api/|_next/static/|_next/image).*)'"

function byHand(path: string, why: string): ManualStep {
  return new ManualStep(
    `${path} ${why} Make its matcher cover every page, as [${EVERY_PAGE}] does, have your function return early ` +
      'on the paths that it did not run on, and export it through ours:\n' +
      "    import { createThemeMiddleware } from 'next-tincture/middleware'\n" +
      '    export default createThemeMiddleware(theming, yourMiddleware)',
  )
}

function findMatcher(module: Module): t.Node | undefined {
  const exported = findExport(module, 'config')
  if (!exported) return
  const config = findDefinition(module, exported.local!)
  if (config?.type !== 'ObjectExpression') throw byHand(module.path, 'has a config that is not written out.')
  const property = config.properties.find(
    (one) => one.type === 'ObjectProperty' && nameOf(one.key) === 'matcher',
  )
  return property && unwrap((property as t.ObjectProperty).value)
}

/** The app's own paths, if its matcher must grow to cover every page. Nothing if it covers them already. */
function readNarrowMatcher(
  { graph }: Project,
  module: Module,
  matcher: t.Node,
  pages: Page[],
): string[] | undefined {
  const entries = [evaluate(matcher, { graph, module })].flat()
  const sources = entries.map((entry) => (isRecord(entry) ? entry.source : entry))
  // Next ignores a matcher that names a constant, and may run the middleware everywhere.
  const namesConstant = module
    .find('Identifier')
    .some((node) => contains(matcher, node) && findMentions(module, node.name).includes(node))
  if (namesConstant || !sources.every((source) => typeof source === 'string'))
    throw byHand(module.path, 'has a matcher that is not written out.')

  const samplePaths = pages.map(({ route }) => samplePathOf(route))
  if (['/', CHOICE_PATH, ...samplePaths].every(compileMatcher(sources))) return
  // Next hides its own request headers from middleware, so `has` and `missing` cannot be tested there.
  if (entries.some((entry) => isRecord(entry) && Object.keys(entry).length > 1))
    throw byHand(module.path, 'has a matcher with conditions, which would be lost if it were widened.')
  return sources
}

function widenMatcher(editor: Editor, matcher: t.Node): void {
  const ours = editor.styled(EVERY_PAGE)
  if (matcher.type === 'ArrayExpression') editor.insert(matcher.start! + 1, `${ours}, `)
  else editor.replace(matcher, `[${ours}, ${editor.module.source(matcher)}]`)
}

function isImported({ graph, files, workspace }: Project, { path }: Module): boolean {
  const candidates = files.filter((file) => isScript(file) && /middleware|proxy/.test(workspace.read(file)))
  return graph.isImportedBy(path, graph.modules(candidates))
}

function wrapMiddleware(project: Project, editor: Editor, configPath: string, pages: Page[]): void {
  const { module } = editor
  const exportName = [posix.parse(module.path).name, 'default'].find((name) => findExport(module, name))
  if (!exportName) throw byHand(module.path, 'has no export that is its middleware.')
  const matcher = findMatcher(module)
  const ownPaths = matcher && readNarrowMatcher(project, module, matcher, pages)
  if (ownPaths) widenMatcher(editor, matcher)

  const appMiddleware = unexport(editor, findExport(module, exportName)!, 'appMiddleware')
  const create = editor.addImport('next-tincture/middleware', 'createThemeMiddleware')
  const theming = editor.addImport(importPath(module.path, configPath), 'theming', 'tinctureTheming')
  const quoted = ownPaths?.map(editor.quoted)
  const call = `${create}(${theming}, ${appMiddleware}${quoted ? `, { matcher: [${quoted.join(', ')}] }` : ''})`
  const comment = ownPaths
    ? `// Tincture runs on every page, and ${appMiddleware} only on the paths given here.\n`
    : ''
  const end = editor.styled(';')

  // A test that imports the middleware by its name must still find it. Next ignores a default export beside it.
  if (exportName === 'default' || !(findExport(module, 'default') || isImported(project, module)))
    return editor.addAtEnd(`${comment}export default ${call}${end}`)
  const themed = editor.freeName('themedMiddleware')
  editor.addAtEnd(`${comment}const ${themed} = ${call}${end}\nexport { ${themed} as ${exportName} }${end}`)
}

/** Next ignores a middleware file whose extension is not among `pageExtensions`. */
function chooseExtension(project: Project): string {
  const { extension } = project
  const allowed = readOption(project, project.findScript('next.config'), 'pageExtensions').flat()
  return [extension, `${extension}x`].find((one) => allowed.includes(one)) ?? extension
}

/** Adds our middleware, around the app's own if it has one. That keeps running where it ran, and nowhere else. */
export function addMiddleware(project: Project, configPath: string, pages: Page[], style: CodeStyle): void {
  const { base, workspace } = project
  // Before Next 16, a file named proxy is an ordinary module.
  const hasProxy = project.isAtLeast('next', '16')
  const names = hasProxy === false ? ['middleware'] : ['proxy', 'middleware']
  const existing = project.findScript(...names.map((name) => posix.join(base, name)))
  if (existing) {
    const isWrapped = project.graph
      .modules(project.graph.reach([existing.path]))
      .some((one) => importsFrom(one, 'next-tincture/middleware'))
    if (!isWrapped)
      project.edit(existing.path, (editor) => wrapMiddleware(project, editor, configPath, pages))
    return
  }
  const path = posix.join(base, `${hasProxy ? 'proxy' : 'middleware'}.${chooseExtension(project)}`)
  const code = `import { createThemeMiddleware } from 'next-tincture/middleware';
import { theming } from '${importPath(path, configPath)}';

export default createThemeMiddleware(theming);

export const config = { matcher: [${EVERY_PAGE}] };
`
  workspace.write(path, applyStyle(code, style))
}
