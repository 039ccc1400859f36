import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HttpError } from '../../../http/respond'
import { faceFromName, readFont } from './font'

const shipped = (name, style = 'normal') =>
  readFileSync(`node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`)
const font = shipped('space-grotesk')

function changed(change) {
  const copy = Buffer.from(font)
  change(copy)
  return copy
}

test.each([
  ['inter', 'italic', 'Inter', '100 900'],
  ['fraunces', 'normal', 'Fraunces', '100 900'],
  ['space-grotesk', 'normal', 'Space Grotesk', '300 700'],
])('%s describes itself', async (name, style, family, weight) => {
  expect(await readFont(shipped(name, style), 'Other-Bold.woff2')).toEqual({ family, weight, style })
})

test.each([
  ['AcmeSans-ExtraBoldItalic.woff2', 'Acme Sans', '800', 'italic'],
  ['black_forest-300.woff2', 'black forest', '300', 'normal'],
  ['"};<b>.woff2', 'b', '400', 'normal'],
  ['', 'Uploaded font', '400', 'normal'],
])('the name %j stands in for what a font leaves out', (name, family, weight, style) => {
  expect(faceFromName(name)).toEqual({ family, weight, style })
})

test.each([
  ['text', Buffer.from('hello'), 'not a WOFF2 font'],
  ['a WOFF', changed((bytes) => bytes.write('wOFF')), 'Convert it'],
  ['a cut file', font.subarray(0, 9000), 'not as long as'],
  ['no tables', changed((bytes) => bytes.writeUInt16BE(0, 12)), 'no cmap table'],
  ['spoilt data', changed((bytes) => bytes.fill(0, 200)), 'does not match'],
])('refuses %s', async (_, bytes, message) => {
  await expect(readFont(bytes, '')).rejects.toThrow(message)
})

test('any damage to the header or directory is read or refused', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(130), fc.nat(255), (at, byte) =>
      readFont(
        changed((bytes) => (bytes[at] = byte)),
        '',
      ).then(
        ({ family }) => void expect(family).toMatch(/^[\p{L}\p{N} ._-]{1,64}$/u),
        (error) => void expect(error).toBeInstanceOf(HttpError),
      ),
    ),
  ))
