import { posix } from 'node:path'
import { applyStyle, type CodeStyle } from '../code/editor'
import { wrapChildren } from '../code/jsx'
import { findElements, importedName, type Module } from '../code/module'
import { importPath, isOutside, type Project } from '../project'
import type { Library, ProviderPart } from './library'

type Provider = NonNullable<Library['provider']>

function wrapperCode({ name, from: [from] }: Provider, parts: ProviderPart[], isTyped: boolean): string {
  const imports: Record<string, string[]> = { react: ['«type ComponentProps»'], [from!]: [`${name} as Base`] }
  for (const [module, names] of parts.flatMap((part) => Object.entries(part.imports)))
    imports[module] = [...(imports[module] ?? []), ...names]
  const withTypes = (code: string): string => code.replace(/«(.*?)»/g, isTyped ? '$1' : '')
  const lines = Object.entries(imports).map(
    ([module, names]) =>
      `import { ${[...new Set(names)].map(withTypes).filter(Boolean).join(', ')} } from '${module}';`,
  )
  const statements = parts.map((part) => part.statements.replace(/^/gm, '  ')).join('\n\n')
  return withTypes(`'use client';

${lines.join('\n')}

// The library's provider, connected to the tenant's brand and the visitor's theme.
export function ${name}(props«: Partial<ComponentProps<typeof Base>>») {
${statements}

  return <Base {...props} ${parts.map(({ props }) => props).join(' ')} />;
}
`)
}

/** What a module calls the library's provider, if it renders it. */
function findProviderImport({ name, from }: Provider, module: Module): string | undefined {
  const local = module
    .find('ImportDeclaration')
    .filter(({ source }) => from.includes(source.value))
    .flatMap(({ specifiers }) => specifiers)
    .find((specifier) => importedName(specifier) === name)?.local.name
  // `ConfigProvider.config()` and the like are not on the wrapper.
  return local && findElements(module, local).length && !module.text.includes(`${local}.`) ? local : undefined
}

export const rendersProvider = ({ provider }: Library, scripts: Module[]): boolean =>
  !!provider && scripts.some((module) => findProviderImport(provider, module) && !isOutside(module.path))

/** Writes a wrapper of the library's provider, and has the app render that. A root layout that has none gets it. */
export function wrapProvider(
  project: Project,
  { name: libraryName, provider }: Library,
  parts: ProviderPart[],
  { scripts, documents, style }: { scripts: Module[]; documents: Module[]; style: CodeStyle },
): void {
  if (!provider || !parts.length) return
  const { graph, workspace, base, extension } = project
  const path = posix.join(base, `tincture-${libraryName.split(' ')[0]!.toLowerCase()}.${extension}x`)
  if (workspace.has(path)) return
  workspace.write(path, applyStyle(wrapperCode(provider, parts, extension === 'ts'), style))

  const users = graph
    .modules(scripts.map((module) => module.path))
    .filter((module) => findProviderImport(provider, module) && !isOutside(module.path))
  for (const user of users) {
    const local = findProviderImport(provider, user)!
    project.edit(user.path, (editor) => {
      const declaration = user
        .find('ImportDeclaration')
        .find(({ specifiers }) => specifiers.some((one) => one.local.name === local))!
      const specifier = declaration.specifiers.find((one) => one.local.name === local)!
      if (declaration.specifiers.length === 1) editor.removeStatement(declaration)
      else editor.removeItem(specifier)
    })
    project.edit(user.path, (editor) => {
      const statement = editor.styled(
        `import { ${provider.name}${local === provider.name ? '' : ` as ${local}`} } from '${importPath(user.path, path)}';`,
      )
      const last = editor.module.find('ImportDeclaration').at(-1) ?? editor.module.program.directives.at(-1)
      editor.insert(last?.end ?? 0, last ? `\n${statement}` : `${statement}\n`)
    })
  }
  const isCovered = (document: Module): boolean => graph.reach([document.path]).has(path)
  for (const document of provider.isOptional ? documents.filter((one) => !isCovered(one)) : []) {
    project.edit(document.path, (editor) => {
      const tag = editor.addImport(importPath(document.path, path), provider.name)
      for (const body of findElements(editor.module, 'body'))
        wrapChildren(editor, body, `<${tag}>`, `</${tag}>`)
    })
  }
}
