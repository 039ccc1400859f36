import { StoreError } from 'next-tincture/store'
import { printSetupLink } from '@/app/studio/printed-links'
import { recordSocketAddresses } from '@/lib/http/client-address'
import { exitWith } from '@/lib/settings/load'
import { messageOf } from '@/lib/shared/errors'
import { store } from '@/theme.config'

const RETRY_MS = 2000

/** A database that is only down may come back, so the server goes on and this tries again until it has. */
async function prepareDatabase(isRetry = false): Promise<void> {
  try {
    await store.verify()
    await printSetupLink()
  } catch (error) {
    const code = error instanceof StoreError ? error.code : undefined
    // The store has logged the damage, and the tenants that can be read are still worth serving.
    if (code === 'corrupt') return
    if (code !== 'unavailable') exitWith(error)
    if (!isRetry) console.error(`[tincture] ${messageOf(error)}`)
    setTimeout(() => prepareDatabase(true), RETRY_MS).unref()
  }
}

/** Runs before the first request is served. */
export async function start(): Promise<void> {
  recordSocketAddresses()
  await prepareDatabase()
}
