import { StoreError } from '../../store/errors'
import type { DomainRow, DomainStorage } from './app-storage'
import { type Entry, readEntry, toRow } from './entry'

/** Each failed attempt means that another write succeeded, so only a faulty storage uses them all. */
const MAX_ATTEMPTS = 20

/** A domain that the host has yet to hear about. */
export interface DueDomain {
  domain: string
  tenant: string
  /** Of the calls for it so far. */
  failures?: number
  triedAt?: string
}

export interface Writer {
  tenant: string
  author?: string
}

/** A storage, with what our store can do better than a table of rows: transactions, and counts that instances share. */
export interface Repository {
  storage: DomainStorage
  requireTenant(id: string): Promise<void>
  /** Runs one tenant's writes in turn. */
  write<Result>(writer: Writer, work: (storage: DomainStorage) => Promise<Result>): Promise<Result>
  /** Adds one to the tenant's checks in the minute that ends at `until`. */
  countCheck(id: string): Promise<{ count: number; until: string }>
  /** Those never tried, or tried longest ago, come first. With `ifCheap`, it may list none. */
  listDue(filter: { id?: string; ifCheap?: boolean }): Promise<DueDomain[]>
}

const contentOf = (row?: DomainRow | null): string =>
  JSON.stringify(row && [row.tenant, !!row.isPrimary, row.state])

async function save(storage: DomainStorage, before?: DomainRow, next?: DomainRow): Promise<boolean> {
  if (contentOf(before) === contentOf(next)) return true
  const isSaved = await (!before
    ? storage.insert(next!)
    : next
      ? storage.update(next, before.version)
      : storage.delete(before.domain, before.version))
  // A driver's result is truthy even when no row was changed.
  if (typeof isSaved === 'boolean') return isSaved
  throw new TypeError("The domains' storage must return true from a write that changed a row, else false.")
}

/** Has `change` edit a domain's entry, and saves it. If another write came first, `change` runs again on that one's result. */
export function changeEntry<Result>(
  repository: Repository,
  { domain, ...writer }: Writer & { domain: string },
  change: (entry: Entry, storage: DomainStorage) => Result | Promise<Result>,
): Promise<Result> {
  return repository.write(writer, async (storage) => {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const before = (await storage.load(domain)) ?? undefined
      const entry = readEntry(domain, before)
      const result = await change(entry, storage)
      if (await save(storage, before, toRow(entry))) return result
    }
    const message = `The storage refused ${MAX_ATTEMPTS} writes in a row to ${domain}. Test it with checkStorage().`
    throw new StoreError('unavailable', message)
  })
}
