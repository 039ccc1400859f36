import { type Issue, ValidationError } from '../shared/errors'
import { getOwn } from '../shared/objects'
import { processWide } from '../shared/process-wide'
import { quote } from '../shared/text'
import type { DefaultSchema } from '../tokens/default-schema'
import type { Schema } from '../tokens/schema'
import { type CacheOptions, createTenantCache, type Load, type TenantCache, type TenantQuery } from './cache'
import { applyLimits } from './effective'
import { loadChain, rulesUnder, traceChain } from './parents'
import type { PreviewStorage } from './preview-storage'
import { repairLoadedTenant } from './repair'
import {
  type BrandRules,
  checkId,
  type ResolvedTenant,
  resolveTenant,
  type Tenant,
  type TenantRules,
} from './tenant'

/** Finds a tenant by id or by custom domain. Return nothing for "no such tenant", and throw for "cannot tell". */
export type TenantLoader<Tokens extends Schema = DefaultSchema> = (
  query: TenantQuery,
) => Promise<(Tenant<Tokens> & { id?: string }) | null | undefined>

/** A source that announces its own changes, as the store does. */
export interface LiveSource {
  /** @internal */
  resolve(query: TenantQuery, rules: BrandRules): Promise<ResolvedTenant | undefined>
  /** @internal A promise, while the source is finding out what it missed. */
  catchUp(): Promise<unknown> | undefined
  /** @internal The config's rules, for what the source writes. */
  adoptRules(rules: SourceRules): void
  /** @internal Whether `onChange` hears of other processes' writes. */
  readonly isPolling: boolean
  /** @internal */
  readonly previewStorage: PreviewStorage
  /** Names each tenant that any instance writes once this one has read something, or no id for "all". Returns a way to stop. */
  onChange(listener: (id?: string) => void): () => void
}

export type TenantSource<Tokens extends Schema> =
  Record<string, Tenant<Tokens>> | TenantLoader<Tokens> | LiveSource

export interface SourceRules extends TenantRules {
  ignoredSubdomains: string[]
}

function resolveWithId(id: string, input: unknown, rules: SourceRules): ResolvedTenant {
  const issues: Issue[] = []
  checkId(id, rules.ignoredSubdomains, issues)
  return applyLimits(resolveTenant(id, input, rules, issues), input as Tenant, rules)
}

function loadFromMap(map: Record<string, unknown>, rules: SourceRules): Load {
  function resolve(id: string, input: unknown): ResolvedTenant {
    const chain = traceChain(id, input, (parent) => getOwn(map, parent))
    if (chain.fault)
      throw new ValidationError(`tenant ${quote(id)}`, [{ path: 'parent', message: chain.fault }])
    return resolveWithId(id, input, rulesUnder(id, chain, rules))
  }
  // Resolved at once, so that a mistake in the config stops the start and not some later request.
  const byId = new Map(Object.entries(map).map(([id, input]) => [id, resolve(id, input)]))
  const byDomain = new Map<string, ResolvedTenant>()
  for (const tenant of byId.values()) {
    for (const domain of tenant.domains) {
      const owner = byDomain.get(domain)
      const taken = { path: 'domains', message: `${domain} already belongs to ${quote(owner?.id)}.` }
      if (owner) throw new ValidationError(`tenant ${quote(tenant.id)}`, [taken])
      byDomain.set(domain, tenant)
    }
  }
  return async ({ id, domain }) => (domain === undefined ? byId.get(id) : byDomain.get(domain))
}

function loadFromFunction(loader: TenantLoader<Schema>, rules: SourceRules): Load {
  return async (query) => {
    const found = await loader(query)
    if (!found) return
    const id = query.id ?? found.id
    if (typeof id !== 'string') throw new Error('A tenant found by its domain must come with its "id".')
    // Not through the cache, whose age would add to the child's own.
    const chain = await loadChain(id, found, (parent) => loader({ id: parent }))
    const ownRules = rulesUnder(id, chain, rules)
    const tenant = repairLoadedTenant(id, found, (input) => resolveWithId(id, input, ownRules))
    // A loader that only reads `query.id` may match any row when asked for a domain.
    if (query.domain && found.domains && !tenant.domains.includes(query.domain)) {
      throw new Error(`The loader returned ${quote(id)}, whose "domains" do not list it.`)
    }
    return tenant
  }
}

function isLive(source: object): source is LiveSource {
  return 'onChange' in source && typeof source.onChange === 'function'
}

/** The source's own notices expire these tenants, so time need not. */
const POLLED_CACHE: CacheOptions = { ttl: Infinity, missTtl: Infinity, timeout: 2 }
/** With no poll, tenants expire as a loader's do, and a read may have to wake the database. */
const UNPOLLED_CACHE: CacheOptions = { timeout: 15 }

/** Every bundle that uses a live source shares one cache of it. */
function liveCache(source: LiveSource, rules: SourceRules, options?: CacheOptions): TenantCache {
  const shared = processWide('live-caches', () => new WeakMap<LiveSource, Map<string, TenantCache>>())
  const caches = shared.get(source) ?? new Map<string, TenantCache>()
  const key = JSON.stringify([
    rules.schema.shape,
    rules.base,
    !!rules.stylesheet,
    !!rules.stylesheet?.accent,
    options,
  ])
  source.adoptRules(rules)
  if (!caches.has(key)) {
    const settings = { ...(source.isPolling === false ? UNPOLLED_CACHE : POLLED_CACHE), ...options }
    const cache = createTenantCache((query) => source.resolve(query, rules), settings)
    source.onChange(cache.invalidate)
    const get: TenantCache['get'] = (...asked) =>
      source.catchUp?.()?.then(() => cache.get(...asked)) ?? cache.get(...asked)
    shared.set(source, caches.set(key, { ...cache, get }))
  }
  return caches.get(key)!
}

function createSourceCache(
  source: TenantSource<Schema>,
  rules: SourceRules,
  options?: CacheOptions,
): TenantCache {
  if (typeof source === 'function') return createTenantCache(loadFromFunction(source, rules), options)
  if (isLive(source)) return liveCache(source, rules, options)
  return createTenantCache(loadFromMap(source, rules), options)
}

const allCaches = processWide('caches', () => new Set<WeakRef<TenantCache>>())

export function openSource(
  source: TenantSource<Schema>,
  rules: SourceRules,
  options?: CacheOptions,
): TenantCache {
  const cache = createSourceCache(source, rules, options)
  allCaches.add(new WeakRef(cache))
  return cache
}

/** Reaches the middleware's copy of the config too, wherever that runs in this process. */
export function invalidateEverywhere(id?: string): void {
  for (const reference of allCaches) {
    const cache = reference.deref()
    if (cache) cache.invalidate(id)
    else allCaches.delete(reference)
  }
}
