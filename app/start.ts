import { StoreError } from 'next-tincture/store'
import { printSetupLink } from '@/app/studio/printed-links'
import { recordSocketAddresses } from '@/lib/http/client-address'
import { store } from '@/theme.config'

const RETRY_MS = 2000

/** A database that is only down may come back, so the server goes on and this tries again until it has. */
async function prepareDatabase(isRetry = false): Promise<void> {
  try {
    await store.check()
    await printSetupLink()
  } catch (error) {
    if (!(error instanceof StoreError)) throw error
    const isDown = error.code === 'unavailable'
    if (!isDown || !isRetry) console.error(`[tincture] ${error.message}`)
    if (!isDown) process.exit(1)
    setTimeout(() => prepareDatabase(true).catch(console.error), RETRY_MS).unref()
  }
}

/** Runs before the first request is served. */
export async function start(): Promise<void> {
  recordSocketAddresses()
  await prepareDatabase()
}
