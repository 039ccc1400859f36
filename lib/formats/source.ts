import { NamedError } from '../shared/errors'
import type { ImportErrorDetail } from './messages'

export const MAX_BYTES = 10 * 1024 * 1024
export const MAX_DEPTH = 64
/** Parsed, a rule or a value takes far more memory than its text, so their number has a limit of its own. */
export const MAX_ITEMS = 200_000

export interface ThemeFile {
  /** A path with forward slashes. References to other files are relative to it. */
  name: string
  content: string | Uint8Array
}

/** A file as text, with `\n` line ends and no byte-order mark. */
export interface Source {
  name: string
  text: string
}

export interface SourceLocation {
  file: string
  line?: number
}

/** Things of one kind that the files hold several of. */
export interface Alternatives {
  /** The kind: `theme`, `file`, `brand`, `registry item`, or a modifier's name. */
  of: string
  /** What `select` can take. */
  select: string[]
  /** What `light` and `dark` can take. */
  schemes: string[]
}

/** A theme file cannot be read, or leaves a choice open. The message starts with the file and line. */
export class ImportError extends NamedError {
  static override readonly id = 'ImportError'
  /** Where no name was recognised, or a token cannot be used: the colours that `map` could choose from. */
  candidates?: { path: string; color?: string }[]
  /** The choices that were found before the import stopped. */
  alternatives?: Alternatives[]

  readonly location?: SourceLocation
  readonly code: ImportErrorDetail['code']
  /** What `message` says, as values, for a caller that words it for itself. */
  readonly data: ImportErrorDetail['data']

  constructor(
    reason: string,
    location?: SourceLocation,
    { code, data }: ImportErrorDetail = { code: 'invalid-file', data: {} },
  ) {
    super(location ? `${formatLocation(location)}: ${reason}` : reason)
    this.location = location && { file: location.file, line: location.line }
    this.code = code
    this.data = data
  }

  /** After `instanceof`, testing `code` narrows `data`. */
  static override [Symbol.hasInstance](value: unknown): value is ImportError & ImportErrorDetail {
    return super[Symbol.hasInstance](value)
  }
}

export function formatLocation({ file, line }: SourceLocation): string {
  return line ? `${file}:${line}` : file
}

/** References to URLs are never opened. */
export function isUrl(reference: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(reference)
}

export function overLimit(reason: string, location: SourceLocation, limit: number): ImportError {
  return new ImportError(reason, location, { code: 'over-limit', data: { limit } })
}

export function tooLarge(file: string): ImportError {
  return overLimit(`An import may read at most ${MAX_BYTES / 1024 / 1024} MB in all.`, { file }, MAX_BYTES)
}

export function tooDeep(location: SourceLocation): ImportError {
  return overLimit(`Nested more than ${MAX_DEPTH} levels deep.`, location, MAX_DEPTH)
}

const MAX_EXPANDED_LENGTH = 30_000_000

/** References can make a small file's values far larger than itself. The function returned adds up their lengths. */
export function createLengthGuard(): (value: unknown, location: SourceLocation) => void {
  let total = 0
  return (value, location) => {
    if (typeof value === 'string' && (total += value.length) > MAX_EXPANDED_LENGTH)
      throw overLimit(
        'With references followed, the values come to more than 30 MB.',
        location,
        MAX_EXPANDED_LENGTH,
      )
  }
}

/** About how many rules and values a file holds, counted by their punctuation before anything is parsed. */
export function countItems(text: string, isJson: boolean): number {
  const mark = isJson ? /[,[{]/g : /[:{@]|\/[*/]/g
  let count = 0
  while (count <= MAX_ITEMS && mark.test(text)) count++
  return count
}

/** By the byte-order mark, else by the zero byte that UTF-16 puts beside the first ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    // What is not UTF-8 was most likely saved by an older Windows editor.
    return new TextDecoder(encoding === 'utf-8' ? 'windows-1252' : encoding).decode(bytes)
  }
}

/** What a web page or a word processor leaves between words, and the strings in which it may be meant. */
const ODD_SPACES = /"[^"\n]{0,2000}"|'[^'\n]{0,2000}'|[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000]/g

export function decode({ name, content }: ThemeFile): Source {
  if (content.length > MAX_BYTES) throw tooLarge(name)
  const text = typeof content === 'string' ? content : decodeBytes(content)
  if (text.includes('\0'))
    throw new ImportError('This is not a text file in UTF-8 or UTF-16.', { file: name })
  // \x1a is the end-of-file mark that DOS tools leave.
  const plain = text
    .replace(/^\ufeff+|\x1a$/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(ODD_SPACES, (found) => (/^["']/.test(found) ? found : /\s/.test(found) ? ' ' : ''))
  // Text copied from a chat or a README often keeps its code fence. It is blanked, so that line numbers stay right.
  return { name, text: /^\s*```/.test(plain) ? plain.replace(/^[ \t]*```.*$/gm, '') : plain }
}
