import sharp, { type Metadata } from 'sharp'
import { invalidLogo, logoTooLarge } from './logo-messages'
import { type Pixels, readPixels, type Region } from './pixels'

/** A plain PNG or JPEG is scaled down a few rows at a time. Any other image is held whole in memory. */
const MAX_MEGAPIXELS = { streamed: 100, whole: 25 }
const MAX_SIDE = 16_384
/** Margins are trimmed at this size, so that small artwork on a large canvas is still sharp afterwards. */
const WORKING_SIDE = 2000
/** Sharp enough for any header or icon, and under 2 MB as a PNG even if it is all noise. */
const STORED_SIZE = { width: 1000, height: 500, fit: 'inside', withoutEnlargement: true } as const

const SIGNATURES = {
  png: /^\x89PNG\r\n\x1a\n/,
  jpeg: /^\xff\xd8\xff/,
  webp: /^RIFF.{4}WEBP/s,
  gif: /^GIF8[79]a/,
  avif: /^\0\0..ftyp(.{4}){0,8}avi[fs]/s,
}

/** sharp would read many more formats, and an SVG that nothing has cleaned. */
export function rasterFormat(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 48)
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}

function damaged(): never {
  throw invalidLogo('logo-damaged')
}

/** Reads the header only, so nothing large is decoded. */
const readHeader = (image: Buffer): Promise<Metadata> =>
  sharp(image, { limitInputPixels: false }).metadata().catch(damaged)

export async function checkEmbeddedImages(images: Buffer[]): Promise<void> {
  let pixels = 0
  for (const image of images) {
    const { width, height } = await readHeader(image)
    pixels += width * height
    if (pixels > MAX_MEGAPIXELS.whole * 1e6)
      throw logoTooLarge('svg-too-many-pixels', { megapixels: MAX_MEGAPIXELS.whole })
  }
}

/** Upright and in sRGB. Of an animation, the first frame. */
export async function decodeRaster(bytes: Buffer, side = WORKING_SIDE): Promise<Pixels> {
  const { width, height, format, isProgressive } = await readHeader(bytes)
  const isStreamed = (format === 'png' || format === 'jpeg') && !isProgressive
  const megapixels = MAX_MEGAPIXELS[isStreamed ? 'streamed' : 'whole']
  if (width * height > megapixels * 1e6)
    throw logoTooLarge('logo-too-many-pixels', { megapixels, width, height })
  if (Math.max(width, height) > MAX_SIDE)
    throw logoTooLarge('logo-too-long', { limit: MAX_SIDE, width, height })
  const size = { width: side, height: side, fit: 'inside', withoutEnlargement: true } as const
  // Turned after it is scaled down, since turning holds the whole image.
  return readPixels(sharp(bytes, { failOn: 'error' }).resize(size).rotate()).catch(damaged)
}

export function toStoredPng({ data, width, height }: Pixels, region: Region): Promise<Buffer> {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .extract(region)
    .resize(STORED_SIZE)
    .png()
    .toBuffer()
}
