import type * as t from '@babel/types'
import MagicString from 'magic-string'
import { findMentions, importedName, type Module } from './module'

type Range = Pick<t.Node, 'start' | 'end'>

export interface CodeStyle {
  quote: string
  hasSemicolons: boolean
  /** One level of indentation. */
  indent: string
}

/** Edits one file in place, so that all but the edits stays as it was typed. */
export interface Editor {
  module: Module
  style: CodeStyle
  /** Code written with single quotes, semicolons and two spaces, in the file's own manner. */
  styled(code: string): string
  /** A string as a literal, in the file's own quotes where it holds none. */
  quoted(text: string): string
  insert(at: number, text: string): void
  replace(range: Range, text: string): void
  removeStatement(node: t.Node): void
  /** Removes a specifier, property or attribute, with its comma. */
  removeItem(node: t.Node): void
  /** The indentation of the line that a node starts on. */
  indentOf(range: Range): string
  /** Moves the lines that start within a range one level in, or out. */
  shift(range: Range, direction: 'in' | 'out'): void
  /** The first of these names that the file does not use, else the last with a number. */
  freeName(...names: string[]): string
  /** Imports a name, or with no name a stylesheet, and returns what the file calls it. */
  addImport(from: string, name?: string, aliasIfTaken?: string): string
  addTypeImport(from: string, name: string): string
  /** Adds a statement, and a blank line, before the one that holds `node` and its comments. */
  addBefore(node: t.Node, code: string): void
  addAtEnd(code: string): void
  result(): string
}

/** A byte order mark, and the comments that work only at the top of a file. */
const FILE_HEADER = /^\ufeff?(\/\/ *@ts-(no)?check.*\s*|\/\*+ *(eslint-disable |@jsx).*\*\/\s*)*/

interface NewImport {
  name: string
  local: string
}

const specifierCode = ({ name, local }: NewImport): string => (name === local ? name : `${name} as ${local}`)

export function readStyle({ text, program, find, source }: Module): CodeStyle {
  const [firstString] = find('ImportDeclaration').map((node) => node.source)
  const plain = program.body.find(({ type }) => type === 'ImportDeclaration') ?? find('ReturnStatement')[0]
  const anyString = firstString ?? find('StringLiteral')[0]
  return {
    quote: anyString ? source(anyString)[0]! : "'",
    hasSemicolons: plain ? source(plain).endsWith(';') : /;\s*$/m.test(text),
    indent: /^(\t| {2,})(?=[^\s*])/m.exec(text)?.[1] ?? '  ',
  }
}

export function applyStyle(code: string, { quote, hasSemicolons, indent }: CodeStyle): string {
  const quoted = code.replace(/"[^"\n]*"|\/\/.*|'([^'\n]*)'/g, (whole, inside?: string) =>
    inside === undefined || inside.includes(quote) ? whole : quote + inside + quote,
  )
  const indented = quoted.replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
  return hasSemicolons ? indented : indented.replace(/;$/gm, '')
}

export function createEditor(module: Module, style = readStyle(module)): Editor {
  const { text, program } = module
  const magic = new MagicString(text)
  const taken = new Set<string>()
  const newImports = new Map<string, NewImport[]>()
  const typeImports = new Set<string>()
  const lineStart = (at: number): number => text.lastIndexOf('\n', at - 1) + 1
  const styled = (code: string): string => applyStyle(code, style)

  function replace({ start, end }: Range, replacement: string): void {
    if (start === end) magic.appendRight(start!, replacement)
    else magic.update(start!, end!, replacement)
  }

  function freeName(...names: string[]): string {
    const isFree = (name: string): boolean => !taken.has(name) && !findMentions(module, name).length
    let name = names.find(isFree)
    for (let number = 2; !name; number++) name = [`${names.at(-1)}${number}`].find(isFree)
    taken.add(name)
    return name
  }

  function addImport(from: string, name?: string, alias = name): string {
    const present = module.find('ImportDeclaration').filter(({ source }) => source.value === from)
    const existing = present.flatMap(({ specifiers }) => specifiers).find((one) => importedName(one) === name)
    const added = newImports.get(from) ?? []
    const known = existing?.local.name ?? added.find((one) => one.name === name)?.local
    if (known || (!name && present.length)) return known ?? ''
    const local = name ? freeName(name === 'default' ? alias! : name, alias!) : ''
    newImports.set(from, name ? [...added, { name, local }] : added)
    return local
  }

  function importStatement(from: string, names: NewImport[]): string {
    if (!names.length) return styled(`import '${from}';`)
    if (names[0]!.name === 'default') return styled(`import ${names[0]!.local} from '${from}';`)
    const list = names.map(specifierCode)
    return styled(`import ${typeImports.has(from) ? 'type ' : ''}{ ${list.join(', ')} } from '${from}';`)
  }

  /** Adds names to an import that the file has, since linters refuse a second from the same module. */
  function joinExistingImport(from: string, names: NewImport[]): boolean {
    const isType = typeImports.has(from)
    const existing = module
      .find('ImportDeclaration')
      .find(({ source, importKind }) => source.value === from && (isType || importKind !== 'type'))
    const last = existing?.specifiers.at(-1)
    if (last?.type !== 'ImportSpecifier' || names[0]?.name === 'default') return false
    const prefix = isType && existing!.importKind !== 'type' ? 'type ' : ''
    magic.appendLeft(last.end!, names.map((name) => `, ${prefix}${specifierCode(name)}`).join(''))
    return true
  }

  /**
   * After the last import, so that our stylesheet follows the app's and cannot reorder its layers. A package's names go
   * before any of the app's own, where linters want them.
   */
  function writeImports(): void {
    const separate = [...newImports].filter(([from, names]) => !joinExistingImport(from, names))
    const firstOwn = module
      .find('ImportDeclaration')
      .find(({ source, specifiers }) => source.value.startsWith('.') && specifiers.length)
    const isPackage = ([from, names]: [string, NewImport[]]): boolean =>
      !from.startsWith('.') && names.length > 0
    const statements = (imports: typeof separate): string[] =>
      imports.map(([from, names]) => importStatement(from, names))
    const [packages, rest] = [separate.filter(isPackage), separate.filter((one) => !isPackage(one))]
    const before = firstOwn && module.find('ImportDeclaration').findLast(({ end }) => end! < firstOwn.start!)
    const isAnchored = before && /^\r?\n/.test(text.slice(before.end!))
    if (isAnchored)
      magic.appendLeft(
        before.end!,
        statements(packages)
          .map((line) => `\n${line}`)
          .join(''),
      )
    const lines = statements(isAnchored ? rest : [...packages, ...rest]).join('\n')
    if (!lines) return
    const last = module.find('ImportDeclaration').at(-1) ?? program.directives.at(-1)
    const lineEnd = last && last.end! + /^[ \t]*(\/\/[^\r\n]*)?/.exec(text.slice(last.end!))![0].length
    if (lineEnd) magic.appendLeft(lineEnd, `\n${lines}`)
    else magic.prependLeft(FILE_HEADER.exec(text)![0].length, `${lines}\n\n`)
  }

  function shift({ start, end }: Range, direction: 'in' | 'out'): void {
    // White space inside these is part of their value.
    const verbatim = module.find('TemplateElement', 'StringLiteral')
    for (let at = text.indexOf('\n', start!) + 1; at > 0 && at < end!; at = text.indexOf('\n', at) + 1) {
      const isVerbatim = verbatim.some((node) => node.start! < at && at <= node.end!)
      if (isVerbatim || /[\r\n]/.test(text[at]!)) continue
      if (direction === 'in') magic.appendLeft(at, style.indent)
      else if (text.startsWith(style.indent, at)) magic.remove(at, at + style.indent.length)
    }
  }

  return {
    module,
    style,
    styled,
    quoted: (value) => JSON.stringify(value).replace(/^"([^'"]*)"$/, `${style.quote}$1${style.quote}`),
    insert: (at, inserted) => void magic.appendLeft(at, inserted),
    replace,
    removeStatement({ start, end }) {
      const isAfterBlankLine = /(^\ufeff?|\n\r?\n)$/.test(text.slice(0, start!))
      const rest = (isAfterBlankLine ? /^[ \t]*(\r?\n){0,2}/ : /^[ \t]*(\r?\n)?/).exec(text.slice(end!))![0]
      replace({ start, end: end! + rest.length }, '')
    },
    removeItem({ start, end }) {
      const commaAfter = /^\s*,\s*/.exec(text.slice(end!))?.[0]
      const preceding = text.slice(0, start!)
      // The line break that ends a comment must stay.
      const before = commaAfter || /\s\/\/.*\s*$/.test(preceding) ? '' : /,?\s*$/.exec(preceding)![0]
      magic.remove(start! - before.length, end! + (commaAfter?.length ?? 0))
    },
    indentOf: ({ start }) => /^[ \t]*/.exec(text.slice(lineStart(start!)))![0],
    shift,
    freeName,
    addImport,
    addTypeImport(from, name) {
      typeImports.add(from)
      return addImport(from, name)
    },
    addBefore(node, code) {
      const index = program.body.findIndex((statement) => statement.end! >= node.end!)
      const previous = program.body[index - 1]
      if (!previous) return void magic.appendLeft(program.body[index]!.start!, `${styled(code)}\n\n`)
      // From the next line that is not blank, which may be a comment on the statement.
      const gap = /^[^\r\n]*\s*/.exec(text.slice(previous.end!, program.body[index]!.start!))![0]
      magic.appendLeft(previous.end! + gap.length, `${styled(code)}\n\n`)
    },
    addAtEnd: (code) => void magic.append(`${text.endsWith('\n') ? '' : '\n'}\n${code}\n`),
    result() {
      if (newImports.size) writeImports()
      return magic.toString()
    },
  }
}
