import { messageOf, NamedError } from '../shared/errors'
import { warn } from '../shared/log'
import { createLru } from '../shared/lru'
import type { ResolvedTenant } from './tenant'

export type TenantQuery = { id: string; domain?: undefined } | { domain: string; id?: undefined }
export type Load = (query: TenantQuery) => Promise<ResolvedTenant | undefined>

/** Times are in seconds. */
export interface CacheOptions {
  /** How long a tenant is served without asking the source again. */
  ttl?: number
  /** How much longer it is served while a refresh runs behind the response. */
  staleWhileRevalidate?: number
  /** How long an unknown id or domain is remembered as unknown. */
  missTtl?: number
  /** How long the source may take. */
  timeout?: number
  /** Roughly how much memory cached tenants may take. */
  maxBytes?: number
}

export interface TenantCache {
  /** `keepAlive` is handed any refresh that outlives the answer. */
  get(query: TenantQuery, keepAlive?: (work: Promise<unknown>) => void): Promise<ResolvedTenant | undefined>
  /** Asks the source now, whatever is cached. */
  reload(id: string): Promise<ResolvedTenant | undefined>
  invalidate(id?: string): void
}

/** The source failed and nothing is remembered, so whether the tenant exists is not known. */
export class TenantUnavailableError extends NamedError {
  static override readonly id = 'TenantUnavailableError'
}

interface Entry {
  tenant: ResolvedTenant
  fetchedAt: number
  /** Set while the source is failing: until it answers, nobody waits for it. */
  retryAt?: number
}

// Times come from performance.now(), since Next refuses Date.now() while it prerenders.
const MAX_MISSES = 10_000
const RETRY_MS = 1000
/** A timer with a longer delay fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1
/** Heap bytes for each character of a tenant's JSON, its generated CSS included. */
const BYTES_PER_CHARACTER = 6

function withTimeout<Value>(work: Promise<Value>, seconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const delay = Math.min(seconds * 1000, MAX_DELAY_MS)
    const timer = setTimeout(() => reject(new Error(`No answer within ${seconds} s.`)), delay)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export function createTenantCache(load: Load, options: CacheOptions = {}): TenantCache {
  const { ttl = 60, staleWhileRevalidate = 600, missTtl = 10, timeout = 5, maxBytes = 64e6 } = options
  const entries = createLru<Entry>(maxBytes)
  // Kept apart, so that a flood of made-up hosts cannot push out real tenants.
  const misses = createLru<number>(MAX_MISSES)
  const flights = new Map<string, { flight: Promise<ResolvedTenant | undefined>; startedAt: number }>()

  function remember(key: string, tenant: ResolvedTenant | undefined): void {
    if (!tenant) {
      entries.delete(key)
      misses.set(key, performance.now())
      return
    }
    for (const domain of tenant.domains) {
      if (entries.get(`domain ${domain}`)?.tenant.id !== tenant.id) entries.delete(`domain ${domain}`)
    }
    misses.delete(key)
    entries.set(
      key,
      { tenant, fetchedAt: performance.now() },
      JSON.stringify(tenant).length * BYTES_PER_CHARACTER,
    )
  }

  function refresh(key: string, query: TenantQuery): Promise<ResolvedTenant | undefined> {
    const running = flights.get(key)
    // A serverless host may drop a request's unfinished work, timers and all, and that flight never lands.
    if (running && performance.now() - running.startedAt < timeout * 1000) return running.flight
    // An invalidation takes a flight off the list, and only a listed flight may write.
    const land = (): boolean => flights.get(key)?.flight === flight && flights.delete(key)
    const flight: Promise<ResolvedTenant | undefined> = withTimeout(load(query), timeout).then(
      (tenant) => {
        if (land()) remember(key, tenant)
        return tenant
      },
      (cause: unknown) => {
        const isCurrent = land()
        const message = `Could not load the tenant with ${key}: ${messageOf(cause)}`
        warn(message)
        const lastGood = entries.get(key)
        if (!lastGood) throw new TenantUnavailableError(message, { cause })
        if (isCurrent) lastGood.retryAt = performance.now() + RETRY_MS
        return lastGood.tenant
      },
    )
    flights.set(key, { flight, startedAt: performance.now() })
    return flight
  }

  return {
    async get(query, keepAlive) {
      const key = query.domain === undefined ? `id ${query.id}` : `domain ${query.domain}`
      const now = performance.now()
      const entry = entries.get(key)
      if (!entry)
        return now - (misses.get(key) ?? -Infinity) < missTtl * 1000 ? undefined : refresh(key, query)

      const age = (now - entry.fetchedAt) / 1000
      if (age < ttl || now < (entry.retryAt ?? 0)) return entry.tenant
      if (!entry.retryAt && age >= ttl + staleWhileRevalidate) return refresh(key, query)
      const behind = refresh(key, query).catch(() => {})
      keepAlive?.(behind)
      return entry.tenant
    },

    reload: (id) => refresh(`id ${id}`, { id }),

    invalidate(id) {
      misses.clear()
      // Any of them may turn out to be this tenant, or a child of it.
      flights.clear()
      for (const [key, entry] of entries.entries()) {
        const isChanged = id === undefined || entry.tenant.id === id
        if (!isChanged && !entry.tenant.dependsOn?.includes(id)) continue
        // A domain may have changed hands, so its last tenant is no safe answer. An id cannot have.
        if (isChanged && key.startsWith('domain ')) entries.delete(key)
        else Object.assign(entry, { fetchedAt: -Infinity, retryAt: undefined })
      }
    },
  }
}
