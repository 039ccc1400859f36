import { type Drawing, drawImage } from '../../shared/draw-image'
import { createLru } from '../../shared/lru'
import type { Scheme } from '../../tokens/schema'
import { type ImageFile, toDataUrl } from './data-url'

export type ReadAsset = (path: string) => Promise<ImageFile | undefined>

const IMAGE_TYPES = new Map([
  ['svg', 'image/svg+xml'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['webp', 'image/webp'],
])

const readPublicFile: ReadAsset = async (path) => {
  // Parsing removes every "..", and getBuiltinModule keeps Node out of an Edge page's bundle.
  const { pathname } = new URL(path, 'http://localhost')
  const type = IMAGE_TYPES.get(pathname.split('.').at(-1)!.toLowerCase())
  const read = process.getBuiltinModule?.('node:fs/promises').readFile
  if (!type || !read) return
  return read(/* turbopackIgnore: true */ `public${pathname}`).then(
    (bytes) => ({ type, bytes }),
    () => undefined,
  )
}

/** An image on another origin is never fetched: a tenant must not be able to aim the server at a URL. */
export async function readImage(url: string, readAsset?: ReadAsset): Promise<ImageFile | undefined> {
  if (url.startsWith('/')) return (await readAsset?.(url)) ?? readPublicFile(url)
  const [start, type] = /^data:([^;]+);base64,/.exec(url) ?? []
  return start && type ? { type, bytes: Buffer.from(url.slice(start.length), 'base64') } : undefined
}

const DRAWN_SIZE = { width: 1024, height: 512 }
/** By scheme and data URL. Promises, so that requests which arrive together share one process. */
const drawings = createLru<Promise<Drawing>>(16e6)
/** A drawing's share of the cache, beside its key. */
const TYPICAL_PNG_BYTES = 200_000
let lastDrawing: Promise<unknown> = Promise.resolve()

async function inScheme({ type, bytes }: ImageFile, scheme: Scheme): Promise<string | Uint8Array> {
  if (type !== 'image/svg+xml') return bytes
  const { flattenSvg } = await import('../../svg/flatten')
  const text = new TextDecoder().decode(bytes)
  const flat = flattenSvg(text, scheme)
  // A file that needs nothing may be in another encoding.
  return flat === text ? bytes : flat
}

/**
 * A data URL that is cheap for `ImageResponse`, which works on the server's thread and would hold up every visitor
 * with a heavy SVG. Images are drawn one at a time. Undefined for one that cannot be drawn, or takes too long.
 */
export async function toPlainImage(file: ImageFile, scheme: Scheme): Promise<string | undefined> {
  const url = toDataUrl(file)
  let drawing = drawings.get(scheme + url)
  if (!drawing) {
    drawing = lastDrawing = lastDrawing
      .then(async () => drawImage(await inScheme(file, scheme), DRAWN_SIZE))
      .catch((): Drawing => ({ failure: 'no-sharp' }))
    drawings.set(scheme + url, drawing, url.length + TYPICAL_PNG_BYTES)
  }
  const result = await drawing
  if ('png' in result) return toDataUrl({ type: 'image/png', bytes: result.png })
  // Where there is no sharp or no second process, ImageResponse gets the file as it is.
  return result.failure === 'no-sharp' ? url : undefined
}
