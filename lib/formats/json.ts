import { printParseErrorCode, visit } from 'jsonc-parser'
import { ImportError, MAX_DEPTH, type Place, type Source } from './source'

export interface JsonFile {
  source: Source
  /** Its objects have no prototype, so any key is safe to read. */
  root: unknown
}

const places = new WeakMap<object, Place>()

/** Where an object of a parsed file begins. */
export function placeOf(node: object): Place | undefined {
  return places.get(node)
}

/** JSON as people save it, with comments and trailing commas. */
export function parseJson(source: Source): JsonFile {
  const document: unknown[] = []
  const open: (unknown[] | Record<string, unknown>)[] = [document]
  let key = ''
  const at = (line: number): Place => ({ file: source.name, line: line + 1 })

  function add(value: unknown): void {
    const parent = open.at(-1)!
    if (Array.isArray(parent)) parent.push(value)
    else parent[key] = value
  }

  function enter(node: unknown[] | Record<string, unknown>, line: number): void {
    if (open.length > MAX_DEPTH) throw new ImportError(`Nested more than ${MAX_DEPTH} levels deep.`, at(line))
    add(node)
    open.push(node)
    if (!Array.isArray(node)) places.set(node, at(line))
  }

  visit(
    source.text,
    {
      onObjectBegin: (_offset, _length, line) => enter(Object.create(null), line),
      onArrayBegin: (_offset, _length, line) => enter([], line),
      onObjectProperty: (name) => void (key = name),
      onLiteralValue: add,
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onError(code, _offset, _length, line) {
        const reason = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
        throw new ImportError(`Not valid JSON: ${reason}.`, at(line))
      },
    },
    { allowTrailingComma: true },
  )
  return { source, root: document[0] }
}
