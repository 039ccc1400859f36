import { StoreError } from 'next-tincture/store'
import { domains, verify } from '@/app/services'
import { printSetupLink } from '@/app/studio/printed-links'
import { recordSocketAddresses } from '@/lib/http/client-address'
import { exitWith } from '@/lib/settings/load'
import { messageOf } from '@/lib/shared/errors'
import { settings, store } from '@/theme.config'

const RETRY_MS = 2000
const DOMAIN_CHECK_MS = 15 * 60 * 1000

const report = (error: unknown): void => console.error(`[tincture] ${messageOf(error)}`)

/** A database that is only down may come back, so the server goes on and this tries again until it has. */
async function prepareDatabase(isRetry = false): Promise<void> {
  try {
    await verify()
    await printSetupLink()
  } catch (error) {
    const code = error instanceof StoreError ? error.code : undefined
    // The store has logged the damage, and the tenants that can be read are still worth serving.
    if (code === 'corrupt') return
    if (code !== 'unavailable') exitWith(error)
    if (!isRetry) report(error)
    setTimeout(() => prepareDatabase(true), RETRY_MS).unref()
  }
}

/** Runs before the first request is served. */
export async function start(): Promise<void> {
  recordSocketAddresses()
  // On a serverless host this is a visitor's cold start, so only a database that has to be set up is waited for.
  const canServe = settings.DATABASE_URL.startsWith('postgres') && (await store.isReady().catch(() => false))
  const preparing = prepareDatabase()
  if (!canServe) await preparing
  // Like the poll, this would keep a database from scaling to zero.
  if (settings.DATABASE_POLL)
    setInterval(() => domains.checkPrimaries().catch(report), DOMAIN_CHECK_MS).unref()
}
