import type { Kysely } from 'kysely'
import { cleanSetting } from '../shared/env'
import { processWide } from '../shared/process-wide'
import { readRootDomains } from '../tenant/host'
import type { LiveSource, SourceRules } from '../tenant/source'
import { defaultSchema } from '../tokens/default-schema'
import { type WriteTransaction, inWriteTransaction, type Watcher, watchChanges } from './changes'
import type { Connection } from './drivers/driver'
import { readDatabaseUrl } from './drivers/url'
import { readMeta } from './meta'
import { migrateApp } from './migrate'
import { openDatabase, type Seed } from './open'
import { CHANGE_COUNTER, type DatabaseKind, type Db, type Migration } from './tables'
import { type Asset, findAsset, nameAsset, saveAsset } from './tenants/assets'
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
import { readRevision, readRevisions, type Revision } from './tenants/revision'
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
  history(id: string, page?: Page): Promise<{ revisions: Revision[]; total: number }>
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
  let opening: Promise<Connection> | undefined
  let watcher: Watcher | undefined

  // Opened on first use, so that a build needs no database, and again after a failure.
  async function open(): Promise<Connection> {
    const connection = await (opening ??= openDatabase(
      url,
      seed && { tenants: seed, rules: currentRules() },
    ).catch((error: unknown) => {
      opening = undefined
      throw error
    }))
    if (poll && listeners.size && !watcher) {
      // The counter is read before any tenant, so the watcher reports every write that a cached tenant lacks.
      const seen = await readMeta(connection.db, CHANGE_COUNTER)
      watcher ??= watchChanges(connection, seen, notifyListeners)
    }
    return connection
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
      const { db } = await open()
      const row = await findCurrent(db, query)
      return row && (await readRevision(db, row, brandRules)).resolved
    },
    async check() {
      const { db, kind } = await open()
      await readMeta(db, CHANGE_COUNTER)
      return kind
    },
    verify: async () => verifyDatabase(await open()),
    async get(id, revision) {
      const { db } = await open()
      const row = await (revision === undefined ? findCurrent(db, { id }) : findRevision(db, id, revision))
      return row && readRevision(db, row, currentRules())
    },
    async list(options = {}) {
      const { db } = await open()
      const { rows, total } = await listCurrent(db, options)
      return { tenants: await readRevisions(db, rows, currentRules()), total }
    },
    async history(id, page = {}) {
      const { db } = await open()
      const { rows, total } = await listRevisions(db, id, page)
      return { revisions: await readRevisions(db, rows, currentRules()), total }
    },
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
      return { db: connection.db as unknown as Kysely<Own>, kind: connection.kind }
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
      const connection = await opening?.catch(() => undefined)
      await watcher?.stop()
      opening = watcher = undefined
      // With no watcher, cached tenants could go stale unnoticed.
      notifyListeners()
      await connection?.close()
    },
  }
}

/** Tenants in SQLite or PostgreSQL, for `defineTheming({ tenants })`. A process has one store for each URL. */
export function createStore({ url: given, seed, poll }: StoreOptions = {}): Store {
  // An empty `url` is a mistake to report, where an empty variable is an unset one.
  const url = given === undefined ? readDatabaseUrl(process.env.DATABASE_URL) : cleanSetting(given)
  const stores = processWide('stores', () => new Map<string, Store>())
  if (!stores.has(url)) stores.set(url, openStore(url, seed, undefined, poll))
  return stores.get(url)!
}
