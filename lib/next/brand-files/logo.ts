import type { Logo } from '../../tokens/css'
import type { EmbeddedLogo } from './icons'

export type ReadAsset = (path: string) => Promise<{ type: string; bytes: Uint8Array } | undefined>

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
  if (!type) return
  const read = process.getBuiltinModule('node:fs/promises').readFile
  return read(/* turbopackIgnore: true */ `public${pathname}`).then(
    (bytes) => ({ type, bytes }),
    () => undefined,
  )
}

/** A logo on another origin is never fetched: a tenant must not be able to aim the server at a URL. */
export async function embedLogo(
  logo: Logo | undefined,
  readAsset?: ReadAsset,
): Promise<EmbeddedLogo | undefined> {
  async function embed(url: string | undefined): Promise<string | undefined> {
    if (!url?.startsWith('/')) return url?.startsWith('data:') ? url : undefined
    const asset = (await readAsset?.(url)) ?? (await readPublicFile(url))
    return asset && `data:${asset.type};base64,${Buffer.from(asset.bytes).toString('base64')}`
  }
  const [light, dark] = await Promise.all([embed(logo?.light), embed(logo?.dark)])
  return light ? { light, dark: dark ?? light } : undefined
}
