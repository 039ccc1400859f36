import { readCoverage } from './coverage'
import { describeFont, type Face } from './describe'
import { collection, notAFont } from './errors'
import { readWoff2 } from './woff2'

const FORMATS = new Map<string, 'woff2' | 'woff' | 'sfnt' | 'collection'>([
  ['wOF2', 'woff2'],
  ['wOFF', 'woff'],
  ['\0\x01\0\0', 'sfnt'],
  ['true', 'sfnt'],
  ['OTTO', 'sfnt'],
  ['ttcf', 'collection'],
])

/** Checks a font, whatever its file is called, and returns it as a WOFF2 with its description. */
export async function readFont(
  upload: Buffer<ArrayBuffer>,
  fileName: string,
): Promise<Face & { unicodeRange?: string; bytes: Uint8Array<ArrayBuffer> }> {
  const format = FORMATS.get(upload.toString('latin1', 0, 4))
  if (!format) throw notAFont()
  if (format === 'collection') throw collection()
  const bytes = format === 'woff2' ? upload : await (await import('./convert')).toWoff2(upload, format)
  const tables = await readWoff2(bytes)
  return { ...describeFont(tables, fileName), unicodeRange: readCoverage(tables.get('cmap')!), bytes }
}
