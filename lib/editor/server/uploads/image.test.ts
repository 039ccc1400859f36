import sharp from 'sharp'
import { expect, test } from 'vitest'
import { readImage } from './image'
import { SQUARE, svg } from './testing/svgs'

/** Smooth shapes with grain, as a camera gives. The grain is the same on every run. */
function photograph(width, height) {
  let seed = 1
  const data = Buffer.alloc(width * height * 3).map((_, at) => {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)]
    seed = (seed * 48_271) % 2_147_483_647
    return 120 + 60 * Math.sin(x / 41 + (at % 3)) + 40 * Math.cos((x * y) / 9000) + (seed % 17)
  })
  return sharp(data, { raw: { width, height, channels: 3 } })
}
const blank = (width, height, background = '#0f766e') =>
  sharp({ create: { width, height, channels: 4, background } })

test.each([
  ['a JPEG', (image) => image.jpeg()],
  ['a JPEG that is already rough', (image) => image.jpeg({ quality: 15, mozjpeg: true })],
  ['a WebP', (image) => image.webp({ quality: 50 })],
  ['a PNG', (image) => image.png()],
])('a photograph in %s does not grow, and keeps its size', async (_, encode) => {
  const upload = await encode(photograph(700, 400)).toBuffer()
  const { type, bytes } = await readImage(upload)
  expect(bytes.length).toBeLessThanOrEqual(upload.length)
  expect(type).toBe('image/webp')
  expect(await sharp(bytes).metadata()).toMatchObject({ format: 'webp', width: 700, height: 400 })
})

test("a phone's picture is turned upright and scaled down, and loses its metadata", async () => {
  const upload = await blank(4000, 500).withMetadata({ orientation: 6 }).jpeg().toBuffer()
  const metadata = await sharp((await readImage(upload)).bytes).metadata()
  expect(metadata).toMatchObject({ width: 320, height: 2560 })
  expect(metadata.exif).toBeUndefined()
})

test('a pattern keeps its transparent margin and its exact pixels', async () => {
  const upload = await blank(20, 20).extend({ left: 20, background: '#0000' }).png().toBuffer()
  const pixelsOf = (file) => sharp(file).flatten().raw().toBuffer()
  expect(await pixelsOf((await readImage(upload)).bytes)).toEqual(await pixelsOf(upload))
})

test('an SVG is cleaned as a logo is', async () => {
  const { type, bytes, notes } = await readImage(
    Buffer.from(svg(`${SQUARE}<script>a()</script><image href="a.png"/>`)),
  )
  expect(type).toBe('image/svg+xml')
  expect(String(bytes)).not.toMatch(/script|a\.png/)
  expect(notes).toMatchObject([{ code: 'svg-removed-links' }])
})

test.each([
  ['logo-empty', async () => Buffer.alloc(0)],
  ['logo-not-an-image', async () => Buffer.from('<html></html>')],
  ['logo-not-an-image', async () => Buffer.alloc(3e6)],
  ['logo-damaged', async () => (await photograph(300, 300).jpeg().toBuffer()).subarray(0, 2000)],
  ['logo-transparent', () => blank(9, 9, '#0000').png().toBuffer()],
  ['logo-too-long', () => blank(17_000, 1).png().toBuffer()],
])('a bad file is refused as %s', async (code, make) => {
  await expect(readImage(await make())).rejects.toMatchObject({ details: { code } })
})
