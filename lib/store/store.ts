import type { Kysely } from 'kysely'
import { cleanSetting } from '../shared/env'
import { isCloudflareWorkers } from '../shared/runtime'
import { processWide } from '../shared/process-wide'
import type { TenantQuery } from '../tenant/cache'
import { readRootDomains } from '../tenant/host'
import type { LiveSource, SourceRules } from '../tenant/source'
import { defaultSchema } from '../tokens/default-schema'
import { type WriteTransaction, inWriteTransaction, type Watcher, watchChanges } from './changes'
import type { Connection } from './drivers/driver'
import { readDatabaseUrl } from './drivers/url'
import { StoreError } from './errors'
import { readMeta } from './meta'
import { migrateApp } from './migrate'
import { connect, prepareDatabase, type Seed } from './open'
import { CHANGE_COUNTER, type DatabaseKind, type Db, type Migration } from './tables'
import { type Asset, findAsset, nameAsset, saveAsset } from './tenants/assets'
import { type Lookup, lookUp } from './tenants/look-up'
import { tenantReader } from './tenants/parents'
import { createPreviewStorage } from './tenants/previews'
import {
  findCurrent,
  findRevision,
  listCurrent,
  type ListOptions,
  listRevisions,
  type Page,
} from './tenants/read'
import {
  readRevision,
  readRevisions,
  readWritten,
  type Revision,
  type WrittenRevision,
} from './tenants/revision'
import {
  changeDomains,
  checkTenant,
  deleteTenant,
  type DomainsChange,
  putTenant,
  restoreRevision,
  type WriteOptions,
} from './tenants/write'
import { verifyDatabase } from './verify'
import { checkWrites } from './write-health'

export interface StoreOptions {
  /** `file:PATH` or `postgres://…`. Defaults to `DATABASE_URL`, else `file:data/tincture.db`. */
  url?: string
  /** Tenants by id, added once, to a database that has never been written to. */
  seed?: Seed
  /**
   * `false` stops checking for other processes' writes, so that an idle database can scale to zero. Cached tenants
   * then need a `cache.ttl` and `cache.missTtl` in the config, or those writes never show.
   */
  poll?: boolean
}

interface HistoryPage extends Page {
  /** @internal `false` leaves them out of `resolved`, where they are most of a large brand's cost. */
  withPalettes?: boolean
}

/** @internal One write, which may change the domains of several tenants. */
export interface DomainsTransaction {
  db: Db
  changeDomains(id: string, change: DomainsChange): Promise<void>
}

/** Methods reject with a `StoreError`, or with a `ValidationError` for bad input. */
export interface Store extends LiveSource {
  /** Opens and migrates the database if that is still to do, and checks that it answers. */
  check(): Promise<DatabaseKind>
  /** Rejects as `corrupt`, and logs why, if the file is damaged or the tables disagree with each other. */
  verify(): Promise<void>
  get(id: string, revision?: number): Promise<Revision | undefined>
  /** Each tenant's current revision, by id. */
  list(options?: ListOptions): Promise<{ tenants: Revision[]; total: number }>
  /** Newest first. */
  history(id: string, page?: HistoryPage): Promise<{ revisions: Revision[]; total: number }>
  /** Validates a whole tenant, and creates or replaces it. */
  put(id: string, tenant: unknown, options?: WriteOptions): Promise<Revision & { created: boolean }>
  /** Publishes an earlier revision's brand and default theme as a new revision. */
  restore(id: string, revision: number, options?: WriteOptions): Promise<Revision>
  /** Removes a tenant with its history and assets, unless it has children. */
  delete(id: string, options?: Pick<WriteOptions, 'expect'>): Promise<void>
  /** Returns the path that a brand names it by, `/assets/HASH.EXTENSION`. */
  putAsset(id: string, asset: Asset): Promise<string>
  getAsset(path: string): Promise<Asset | undefined>
  /** The connection, for an app's own tables, once the migrations not yet run under `name` have run. */
  database<Own>(name: string, migrations: Migration[]): Promise<{ db: Kysely<Own>; kind: DatabaseKind }>
  close(): Promise<void>
  /** @internal Whether the database needs no migration and no seed. It takes one query. */
  isReady(): Promise<boolean>
  /** @internal Rejects as `unavailable` if the database answers but takes no writes. */
  checkWrites(): Promise<void>
  /** @internal As `history`, at a cost that does not depend on what the brands derive. */
  historyAsWritten(id: string, page: Page): Promise<{ revisions: WrittenRevision[]; total: number }>
  /** @internal The store's own tables, for the domains module. */
  tables(): Promise<Db>
  /** @internal */
  writeDomains<Result>(work: (transaction: DomainsTransaction) => Promise<Result>): Promise<Result>
}

export function defaultRules(rootDomain?: string | string[]): SourceRules {
  return { schema: defaultSchema, rootDomains: readRootDomains(rootDomain), ignoredSubdomains: [] }
}

/** Always makes a new store, unlike `createStore`, which shares one for each URL. */
export function openStore(url: string, seed?: Seed, rules?: SourceRules, poll = true): Store {
  const listeners = new Set<(id?: string) => void>()
  const notifyListeners = (id?: string): void => listeners.forEach((listener) => listener(id))
  const currentRules = (): SourceRules => (rules ??= defaultRules())
  let connecting: Promise<Connection> | undefined
  let preparing: Promise<void> | undefined
  let watcher: Watcher | undefined
  const needsWatcher = (): boolean => poll && listeners.size > 0 && !watcher

  // Each is done on first use, so that a build needs no database, and again after a failure.
  const connected = (): Promise<Connection> =>
    (connecting ??= connect(url).catch((error: unknown) => {
      connecting = undefined
      throw error
    }))

  async function open(): Promise<Connection> {
    const connection = await connected()
    await (preparing ??= prepareDatabase(connection, seed, currentRules()).catch((error: unknown) => {
      preparing = undefined
      throw error
    }))
    if (needsWatcher()) {
      const seen = await readMeta(connection.db, CHANGE_COUNTER)
      watcher ??= watchChanges(connection, seen, notifyListeners)
    }
    return connection
  }

  async function lookUpIfReady(query: TenantQuery): Promise<Lookup | undefined> {
    const found = await lookUp((await connected()).db, query).catch((error: unknown) => {
      // Anything else is a table or a column that is not there yet.
      if (error instanceof StoreError) throw error
    })
    return found?.isMigrated && (found.changes > 0 || !seed) ? found : undefined
  }

  /** A database that is up to date answers one query, with no migration in its way. */
  async function find(query: TenantQuery): Promise<Lookup> {
    const [connection, found] = [await connected(), await lookUpIfReady(query)]
    if (found && needsWatcher()) watcher = watchChanges(connection, found.changes, notifyListeners)
    // The watcher must report every write that a cached tenant lacks.
    if (found && found.changes >= (watcher?.since ?? 0)) return found
    return lookUp((await open()).db, query)
  }

  /** `changed` is read once `work` has committed, so `work` may add to it. */
  async function write<Result>(
    changed: string[],
    work: (transaction: WriteTransaction) => Promise<Result>,
  ): Promise<Result> {
    const [result, changeNumber] = await inWriteTransaction(
      await open(),
      async (transaction) => [await work(transaction), transaction.changeNumber] as const,
    )
    watcher?.skip(changeNumber)
    for (const id of changed) notifyListeners(id)
    return result
  }

  return {
    isPolling: poll,
    previewStorage: createPreviewStorage(open),
    adoptRules: (given) => void (rules = given),
    onChange(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    async resolve(query, brandRules) {
      const { row, readAncestor } = await find(query)
      return row && (await readRevision((await connected()).db, row, brandRules, readAncestor)).resolved
    },
    catchUp: () => watcher?.catchUp(),
    async check() {
      const { db, kind } = await open()
      await readMeta(db, CHANGE_COUNTER)
      return kind
    },
    isReady: async () => !!(await lookUpIfReady({ id: '' })),
    checkWrites: async () => checkWrites(await open()),
    verify: async () => verifyDatabase(await open()),
    async get(id, revision) {
      const { db } = await open()
      const row = await (revision === undefined ? findCurrent(db, { id }) : findRevision(db, id, revision))
      return row && readRevision(db, row, currentRules())
    },
    async list(options = {}) {
      const { db } = await open()
      const { rows, total } = await listCurrent(db, options, currentRules().rootDomains)
      return { tenants: await readRevisions(db, rows, currentRules()), total }
    },
    async history(id, page = {}) {
      const { db } = await open()
      return listRevisions(db, id, { ...page, withResolved: true }, (rows) =>
        readRevisions(db, rows, currentRules(), page),
      )
    },
    historyAsWritten: async (id, page) =>
      listRevisions((await open()).db, id, page, (rows) => rows.map(readWritten)),
    async put(id, tenant, options = {}) {
      const read = async (parent: string): Promise<unknown> => tenantReader((await open()).db)(parent)
      const checked = await checkTenant(id, tenant, currentRules(), read)
      return write([id], (transaction) => putTenant(transaction, checked, options))
    },
    restore: (id, revision, options = {}) =>
      write([id], (transaction) => restoreRevision(transaction, { id, revision }, currentRules(), options)),
    delete: (id, options = {}) => write([id], (transaction) => deleteTenant(transaction, id, options)),
    async putAsset(id, asset) {
      const name = nameAsset(asset)
      return inWriteTransaction(await open(), ({ db }) => saveAsset(db, id, name, asset.bytes))
    },
    getAsset: async (path) => findAsset((await open()).db, path),
    async database<Own>(name: string, migrations: Migration[]) {
      const connection = await open()
      await migrateApp(connection, name, migrations)
      return { db: connection.appDb as Kysely<Own>, kind: connection.kind }
    },
    tables: async () => (await open()).db,
    writeDomains(work) {
      const changed: string[] = []
      return write(changed, (transaction) =>
        work({
          db: transaction.db,
          async changeDomains(id, change) {
            await changeDomains(transaction, id, change, currentRules())
            changed.push(id)
          },
        }),
      )
    },
    async close() {
      const connection = await connecting?.catch(() => undefined)
      await watcher?.stop()
      connecting = preparing = watcher = undefined
      // With no watcher, cached tenants could go stale unnoticed.
      notifyListeners()
      await connection?.close()
    },
  }
}

/** Tenants in SQLite or PostgreSQL, for `defineTheming({ tenants })`. A process has one store for each URL. */
export function createStore({ url: given, seed, poll }: StoreOptions = {}): Store {
  if (isCloudflareWorkers())
    throw new StoreError(
      'incompatible',
      'The store keeps connections open between requests, which Cloudflare Workers do not allow. Set "tenants" to a ' +
        'function that connects for each call, as through Hyperdrive or D1. See docs/hosts.md#cloudflare-workers.',
    )
  // An empty `url` is a mistake to report, where an empty variable is an unset one.
  const url = given === undefined ? readDatabaseUrl(process.env.DATABASE_URL) : cleanSetting(given)
  const stores = processWide('stores', () => new Map<string, Store>())
  if (!stores.has(url)) stores.set(url, openStore(url, seed, undefined, poll))
  return stores.get(url)!
}
