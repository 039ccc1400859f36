import type { Store } from 'next-tincture/store'
import { store } from '@/theme.config'

type Asset = NonNullable<Awaited<ReturnType<Store['getAsset']>>>

const MAX_BYTES = 32 * 1024 * 1024
const lastRead = new Map<string, Asset>()
let bytes = 0

function remember(path: string, asset: Asset | undefined): void {
  const forget = (key: string): void => {
    bytes -= lastRead.get(key)?.bytes.length ?? 0
    lastRead.delete(key)
  }
  forget(path)
  if (!asset) return
  lastRead.set(path, asset)
  bytes += asset.bytes.length
  while (bytes > MAX_BYTES) forget(lastRead.keys().next().value!)
}

/** A logo or font from the store. While the database is down, one that was read lately is still served. */
export async function readAsset(path: string): Promise<Asset | undefined> {
  try {
    const asset = await store.getAsset(path)
    remember(path, asset)
    return asset
  } catch (error) {
    if (!lastRead.has(path)) throw error
    return lastRead.get(path)
  }
}
