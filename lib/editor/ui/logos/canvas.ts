import type { Scheme } from '../../../tokens/schema'
import type { Bitmap } from '../../model/logos/ink'

/** Four times a header's logo: fine enough to keep letters apart, and too coarse for a hairline to count. */
export const SAMPLE_SIZE = { width: 512, height: 128 }
/** The largest image that the server stores. */
export const FULL_SIZE = { width: 1000, height: 500 }

/** Rejects for a file that does not load, or is on an origin that sends no CORS headers. */
export async function loadBitmap(url: string, scheme: Scheme, box: typeof SAMPLE_SIZE): Promise<Bitmap> {
  const image = new Image()
  image.crossOrigin = 'anonymous'
  image.src = url
  await image.decode()
  const scale = Math.min(box.width / image.naturalWidth, box.height / image.naturalHeight)
  const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) =>
    Math.ceil(side * scale),
  ) as [number, number]
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!
  context.imageSmoothingQuality = 'high'
  // An SVG's own `prefers-color-scheme` rules follow the scheme of its element, which has one only in the page.
  Object.assign(image.style, { colorScheme: scheme, position: 'fixed', visibility: 'hidden' })
  document.body.append(image)
  getComputedStyle(image).getPropertyValue('color-scheme')
  context.drawImage(image, 0, 0, width, height)
  image.remove()
  return context.getImageData(0, 0, width, height)
}

export function toPng({ data, width, height }: Bitmap): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d')!
  const pixels = context.createImageData(width, height)
  pixels.data.set(data)
  context.putImageData(pixels, 0, 0)
  return canvas.convertToBlob()
}
