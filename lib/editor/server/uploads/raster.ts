import sharp from 'sharp'
import { tooLarge, invalidFile } from './errors'

const MAX_PIXELS = 16_000_000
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
  throw invalidFile('The image is damaged or cut short. Export it again.')
}

/** Reads headers only, so nothing large is ever decoded. */
export async function checkPixels(images: Buffer[], subject: string): Promise<void> {
  let pixels = 0
  for (const image of images) {
    const { width, height } = await sharp(image, { limitInputPixels: false }).metadata().catch(damaged)
    pixels += width * height
    if (pixels > MAX_PIXELS)
      throw tooLarge(
        `${subject} over the limit of 16 megapixels${images.length > 1 ? ' in all' : `, at ${width} × ${height}`}.`,
      )
  }
}

/** Upright, in sRGB and without metadata. Of an animation, the first frame. */
export async function toStoredPng(bytes: Buffer): Promise<Buffer> {
  await checkPixels([bytes], 'The image is')
  return sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: MAX_PIXELS })
    .resize(STORED_SIZE)
    .png()
    .toBuffer()
    .catch(damaged)
}
