import { StoreError } from 'next-tincture/store'
import { printSetupLink } from '@/app/studio/printed-links'
import { store } from '@/theme.config'

/** Migrates before the first request. A database that is only down may come back, so the server still starts. */
export async function start(): Promise<void> {
  try {
    await store.check()
    await printSetupLink()
  } catch (error) {
    if (!(error instanceof StoreError)) throw error
    console.error(`[tincture] ${error.message}`)
    if (error.code !== 'unavailable') process.exit(1)
  }
}
