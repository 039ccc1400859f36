import { type CreateTableBuilder, type Kysely, sql } from 'kysely'

export interface Tables {
  /** The change counter, the version of each set of migrations, and the tables that an app's have made. */
  tincture_meta: { name: string; value: number }
  /** `change` is the counter's value at the row's last write, which is how other instances learn what to drop. */
  tincture_tenants: {
    id: string
    name: string
    search: string
    revision: number
    change: number
    parent?: string | null
  }
  tincture_domains: { domain: string; tenant_id: string }
  /**
   * `tenant` is the JSON that was written, and `resolved` the brand with every token as it was then derived. `moved`
   * is the JSON of a `DomainMove`.
   */
  tincture_revisions: {
    tenant_id: string
    revision: number
    tenant: string
    resolved: string
    author: string
    saved_at: string
    moved?: string | null
  }
  /** `is_used` is 1 once a revision names the asset, which then stays for as long as its tenant does. */
  tincture_assets: { tenant_id: string; name: string; bytes: Uint8Array; saved_at: string; is_used?: number }
  /** Keeps a reused id's revisions rising, so that an old ETag never matches a new tenant. */
  tincture_deleted: { id: string; revision: number; change: number }
  /**
   * A claim serves nothing: only `tincture_domains` does. A row with no `token` is no claim, and only holds the last
   * check of a domain that an operator set. `expires_at` counts while the tenant does not have the domain.
   */
  tincture_domain_claims: {
    tenant_id: string
    domain: string
    token: string | null
    by_operator: number
    expires_at: string
    verified_at: string | null
    last_check: string | null
  }
  /** How many checks a tenant has made in the period that ends at `until`. */
  tincture_domain_checks: { tenant_id: string; count: number; until: string }
  /** What the app's host has been told. It outlives its tenant, since the host must hear of that too. */
  tincture_host_domains: {
    domain: string
    tenant_id: string
    state: 'telling' | 'told' | 'failed'
    error: string | null
    tried_at: string
    failures?: number
  }
  /** `id` is the hash of a link's token. */
  tincture_previews: {
    tenant_id: string
    id: string
    draft: string
    author: string
    created_at: string
    expires_at: string
  }
  /** Exists only while rows of a restored backup wait for an app to make their tables. */
  tincture_staged_rows: { line: number; table_set: string; table_name: string; data: string }
}

export type Db = Kysely<Tables>
export type DatabaseKind = 'sqlite' | 'postgres'
export type Migration = (db: Kysely<unknown>, kind: DatabaseKind) => Promise<void>

export const CHANGE_COUNTER = 'changes'
/** The tables whose rows belong to a tenant, by `tenant_id`. */
export const TENANT_PARTS = [
  'tincture_domains',
  'tincture_revisions',
  'tincture_assets',
  'tincture_domain_claims',
  'tincture_previews',
] as const
export const STORE_TABLES = [
  'tincture_meta',
  'tincture_tenants',
  'tincture_deleted',
  'tincture_domain_checks',
  'tincture_host_domains',
  ...TENANT_PARTS,
]

async function createTables({ schema }: Kysely<unknown>, kind: DatabaseKind): Promise<void> {
  // Keys sort by their bytes, as in SQLite, whatever the database's own collation.
  const key = kind === 'sqlite' ? 'text' : sql`text collate "C"`
  await schema
    .createTable('tincture_tenants')
    .addColumn('id', key, (column) => column.primaryKey().notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('search', 'text', (column) => column.notNull())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('change', 'integer', (column) => column.notNull())
    .execute()
  const ownedByTenant = (table: string): CreateTableBuilder<string, 'tenant_id'> =>
    schema
      .createTable(table)
      .addColumn('tenant_id', key, (column) =>
        column.notNull().references('tincture_tenants.id').onDelete('cascade'),
      )
  await ownedByTenant('tincture_domains')
    .addColumn('domain', key, (column) => column.primaryKey().notNull())
    .execute()
  await ownedByTenant('tincture_revisions')
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('author', 'text', (column) => column.notNull())
    .addColumn('saved_at', 'text', (column) => column.notNull())
    .addColumn('tenant', 'text', (column) => column.notNull())
    .addColumn('resolved', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('tincture_revisions_key', ['tenant_id', 'revision'])
    .execute()
  await ownedByTenant('tincture_assets')
    .addColumn('name', key, (column) => column.notNull())
    .addColumn('saved_at', 'text', (column) => column.notNull())
    .addColumn('bytes', kind === 'sqlite' ? 'blob' : 'bytea', (column) => column.notNull())
    .addPrimaryKeyConstraint('tincture_assets_key', ['tenant_id', 'name'])
    .execute()
  await schema
    .createTable('tincture_deleted')
    .addColumn('id', key, (column) => column.primaryKey().notNull())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('change', 'integer', (column) => column.notNull())
    .execute()

  const indexes = {
    tincture_tenants: 'change',
    tincture_deleted: 'change',
    tincture_domains: 'tenant_id',
    tincture_assets: 'name',
  }
  for (const [table, column] of Object.entries(indexes))
    await schema.createIndex(`${table}_${column}`).on(table).column(column).execute()
}

async function addDomainClaims({ schema }: Kysely<unknown>, kind: DatabaseKind): Promise<void> {
  const key = kind === 'sqlite' ? 'text' : sql`text collate "C"`
  await schema.alterTable('tincture_revisions').addColumn('moved', 'text').execute()
  await schema
    .createTable('tincture_domain_claims')
    .addColumn('tenant_id', key, (column) =>
      column.notNull().references('tincture_tenants.id').onDelete('cascade'),
    )
    .addColumn('domain', key, (column) => column.notNull())
    .addColumn('token', 'text')
    .addColumn('by_operator', 'integer', (column) => column.notNull())
    .addColumn('expires_at', key, (column) => column.notNull())
    .addColumn('verified_at', key)
    .addColumn('last_check', 'text')
    .addPrimaryKeyConstraint('tincture_domain_claims_key', ['tenant_id', 'domain'])
    .execute()
  await schema
    .createTable('tincture_domain_checks')
    .addColumn('tenant_id', key, (column) => column.primaryKey().notNull())
    .addColumn('count', 'integer', (column) => column.notNull())
    .addColumn('until', key, (column) => column.notNull())
    .execute()
  await schema
    .createTable('tincture_host_domains')
    .addColumn('domain', key, (column) => column.primaryKey().notNull())
    .addColumn('tenant_id', key, (column) => column.notNull())
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('error', 'text')
    .addColumn('tried_at', key, (column) => column.notNull())
    .execute()

  const indexes = { tincture_domain_claims: 'domain', tincture_host_domains: 'tenant_id' }
  for (const [table, column] of Object.entries(indexes))
    await schema.createIndex(`${table}_${column}`).on(table).column(column).execute()
}

/** An earlier release would show what a plan rules out, and drop the plan on its next write. Now it refuses to start. */
async function addParents({ schema }: Kysely<unknown>, kind: DatabaseKind): Promise<void> {
  const key = kind === 'sqlite' ? 'text' : sql`text collate "C"`
  await schema.alterTable('tincture_tenants').addColumn('parent', key).execute()
  await schema.createIndex('tincture_tenants_parent').on('tincture_tenants').column('parent').execute()
}

async function addPreviews({ schema }: Kysely<unknown>, kind: DatabaseKind): Promise<void> {
  const key = kind === 'sqlite' ? 'text' : sql`text collate "C"`
  await schema
    .createTable('tincture_previews')
    .addColumn('tenant_id', key, (column) =>
      column.notNull().references('tincture_tenants.id').onDelete('cascade'),
    )
    .addColumn('id', key, (column) => column.notNull())
    .addColumn('author', 'text', (column) => column.notNull())
    .addColumn('created_at', key, (column) => column.notNull())
    .addColumn('expires_at', key, (column) => column.notNull())
    .addColumn('draft', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('tincture_previews_key', ['tenant_id', 'id'])
    .execute()
}

async function addCounts(db: Kysely<unknown>): Promise<void> {
  for (const [table, name] of [
    ['tincture_assets', 'is_used'],
    ['tincture_host_domains', 'failures'],
  ] as const)
    await db.schema
      .alterTable(table)
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
      .execute()
  await sql`update tincture_assets set is_used = 1 where exists (select 1 from tincture_revisions revision
    where revision.tenant_id = tincture_assets.tenant_id and tenant like '%' || tincture_assets.name || '%')`.execute(
    db,
  )
}

/** Add to the end, and never edit one that was released. */
export const MIGRATIONS: Migration[] = [createTables, addDomainClaims, addParents, addPreviews, addCounts]

/** The version that added each later table, for the commands that read a database without migrating it. */
const FIRST_VERSION: Partial<Record<keyof Tables, number>> = {
  tincture_domain_claims: 2,
  tincture_domain_checks: 2,
  tincture_host_domains: 2,
  tincture_previews: 4,
}

export const hasTable = (version: number, table: string): boolean =>
  version >= (FIRST_VERSION[table as keyof Tables] ?? 1)
