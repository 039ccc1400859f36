import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decompress } from 'woff2-encoder'
import { HttpError } from '../../../../http/respond'
import { faceFromName } from './describe'
import { readFont } from './read'

const shipped = (name, style = 'normal') =>
  readFileSync(`node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`)
const font = shipped('space-grotesk')
const woff = readFileSync('node_modules/@fontsource/poppins/files/poppins-latin-700-italic.woff')
const ttf = Buffer.from(
  await decompress(
    readFileSync('node_modules/@fontsource-variable/oxanium/files/oxanium-latin-wght-normal.woff2'),
  ),
)

function changed(original, change) {
  const copy = Buffer.from(original)
  change(copy)
  return copy
}

test.each([
  ['inter', 'italic', 'Inter', '100 900'],
  ['fraunces', 'normal', 'Fraunces', '100 900'],
  ['space-grotesk', 'normal', 'Space Grotesk', '300 700'],
])('%s describes itself', async (name, style, family, weight) => {
  const bytes = shipped(name, style)
  expect(await readFont(bytes, 'Other-Bold.woff2')).toMatchObject({ family, weight, style, bytes })
})

test.each([
  ['latin', 'aé', 'łЖ'],
  ['latin-ext', 'łŠ', 'éЖ'],
  ['cyrillic', 'Ж', 'éł'],
])('the range of the subset %s has %s, and not %s', async (subset, has, lacks) => {
  const file = readFileSync(`node_modules/@fontsource-variable/inter/files/inter-${subset}-wght-normal.woff2`)
  const { unicodeRange } = await readFont(file, '')
  const covered = new RegExp(`[${unicodeRange.replace(/(?:U\+)?([\dA-F]+),?/g, '\\u{$1}')}]`, 'gu')
  expect((has + lacks).match(covered).join('')).toBe(has)
})

test.each([
  ['a WOFF', woff, { family: 'Poppins', weight: '700', style: 'italic' }],
  ['a variable TTF', ttf, { family: 'Oxanium', weight: '200 800', style: 'normal' }],
  ["a TTF with Apple's signature", changed(ttf, (bytes) => bytes.write('true')), { family: 'Oxanium' }],
])('%s becomes a smaller WOFF2, whatever its name', async (_, upload, face) => {
  const { bytes, ...described } = await readFont(upload, 'font.png')
  expect(described).toMatchObject(face)
  expect(bytes.toString('latin1', 0, 4)).toBe('wOF2')
  expect(bytes.length).toBeLessThan(upload.length)
  expect((await decompress(bytes)).length).toBeGreaterThan(bytes.length)
})

test.each([
  ['AcmeSans-ExtraBoldItalic.woff2', 'Acme Sans', '800', 'italic'],
  ['black_forest-300.woff2', 'black forest', '300', 'normal'],
  ['"};<b>.woff2', 'b', '400', 'normal'],
  ['', 'Uploaded font', '400', 'normal'],
])('the name %j stands in for what a font leaves out', (name, family, weight, style) => {
  expect(faceFromName(name)).toEqual({ family, weight, style })
})

/** The place of a table's entry in the directory of a TTF or WOFF. */
const entryOf = (bytes, tag) => bytes.indexOf(tag, 12, 'latin1')
const withWoffLength = (length) =>
  changed(woff, (bytes) => bytes.writeUInt32BE(length, entryOf(bytes, 'glyf') + 12))

test.each([
  ['text', Buffer.from('hello'), 'font-unknown-format'],
  ['an empty file', Buffer.alloc(0), 'font-unknown-format'],
  ['a collection', changed(ttf, (bytes) => bytes.write('ttcf')), 'font-collection'],
  ['a WOFF2 collection', changed(font, (bytes) => bytes.write('ttcf', 4)), 'font-collection'],
  ['a cut WOFF2', font.subarray(0, 9000), 'font-damaged'],
  ['a cut WOFF', woff.subarray(0, 5000), 'font-damaged'],
  ['a cut TTF', ttf.subarray(0, 9000), 'font-damaged'],
  ['a signature alone', Buffer.from('OTTO'), 'font-damaged'],
  ['no tables', changed(font, (bytes) => bytes.writeUInt16BE(0, 12)), 'font-incomplete'],
  [
    'a TTF with no OS/2',
    changed(ttf, (bytes) => bytes.write('OS/3', entryOf(bytes, 'OS/2'))),
    'font-incomplete',
  ],
  ['spoilt data', changed(font, (bytes) => bytes.fill(0, 200)), 'font-damaged'],
  [
    'spoilt glyphs',
    changed(ttf, (bytes) => bytes.writeUInt32BE(8, entryOf(bytes, 'glyf') + 12)),
    'font-damaged',
  ],
  ['a WOFF that unpacks past the limit', withWoffLength(5e6), 'font-unpacks-too-large'],
  ['a WOFF that unpacks to more than it says', withWoffLength(100), 'font-damaged'],
])('refuses %s', async (_, bytes, code) => {
  await expect(readFont(bytes, '')).rejects.toMatchObject({ details: { code } })
})

test.each([
  ['WOFF2', font, 100],
  ['WOFF', woff, 10],
  ['TTF', ttf, 10],
])("any damage to a %s's header or directory is read or refused", (_, original, numRuns) =>
  fc.assert(
    fc.asyncProperty(fc.nat(130), fc.nat(255), (at, byte) =>
      readFont(
        changed(original, (bytes) => (bytes[at] = byte)),
        '',
      ).then(
        ({ family }) => void expect(family).toMatch(/^[\p{L}\p{N} ._-]{1,64}$/u),
        (error) => void expect(error).toBeInstanceOf(HttpError),
      ),
    ),
    { numRuns },
  ),
)
