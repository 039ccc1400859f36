import sharp, { type WebpOptions } from 'sharp'
import { HttpError } from '../../../http/respond'
import { UPLOAD_LIMIT } from '../../model/limits'
import type { LogoNote } from '../../model/protocol'
import { drawSvg } from './logo'
import { invalidLogo } from './logo-messages'
import type { Pixels } from './pixels'
import { decodeRaster, rasterFormat } from './raster'
import { writeSvg } from './svg/sanitize'

/** Enough to fill a large screen. */
const MAX_SIDE = 2560
/** A PNG or a GIF this small is a drawing or a pattern, whose edges a lossy copy would blur. */
const MAX_LOSSLESS_BYTES = 200 * 1024

type Attempt = [scale: number, options: WebpOptions]

/** From the best, for a file that is already compressed hard. Past a point, fewer pixels look better than rough ones. */
const ATTEMPTS: Attempt[] = [
  [1, { quality: 80 }],
  [1, { quality: 60 }],
  [1, { quality: 35 }],
  [1, { quality: 15 }],
  [0.7, { quality: 25 }],
  [0.5, { quality: 25 }],
  [0.25, { quality: 25 }],
]

function toWebp({ data, width, height }: Pixels, [scale, options]: Attempt): Promise<Buffer> {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .resize(Math.ceil(width * scale))
    .webp(options)
    .toBuffer()
}

/** Always encoded anew, which drops whatever else the file held, such as where a photograph was taken. */
async function readRaster(upload: Buffer, format: string): Promise<Buffer> {
  const pixels = await decodeRaster(upload, MAX_SIDE)
  if (!pixels.data.some((alpha, index) => index % 4 === 3 && alpha)) throw invalidLogo('logo-transparent')
  const isDrawing = (format === 'png' || format === 'gif') && upload.length <= MAX_LOSSLESS_BYTES
  const attempts: Attempt[] = isDrawing ? [[1, { lossless: true }], ...ATTEMPTS] : ATTEMPTS
  let smallest: Buffer | undefined
  for (const attempt of attempts) {
    const bytes = await toWebp(pixels, attempt)
    if (bytes.length <= Math.min(upload.length, UPLOAD_LIMIT.bytes)) return bytes
    if (!smallest || bytes.length < smallest.length) smallest = bytes
  }
  return smallest!
}

/** What to store for a photograph or a background. It is checked as a logo is, but never trimmed. */
export async function readImage(upload: Buffer): Promise<{ type: string; bytes: Buffer; notes: LogoNote[] }> {
  if (!upload.length) throw invalidLogo('logo-empty')
  const format = rasterFormat(upload)
  if (format) return { type: 'image/webp', bytes: await readRaster(upload, format), notes: [] }
  if (upload.length > UPLOAD_LIMIT.bytes)
    throw upload.includes('<svg')
      ? new HttpError('too-large', UPLOAD_LIMIT.message)
      : invalidLogo('logo-not-an-image')
  const { root, notes } = await drawSvg(upload)
  return { type: 'image/svg+xml', bytes: Buffer.from(writeSvg(root)), notes }
}
