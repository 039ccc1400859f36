import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { findMentions, importedName, type Module } from '../code/module'
import { findNextThemesNames, isTest } from './find'
import { manualMigration } from './settings'

const REACT_ENTRY = 'next-tincture/react'

/** Removes the imports that were used in `before` and are not now. */
export function removeSpentImports(editor: Editor, before: Module): void {
  const isSpent = ({ local }: t.ImportDeclaration['specifiers'][number]): boolean =>
    findMentions(editor.module, local.name).length === 1 && findMentions(before, local.name).length > 1
  for (const declaration of editor.module.find('ImportDeclaration')) {
    const spent = declaration.specifiers.filter(isSpent)
    if (spent.length && spent.length === declaration.specifiers.length) editor.removeStatement(declaration)
    else spent.forEach(editor.removeItem)
  }
}

/** The hook comes from our React entry, and so a mock must replace that. Types come from the drop-in. */
export function retargetImports(editor: Editor): void {
  const { module } = editor
  for (const source of findNextThemesNames(module)) {
    const [declaration] = module.ancestors(source)
    const isMock = declaration?.type === 'CallExpression' && declaration.callee.type === 'MemberExpression'
    const isWholeModule = !declaration || !module.source(declaration).includes('{')
    if (isMock || (isWholeModule && isTest(module.path))) {
      editor.replace(source, editor.quoted(REACT_ENTRY))
      continue
    }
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
      const entry = name === 'useTheme' ? REACT_ENTRY : 'next-tincture/next-themes'
      byEntry.set(entry, [...(byEntry.get(entry) ?? []), module.source(specifier)])
    }
    const opening = module.source(declaration).split('{')[0]
    const statements = [...byEntry].map(([entry, names]) =>
      editor.styled(`${opening}{ ${names.join(', ')} } from '${entry}';`),
    )
    if (byEntry.size === 1) editor.replace(source, editor.quoted([...byEntry.keys()][0]!))
    else editor.replace(declaration, statements.join('\n'))
  }
}
