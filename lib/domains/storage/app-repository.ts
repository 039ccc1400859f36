import { createLru } from '../../shared/lru'
import { createQueue } from '../../shared/queue'
import { notFound } from '../../store/errors'
import { timeIn } from '../../store/tenants/domains'
import { DEFAULT_TENANT_ID } from '../../tenant/host'
import type { Theming } from '../../tenant/theming'
import type { DomainRow, DomainStorage } from './app-storage'
import { type Entry, listEntries } from './entry'
import type { Repository } from './repository'

const METHODS = ['load', 'list', 'insert', 'update', 'delete'] as const
const MAX_COUNTED_TENANTS = 10_000

const isDue = ({ owner, host }: Entry): boolean =>
  owner ? host?.state !== 'told' || host.tenant !== owner : !!host

/** Drops the tenants that a write touches from this process's cache, so that a domain is served at once. */
function invalidating(storage: DomainStorage, theming: Theming): DomainStorage {
  const loaded = new Map<string, DomainRow | null | undefined>()
  async function after(
    write: boolean | PromiseLike<boolean>,
    domain: string,
    next?: DomainRow,
  ): Promise<boolean> {
    const [isSaved, before] = [await write, loaded.get(domain)]
    const isServedAlike = before?.tenant == next?.tenant && !before?.isPrimary === !next?.isPrimary
    if (isSaved && !isServedAlike)
      for (const id of [before?.tenant, next?.tenant]) if (id) theming.invalidate(id)
    return isSaved
  }
  return {
    load: async (domain) => loaded.set(domain, await storage.load(domain)).get(domain),
    list: (tenant) => storage.list(tenant),
    insert: (row) => after(storage.insert(row), row.domain, row),
    update: (row, version) => after(storage.update(row, version), row.domain, row),
    delete: (domain, version) => after(storage.delete(domain, version), domain),
  }
}

export function createAppRepository(theming: Theming, storage: DomainStorage): Repository {
  const missing = METHODS.filter((name) => typeof storage[name] !== 'function')
  if (missing.length) throw new TypeError(`The "storage" of createDomains() lacks ${missing.join(', ')}.`)
  const inTurn = createQueue()
  const counts = createLru<{ count: number; until: string }>(MAX_COUNTED_TENANTS)

  return {
    storage,
    async requireTenant(id) {
      if (id === DEFAULT_TENANT_ID || !(await theming.getTenant(id))) throw notFound(id)
    },
    write: ({ tenant }, work) => inTurn(tenant, () => work(invalidating(storage, theming))),
    async countCheck(id) {
      const last = counts.get(id)
      const next =
        last && last.until > timeIn(0) ? { ...last, count: last.count + 1 } : { count: 1, until: timeIn(60) }
      counts.set(id, next)
      return next
    },
    async listDue({ id, ifCheap }) {
      // Finding other tenants' takes a read of the whole table.
      if (ifCheap && !id) return []
      const triedAt = ({ host }: Entry): string => host?.triedAt ?? ''
      return (await listEntries(storage, id))
        .filter(isDue)
        .sort((a, b) => triedAt(a).localeCompare(triedAt(b)))
        .map(({ domain, owner, host }) => ({
          domain,
          tenant: owner ?? host!.tenant,
          failures: host?.failures,
          triedAt: host?.triedAt,
        }))
        .filter(({ tenant }) => !id || tenant === id)
    },
  }
}
