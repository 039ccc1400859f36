import { type Store, StoreError } from 'next-tincture/store'
import type { RouteHandler } from '../http/guards'
import { createLru } from '../shared/lru'

type Asset = NonNullable<Awaited<ReturnType<Store['getAsset']>>>

const MAX_CACHED_BYTES = 32 * 1024 * 1024
const HEADERS = {
  'cache-control': 'public, max-age=31536000, immutable',
  'access-control-allow-origin': '*',
  // An SVG that is opened directly is a document, on the same origin as the studio.
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
}

const textResponse = (status: number, message: string): Response =>
  new Response(message, { status, headers: { 'cache-control': 'no-store' } })

/** Reads logos and fonts. While the database is down, those that were read lately are still served. */
export function createAssetReader(store: Store): Store['getAsset'] {
  const cache = createLru<Asset>(MAX_CACHED_BYTES)

  return async (path) => {
    try {
      const asset = await store.getAsset(path)
      if (asset) cache.set(path, asset, asset.bytes.length)
      else cache.delete(path)
      return asset
    } catch (error) {
      const cached = cache.get(path)
      if (!cached) throw error
      return cached
    }
  }
}

/** Serves `/assets/:name`. */
export function createAssetHandler(readAsset: Store['getAsset']): RouteHandler<{ name: string }> {
  return async (_request, { params }) => {
    try {
      const asset = await readAsset(`/assets/${(await params).name}`)
      if (!asset) return textResponse(404, 'No such asset.')
      return new Response(asset.bytes as BodyInit, { headers: { 'content-type': asset.type, ...HEADERS } })
    } catch (error) {
      if (error instanceof StoreError) return textResponse(503, 'The asset cannot be loaded just now.')
      throw error
    }
  }
}
