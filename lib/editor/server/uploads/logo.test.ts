import { randomBytes } from 'node:crypto'
import { crc32 } from 'node:zlib'
import sharp from 'sharp'
import { expect, test } from 'vitest'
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
  expect((await readLogo(await draw(content).png().toBuffer())).colors).toEqual(colors)
})

test.each(['png', 'jpeg', 'webp', 'gif', 'avif'])(
  '%s is stored as a PNG, and refused when cut short',
  async (format) => {
    const bytes = await draw(ground('#fff') + disc('#e11d48'))
      .toFormat(format)
      .toBuffer()
    const logo = await readLogo(bytes)
    expect(await sharp(logo.bytes).metadata()).toMatchObject({
      format: 'png',
      width: expect.closeTo(312, -1),
    })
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

/** A PNG's header alone, so that a refusal cannot have come from decoding it. */
async function headerOf(width, height, progressive) {
  const png = await blank(8, 8).png({ progressive }).toBuffer()
  png.writeUInt32BE(width, 16)
  png.writeUInt32BE(height, 20)
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
  return png
}

test.each([
  [10_001, 10_000, false, { code: 'logo-too-many-pixels', data: { megapixels: 100, width: 10_001 } }],
  [5001, 5000, true, { code: 'logo-too-many-pixels', data: { megapixels: 25 } }],
  [90_000, 10, false, { code: 'logo-too-long' }],
])('%i × %i, interlaced %s, is refused from its header', async (width, height, progressive, details) => {
  await expect(readLogo(await headerOf(width, height, progressive))).rejects.toMatchObject({ details })
})

test("an SVG's embedded images are held to a limit too", async () => {
  const href = `data:image/png;base64,${(await headerOf(5001, 5000, false)).toString('base64')}`
  await expect(readLogo(Buffer.from(svg(`<image href="${href}"/>`)))).rejects.toThrow('25 megapixels')
})

test('a wordmark on a clear canvas of 4500 × 4500 is trimmed, and stays sharp', async () => {
  const margins = { top: 2000, bottom: 2050, left: 1125, right: 1125, background: '#0000' }
  const logo = await readLogo(await blank(2250, 450).ensureAlpha().extend(margins).png().toBuffer())
  expect(logo).toMatchObject({ aspectRatio: expect.closeTo(5, 0), colors: ['#0f766e'], notes: [] })
  expect((await sharp(logo.bytes).metadata()).width).toBe(1000)
})

const BAR = '<rect x="10%" y="40%" width="80%" height="20%" fill="#0f766e"/>'

test('an SVG is trimmed to its artwork, with lengths in percent as they were', async () => {
  const { bytes, aspectRatio } = await readLogo(Buffer.from(svg(BAR)))
  expect(aspectRatio).toBeCloseTo(4, 0)
  expect((await sharp(bytes).stats()).channels[3].mean).toBeGreaterThan(245)
})

test.each([
  ['an SVG', async () => Buffer.from(svg(ground('#fff') + BAR))],
  [
    'a JPEG',
    () =>
      draw(ground('#fdfdfa') + BAR)
        .jpeg()
        .toBuffer(),
  ],
])('the white box of %s is cut down to a margin, and noted', async (_, make) => {
  expect(await readLogo(await make())).toMatchObject({
    aspectRatio: expect.closeTo(86 / 26, 0),
    notes: [{ code: 'logo-white-box' }],
  })
})

test.each([
  ['white artwork', BAR.replace('#0f766e', '#fff'), 4],
  ['a coloured tile', ground('#2563eb') + BAR.replace('#0f766e', '#fff'), 1],
])('%s is not taken for a margin', async (_, content, ratio) => {
  const logo = await readLogo(await draw(content).png().toBuffer())
  expect(logo).toMatchObject({ aspectRatio: ratio, notes: [] })
})

test.each(['', 'fill="none"'])(
  'an SVG whose colour is a variable has that colour, with %j on its root',
  async (root) => {
    const content = `<style>:root{--mark:#e11d48}</style>${disc('var(--mark)')}`
    expect((await readLogo(Buffer.from(svg(content, `viewBox="0 0 100 100" ${root}`)))).colors).toEqual([
      '#e11d48',
    ])
  },
)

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
