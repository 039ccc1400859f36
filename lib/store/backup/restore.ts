import { sql } from 'kysely'
import { quote } from '../../shared/text'
import { listTableSets, type TableSet } from '../app-tables'
import type { WriteTransaction } from '../changes'
import { listForeignKeys } from '../drivers/catalog'
import { type DatabaseKind, type Db, type Tables, TENANT_PARTS } from '../tables'
import { BackupError, type LineOf } from './format'
import { createLoader, type Loader, type LoaderOptions } from './load'
import { discardStagedRows, listStagedSets, loadStagedRows, stageSet } from './staged-rows'

/** Marks the tenants that were there before. Each one that the backup holds loses the mark as it is loaded. */
const NOT_IN_BACKUP = 0

async function hasRows(db: Db, table: string): Promise<boolean> {
  return (await sql`select 1 from ${sql.id(table)} limit 1`.execute(db)).rows.length > 0
}

async function requireEmpty(db: Db, sets: TableSet[]): Promise<void> {
  let isInUse = (await listStagedSets(db)).size > 0
  for (const table of ['tincture_tenants', ...sets.flatMap(({ tables }) => tables)])
    isInUse ||= await hasRows(db, table)
  if (isInUse)
    throw new Error(
      'The database is not empty. Use --replace to discard what it holds, or restore into a new one. ' +
        'The app writes to a database as soon as it starts on it.',
    )
}

/** Emptying a table would cascade into the rows that refer to it, and no backup could bring those back. */
async function requireNoDependants(
  db: Db,
  kind: DatabaseKind,
  replaced: TableSet[],
  all: TableSet[],
): Promise<void> {
  const holds = (sets: TableSet[], table: string): boolean =>
    sets.some(({ tables }) => tables.includes(table))
  for (const { table, parent } of await listForeignKeys(db, kind)) {
    if (!holds(replaced, parent) || holds(all, table) || !(await hasRows(db, table))) continue
    throw new Error(
      `The table ${quote(table)} is not part of backups, and its rows refer to ${quote(parent)}, ` +
        'which a restore replaces. Restore into a new database.',
    )
  }
}

async function deleteTenantsNotInBackup({ db, changeNumber }: WriteTransaction): Promise<void> {
  await sql`insert into tincture_deleted (id, revision, change)
    select id, revision, cast(${changeNumber} as integer) from tincture_tenants where change = ${NOT_IN_BACKUP}
    on conflict (id) do update set change = excluded.change, revision =
      case when excluded.revision > tincture_deleted.revision then excluded.revision else tincture_deleted.revision end
  `.execute(db)
  await db.deleteFrom('tincture_tenants').where('change', '=', NOT_IN_BACKUP).execute()

  // The rest matters only in a database that was damaged.
  await db
    .updateTable('tincture_deleted')
    .set({ change: changeNumber })
    .where('change', '>', changeNumber)
    .execute()
  for (const table of TENANT_PARTS)
    await sql`delete from ${sql.id(table)} where not exists (select 1 from tincture_tenants where id = tenant_id)`.execute(
      db,
    )
}

/** A loader that leaves the database holding what the backup holds, where an import only adds tenants to it. */
export async function createRestorer(
  transaction: WriteTransaction,
  kind: DatabaseKind,
  options: LoaderOptions,
): Promise<Loader> {
  const { db } = transaction
  const existingSets = await listTableSets(db, kind)
  if (!options.replace) await requireEmpty(db, existingSets)
  await db.updateTable('tincture_tenants').set({ change: NOT_IN_BACKUP }).execute()
  const tenantLoader = createLoader(transaction, { ...options, replace: true, deletesOthers: true })
  const replacedSets: TableSet[] = []
  let currentSet: string | undefined

  async function startSet(line: LineOf<'tables'>, number: number): Promise<void> {
    const existing = existingSets.find(({ name }) => name === line.name)
    if (existing && existing.version !== line.version) {
      const reason =
        `The backup has version ${line.version} of the ${quote(line.name)} tables, and the database has version ` +
        `${existing.version}. Restore into a new database, where the app's migrations bring the rows up to date.`
      throw new BackupError(options.file, number, reason)
    }
    if (existing) replacedSets.push(existing)
    if (currentSet === undefined) await discardStagedRows(db)
    await stageSet(db, kind, line)
    currentSet = line.name
  }

  return {
    async load(entries) {
      await tenantLoader.load(entries)
      const rows: Tables['tincture_staged_rows'][] = []
      for (const { line, number } of entries) {
        if (line.type === 'tables') await startSet(line, number)
        if (line.type === 'row')
          rows.push({
            line: number,
            table_set: currentSet!,
            table_name: line.table,
            data: JSON.stringify(line.values),
          })
      }
      if (rows.length) await db.insertInto('tincture_staged_rows').values(rows).execute()
    },
    async finish() {
      await requireNoDependants(db, kind, replacedSets, existingSets)
      await deleteTenantsNotInBackup(transaction)
      await loadStagedRows(db, kind, replacedSets)
    },
  }
}
