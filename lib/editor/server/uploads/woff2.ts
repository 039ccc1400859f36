import { promisify } from 'node:util'
import { brotliDecompress } from 'node:zlib'
import { tooLarge, invalidFile } from './errors'

const HEADER_BYTES = 48
/** Browsers refuse a font that unpacks to more. */
const MAX_UNPACKED_BYTES = 30 * 1024 * 1024
const OWN_TAG = 63
/** The start of the format's list of tags, which a table names by position. */
const KNOWN_TAGS = [
  'cmap',
  'head',
  'hhea',
  'hmtx',
  'maxp',
  'name',
  'OS/2',
  'post',
  'cvt ',
  'fpgm',
  'glyf',
  'loca',
]
const FVAR = 47
const REQUIRED = ['cmap', 'head', 'hhea', 'hmtx', 'maxp']

function damaged(why: string): never {
  throw invalidFile(`The font is damaged: ${why}.`)
}

function checkHeader(bytes: Buffer): void {
  const signature = bytes.toString('latin1', 0, 4)
  if (signature !== 'wOF2') {
    const isFont = ['wOFF', 'OTTO', 'true', 'ttcf', '\0\x01\0\0'].includes(signature)
    throw invalidFile(
      isFont ? 'This font is not a WOFF2. Convert it to one first.' : 'This is not a WOFF2 font.',
    )
  }
  if (bytes.length < HEADER_BYTES || bytes.readUInt32BE(8) !== bytes.length)
    damaged('it is not as long as its header says')
  if (bytes.toString('latin1', 4, 8) === 'ttcf')
    throw invalidFile('This is a font collection. Upload one font at a time.')
}

function readDirectory(bytes: Buffer): { lengths: [tag: string, length: number][]; end: number } {
  let at = HEADER_BYTES
  const next = (): number => bytes[at++] ?? damaged('its table directory is cut short')
  function readLength(): number {
    for (let value = 0, count = 0; count < 5; count++) {
      const byte = next()
      value = value * 128 + (byte & 0x7f)
      if (byte < 0x80) return value
    }
    return damaged('a table has no valid length')
  }
  const lengths = Array.from({ length: bytes.readUInt16BE(12) }, (): [string, number] => {
    const flags = next()
    const index = flags & 0x3f
    const tag =
      index === OWN_TAG
        ? String.fromCharCode(next(), next(), next(), next())
        : (KNOWN_TAGS[index] ?? (index === FVAR ? 'fvar' : `#${index}`))
    const original = readLength()
    const isTransformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0)
    return [tag, isTransformed ? readLength() : original]
  })
  return { lengths, end: at }
}

/** A WOFF2's tables by tag, once its header, directory and compressed data agree with each other. */
export async function readTables(bytes: Buffer): Promise<Map<string, Buffer>> {
  checkHeader(bytes)
  const { lengths, end } = readDirectory(bytes)
  const missing = REQUIRED.find((tag) => !lengths.some(([one]) => one === tag))
  if (missing) damaged(`it has no ${missing} table`)
  const size = lengths.reduce((sum, [, length]) => sum + length, 0)
  if (size > MAX_UNPACKED_BYTES) throw tooLarge('The font unpacks to more than 30 MB.')

  const packed = bytes.subarray(end, end + bytes.readUInt32BE(20))
  const data = await promisify(brotliDecompress)(packed, { maxOutputLength: size + 1 }).catch(() => undefined)
  if (data?.length !== size) damaged('its data does not match its table directory')
  let at = 0
  return new Map(lengths.map(([tag, length]) => [tag, data.subarray(at, (at += length))]))
}
