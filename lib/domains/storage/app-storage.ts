type Awaitable<Value> = Value | PromiseLike<Value>

/** All that is known of one domain. It is one row, so a domain changes hands in one write and never has two tenants. */
export interface DomainRow {
  /** The primary key, in lower case and punycode. */
  domain: string
  /** The tenant that the domain is served as, or `null` while it is only claimed. */
  tenant: string | null
  /** Whether that tenant's other hosts redirect to it. */
  isPrimary: boolean
  /** The other tenants in whose lists it shows. */
  claimants: string[]
  /** Tincture's own notes, as text of any length. Empty in a row that the app adds itself. */
  state: string
  /** Changes with every write. */
  version: string
}

/** The app's own table of domains. Each write is one statement, and returns whether it changed a row. */
export interface DomainStorage {
  /** From the database, and not from a cache. */
  load(domain: string): Awaitable<DomainRow | null | undefined>
  /** The rows that have this `tenant`, or have it among their `claimants`. With no tenant, every row. */
  list(tenant?: string): Awaitable<DomainRow[]>
  /** Adds the row, unless its domain has one. */
  insert(row: DomainRow): Awaitable<boolean>
  /** Replaces the domain's row, if that is still at `version`. */
  update(row: DomainRow, version: string): Awaitable<boolean>
  /** Deletes the domain's row, if that is still at `version`. */
  delete(domain: string, version: string): Awaitable<boolean>
}
