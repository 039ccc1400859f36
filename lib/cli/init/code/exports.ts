import type * as t from '@babel/types'
import { ManualStep } from '../workspace'
import type { Editor } from './editor'
import { type Module, nameOf } from './module'

export interface Export {
  statement: t.ExportNamedDeclaration | t.ExportDefaultDeclaration
  /** Its name in this file, or in `from`. An anonymous default export has none. */
  local?: string
  /** The module that it is re-exported from. */
  from?: string
  specifier?: t.ExportSpecifier
}

function patternNames(pattern: t.Node): string[] {
  if (pattern.type !== 'ObjectPattern') return [nameOf(pattern) ?? []].flat()
  return pattern.properties.flatMap((one) =>
    patternNames(one.type === 'RestElement' ? one.argument : one.value),
  )
}

function declaredNames(declaration: t.Node | null | undefined): string[] {
  if (declaration?.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => patternNames(id))
  return declaration?.type === 'FunctionDeclaration' && declaration.id ? [declaration.id.name] : []
}

export function findExport({ program }: Module, name: string): Export | undefined {
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
      return { statement, local: declaredNames(statement.declaration)[0] ?? nameOf(statement.declaration) }
    if (statement.type !== 'ExportNamedDeclaration') continue
    if (declaredNames(statement.declaration).includes(name)) return { statement, local: name }
    const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name)
    if (specifier?.type === 'ExportSpecifier')
      return { statement, specifier, local: specifier.local.name, from: statement.source?.value }
  }
}

/** Stops exporting something, so that a wrapper can take its place. Returns the name that it now goes by. */
export function unexport(
  editor: Editor,
  { statement, local, from, specifier }: Export,
  newName: string,
): string {
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement
    const start = (declaration.extra?.parenStart as number | undefined) ?? declaration.start!
    const name = local ?? editor.freeName(newName)
    if (declaration.type === 'Identifier') editor.removeStatement(statement)
    else editor.replace({ start: statement.start, end: start }, local ? '' : `const ${name} = `)
    return name
  }
  if (specifier) {
    if (statement.specifiers.length === 1) editor.removeStatement(statement)
    else editor.removeItem(specifier)
    return from ? editor.addImport(from, local!, newName) : local!
  }

  const others = declaredNames(statement.declaration).filter((name) => name !== local)
  if (others.includes('config'))
    throw new ManualStep(`In ${editor.module.path}, export ${local} and config in separate statements.`)
  editor.replace({ start: statement.start, end: statement.declaration!.start }, '')
  if (others.length) editor.insert(statement.end!, `\n${editor.styled(`export { ${others.join(', ')} };`)}`)
  return local!
}
