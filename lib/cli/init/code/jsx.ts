import type * as t from '@babel/types'
import type { Editor } from './editor'
import { tagOf } from './module'

/** Where an element's children start and end, without the white space around them. */
function contentRange({ module }: Editor, element: t.JSXElement): { start: number; end: number } {
  const [start, end] = [element.openingElement.end!, element.closingElement!.start!]
  const content = module.text.slice(start, end)
  if (!content.trim()) return { start: end, end }
  return { start: end - content.trimStart().length, end: start + content.trimEnd().length }
}

const startsLine = ({ module }: Editor, at: number): boolean => /\n[ \t]*$/.test(module.text.slice(0, at))

/** Adds an attribute before the others, so that those which the app wrote win. */
export function addFirstAttribute(editor: Editor, { openingElement }: t.JSXElement, attribute: string): void {
  const [first] = openingElement.attributes
  const separator = first && startsLine(editor, first.start!) ? `\n${editor.indentOf(first)}` : ' '
  editor.insert(openingElement.name.end!, separator + attribute)
}

/** Puts lines of JSX before a node. */
export function addSibling(editor: Editor, node: t.Node, lines: string[]): void {
  const separator = startsLine(editor, node.start!) ? `\n${editor.indentOf(node)}` : ''
  editor.insert(node.start!, lines.map((line) => (separator ? line : line.trim()) + separator).join(''))
}

export function addFirstChild(editor: Editor, element: t.JSXElement, child: string): void {
  const outer = `\n${editor.indentOf(element)}`
  const inner = outer + editor.style.indent
  const { openingElement, closingElement } = element
  if (!closingElement) {
    const tagEnd = (openingElement.attributes.at(-1) ?? openingElement.name).end
    return editor.replace(
      { start: tagEnd, end: element.end },
      `>${inner}${child}${outer}</${tagOf(element)}>`,
    )
  }
  const isOnOneLine = !editor.module.source(element).includes('\n')
  editor.insert(openingElement.end!, isOnOneLine ? child : inner + child)
}

export function wrapElement(editor: Editor, node: t.Node, open: string, close: string): void {
  const isOwnLine = startsLine(editor, node.start!)
  const indent = `\n${editor.indentOf(node)}`
  editor.insert(node.start!, open + (isOwnLine ? indent + editor.style.indent : ''))
  if (isOwnLine) editor.shift(node, 'in')
  editor.insert(node.end!, (isOwnLine ? indent : '') + close)
}

export function wrapChildren(editor: Editor, element: t.JSXElement, open: string, close: string): void {
  const content = contentRange(editor, element)
  const outer = `\n${editor.indentOf(element)}`
  const inner = outer + editor.style.indent
  if (startsLine(editor, content.start)) {
    wrapElement(editor, content as t.Node, open, close)
  } else if (startsLine(editor, element.start!) && !editor.module.source(element).includes('\n')) {
    editor.insert(content.start, inner + open)
    editor.insert(content.end, close + outer)
  } else {
    editor.insert(content.start, open)
    editor.insert(content.end, close)
  }
}

/** Replaces an element with its children, in a fragment where it is not itself a child. */
export function unwrapElement(editor: Editor, element: t.JSXElement, childrenIfEmpty = ''): void {
  const { openingElement, closingElement } = element
  if (!closingElement) return editor.replace(element, `<>${childrenIfEmpty}</>`)
  const content = contentRange(editor, element)
  const isChild = editor.module.ancestors(element)[0]!.type.match(/^JSX(Element|Fragment)$/)
  if (!isChild) {
    editor.replace(openingElement, '<>')
    return editor.replace(closingElement, '</>')
  }
  if (startsLine(editor, content.start)) editor.shift(content, 'out')
  editor.replace({ start: element.start, end: content.start }, '')
  editor.replace({ start: content.end, end: element.end }, '')
}
