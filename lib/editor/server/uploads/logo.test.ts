import { randomBytes } from 'node:crypto'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { mainColors } from './colors'
import { readLogo } from './logo'
import { SQUARE, svg } from './testing/svgs'

const draw = (content) => sharp(Buffer.from(svg(content, 'width="400" height="400" viewBox="0 0 100 100"')))
const blank = (width, height) => sharp({ create: { width, height, channels: 3, background: '#0f766e' } })
const noise = (width, height) =>
  sharp(randomBytes(width * height * 4), { raw: { width, height, channels: 4 } })
const ground = (fill) => `<rect width="100" height="100" fill="${fill}"/>`
const disc = (fill, cx = 50, r = 30) => `<circle cx="${cx}" cy="50" r="${r}" fill="${fill}"/>`
const SEVEN = ['#e11d48', '#2563eb', '#16a34a', '#facc15', '#d946ef', '#22d3ee', '#7c2d12']

test.each([
  ['a flat colour exactly', disc('#e11d48'), ['#e11d48']],
  ['no blend where two colours meet', disc('#e11d48') + disc('#2563eb', 50, 15), ['#e11d48', '#2563eb']],
  ['no white ground', ground('#fff') + disc('#0f766e'), ['#0f766e']],
  ['no dark ground', ground('#111') + disc('#facc15'), ['#facc15']],
  ['a vivid tile', ground('#2563eb') + disc('#fff'), ['#2563eb', '#ffffff']],
  ['a small vivid mark before much grey', disc('#333') + disc('#f97316', 90, 5), ['#f97316', '#333333']],
  ['black for a black logo', ground('#fff') + disc('#000'), ['#000000']],
  [
    'hairlines',
    '<circle cx="50" cy="50" r="30" fill="none" stroke="#7c3aed" stroke-width=".5"/>',
    ['#7c3aed'],
  ],
  ['one of two near shades', disc('#e11d48') + disc('#e3204b', 50, 10), ['#e11d48']],
  [
    'five at most',
    SEVEN.map((fill, n) => `<rect x="${n * 14}" width="12" height="${90 - n * 9}" fill="${fill}"/>`).join(''),
    SEVEN.slice(0, 5),
  ],
])('colours: %s', async (_, content, colors) => {
  expect(await mainColors(await draw(content).png().toBuffer())).toEqual(colors)
})

test.each(['png', 'jpeg', 'webp', 'gif', 'avif'])(
  '%s is stored as a PNG, and refused when cut short',
  async (format) => {
    const bytes = await draw(ground('#fff') + disc('#e11d48'))
      .toFormat(format)
      .toBuffer()
    const logo = await readLogo(bytes)
    expect(await sharp(logo.bytes).metadata()).toMatchObject({ format: 'png', width: 400 })
    expect(logo.colors).toEqual([expect.stringMatching(/^#(df|e[0-3])1[b-f]4[5-9a]$/)])
    await expect(readLogo(bytes.subarray(0, bytes.length * 0.7))).rejects.toThrow('damaged or cut short')
  },
)

test('a photograph is turned upright, scaled down and loses its metadata', async () => {
  const photo = blank(4000, 2000)
    .withExif({ IFD0: { Copyright: 'private' } })
    .withMetadata({ orientation: 6 })
  const stored = await sharp((await readLogo(await photo.jpeg().toBuffer())).bytes).metadata()
  expect([stored.width, stored.height, stored.exif, stored.icc]).toEqual([250, 500, undefined, undefined])
})

test('the noisiest image still fits the store', async () => {
  const { bytes } = await readLogo(await noise(1000, 500).png().toBuffer())
  expect(bytes.length).toBeLessThan(2 * 1024 * 1024)
})

test('over 16 megapixels is refused from the header, inside an SVG too', async () => {
  const header = (await blank(4001, 4000).png().toBuffer()).subarray(0, 200)
  await expect(readLogo(header)).rejects.toThrow('16 megapixels, at 4001 × 4000')
  const embedding = svg(`<image href="data:image/png;base64,${header.toString('base64')}"/>`)
  await expect(readLogo(Buffer.from(embedding))).rejects.toThrow('16 megapixels')
})

test('an SVG stays one, whatever size it declares', async () => {
  const logo = await readLogo(
    Buffer.from(svg(SQUARE, 'width="900000" height="900000" viewBox="0 0 100 100"')),
  )
  expect(logo).toMatchObject({ type: 'image/svg+xml', colors: ['#e11d48'] })
})

test.each([
  ['nothing', async () => '', 'is empty'],
  ['a TIFF', () => blank(9, 9).tiff().toBuffer(), 'not an SVG, PNG'],
  ['a clear image', () => draw('').png().toBuffer(), 'wholly transparent'],
  [
    'an SVG of a linked image',
    async () => svg('<image width="9" height="9" href="a.png"/>'),
    'draws nothing',
  ],
])('refuses %s', async (_, make, message) => {
  await expect(readLogo(Buffer.from(await make()))).rejects.toThrow(message)
})
