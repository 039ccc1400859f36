import type * as t from '@babel/types'
import type { Editor } from './editor'
import { type FunctionNode, type Module, nameOf } from './module'

export function componentName(module: Module, component: FunctionNode): string {
  const declarator = module.ancestors(component).find((node) => node.type === 'VariableDeclarator')
  return nameOf(declarator?.id ?? ('id' in component ? component.id : undefined)) ?? 'default'
}

/** Gives an arrow function that only returns an expression a body, so that it can hold a statement. */
export function addFunctionBody(editor: Editor, { body }: FunctionNode, statement?: string): void {
  if (body.type === 'BlockStatement') return
  const { text } = editor.module
  const parenthesis = body.extra?.parenStart as number | undefined
  const range = {
    start: parenthesis ?? body.start!,
    end: parenthesis ? text.indexOf(')', body.end!) + 1 : body.end!,
  }
  const indent = editor.indentOf(range)
  const lines = [...(statement ? [editor.styled(statement)] : []), 'return ']
  editor.insert(range.start, `{${lines.map((line) => `\n${indent}${editor.style.indent}${line}`).join('')}`)
  editor.shift(range, 'in')
  editor.insert(range.end, `${editor.styled(';')}\n${indent}}`)
}

export function addFirstStatement(editor: Editor, block: t.BlockStatement, statement: string): void {
  const first = block.body[0]!
  const isOwnLine = editor.module.text.slice(block.start!, first.start!).includes('\n')
  const code = isOwnLine ? `\n${editor.indentOf(first)}${editor.styled(statement)}` : ` ${statement}`
  editor.insert(block.directives.at(-1)?.end ?? block.start! + 1, code)
}
