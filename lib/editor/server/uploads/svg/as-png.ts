import type { Store } from 'next-tincture/store'
import { createLru } from '../../../../shared/lru'
import { renderSvg } from './render'

const MAX_CACHED = 32

/**
 * Reads assets with each SVG already drawn, by another process, as a PNG. For making icons: Next would draw the SVG
 * on the server's thread, where one with heavy filters holds up every visitor for seconds.
 */
export function withSvgAsPng(readAsset: Store['getAsset']): Store['getAsset'] {
  // Promises, so that requests which arrive together share one process.
  const drawn = createLru<Promise<Buffer | undefined>>(MAX_CACHED)

  return async (path) => {
    const asset = await readAsset(path)
    if (asset?.type !== 'image/svg+xml') return asset
    // With no logo, the icon shows the tenant's initial.
    const drawing = drawn.get(path) ?? renderSvg(asset.bytes).catch(() => void drawn.delete(path))
    drawn.set(path, drawing)
    const bytes = await drawing
    return bytes && { type: 'image/png', bytes }
  }
}
