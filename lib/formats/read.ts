import { posix } from 'node:path'
import { readCss } from './css/read'
import { isRegistry, readRegistry } from './css/registry'
import { readDesignTokens } from './dtcg/read'
import { parseJson } from './json'
import type { Choices, ReadContext, ReadResult } from './reader'
import { decode, ImportError, MAX_BYTES, type Source, type ThemeFile, tooLarge } from './source'

export interface ReadOptions extends Partial<Choices> {
  /** Reads a local file that another refers to. Without it, references reach only the given files. */
  readFile?: (path: string) => ThemeFile['content'] | undefined
}

const URL_REFERENCE = /^([a-z][a-z\d+.-]*:|\/\/)/i

/** JSON opens with a brace and a key, or with a list; `[data-theme]` and `{` alone do not make it so. */
export function looksLikeJson(text: string): boolean {
  let rest = text.trimStart()
  while (/^\/[/*]/.test(rest)) {
    const close = rest[1] === '*' ? '*/' : '\n'
    const end = rest.indexOf(close, 2)
    rest = end < 0 ? '' : rest.slice(end + close.length).trimStart()
  }
  return /^(\{(?!\s*--)|\[\s*[[\]{"\d/])/.test(rest)
}

function createFileSet(
  files: ThemeFile[],
  { readFile }: ReadOptions,
): { given: Source[]; open: ReadContext['open'] } {
  const opened = new Map<string, Source>()
  let bytes = 0
  function add(name: string, content: ThemeFile['content']): Source {
    bytes += typeof content === 'string' ? Buffer.byteLength(content) : content.length
    if (bytes > MAX_BYTES) throw tooLarge(name)
    const source = decode({ name, content })
    opened.set(name, source)
    return source
  }
  const given = files.map(({ name, content }) => add(posix.normalize(name.replaceAll('\\', '/')), content))

  return {
    given,
    open(reference, from) {
      if (URL_REFERENCE.test(reference)) return
      const path = posix.join(posix.dirname(from.name), reference)
      if (opened.has(path)) return opened.get(path)
      const content = readFile?.(path)
      if (content !== undefined) return add(path, content)
      // Files dropped on a page have lost their folders.
      const namesakes = given.filter((other) => other !== from && other.name === posix.basename(path))
      return namesakes.length === 1 ? namesakes[0] : undefined
    },
  }
}

/** Tells the format from the content and hands the files to its reader. */
export function readThemeFiles(
  files: ThemeFile[],
  options: ReadOptions = {},
  offer: ReadContext['offer'] = () => {},
): ReadResult {
  const { given, open } = createFileSet(files, options)
  const context = { select: options.select ?? [], light: options.light, dark: options.dark, open, offer }
  if (!given.length) throw new ImportError('No file to import.')
  const empty = given.find(({ text }) => !text.trim())
  if (empty) throw new ImportError('The file is empty.', { file: empty.name })

  const stylesheets = given.filter(({ text }) => !looksLikeJson(text))
  if (stylesheets.length === given.length) return readCss(given, context)
  if (stylesheets[0]) {
    throw new ImportError('This is CSS and other files are JSON. Import one kind at a time.', {
      file: stylesheets[0].name,
    })
  }
  const documents = given.map(parseJson)
  const registry = documents.find(({ root }) => isRegistry(root))
  if (!registry) return readDesignTokens(documents, context)
  if (documents.length === 1) return readRegistry(registry, context)
  throw new ImportError('A registry item is a whole brand. Import it on its own.', {
    file: registry.source.name,
  })
}
