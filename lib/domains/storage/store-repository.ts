import { sql } from 'kysely'
import type { DomainsTransaction, Store } from '../../store/store'
import type { Db } from '../../store/tables'
import { timeIn } from '../../store/tenants/domains'
import type { DomainRow, DomainStorage } from './app-storage'
import { readEntry } from './entry'
import type { DueDomain, Repository } from './repository'
import { readEntries, requireTenant, toStoreRow, writeEntry } from './store-rows'

function storageOn(
  tables: () => Promise<Db>,
  inTransaction: (work: (transaction: DomainsTransaction) => Promise<boolean>) => Promise<boolean>,
  author?: string,
): DomainStorage {
  const replace = (domain: string, version?: string, next?: DomainRow): Promise<boolean> =>
    inTransaction(async (transaction) => {
      const [before] = await readEntries(transaction.db, { domain })
      if ((before && toStoreRow(before).version) !== version) return false
      await writeEntry(transaction, before ?? readEntry(domain), readEntry(domain, next), author)
      return true
    })
  return {
    load: async (domain) => (await readEntries(await tables(), { domain })).map(toStoreRow)[0],
    list: async (tenant) => (await readEntries(await tables(), { tenant })).map(toStoreRow),
    insert: (row) => replace(row.domain, undefined, row),
    update: (row, version) => replace(row.domain, version, row),
    delete: (domain, version) => replace(domain, version),
  }
}

async function countCheck(db: Db, id: string): Promise<{ count: number; until: string }> {
  await db.deleteFrom('tincture_domain_checks').where('until', '<=', timeIn(0)).execute()
  return db
    .insertInto('tincture_domain_checks')
    .values({ tenant_id: id, count: 1, until: timeIn(60) })
    .onConflict((conflict) =>
      conflict.column('tenant_id').doUpdateSet({ count: sql`tincture_domain_checks.count + 1` }),
    )
    .returning(['count', 'until'])
    .executeTakeFirstOrThrow()
}

async function listDue(db: Db, { id, ifCheap }: { id?: string; ifCheap?: boolean }): Promise<DueDomain[]> {
  const added = db
    .selectFrom('tincture_domains as served')
    .leftJoin('tincture_host_domains as told', 'told.domain', 'served.domain')
    .select(({ fn, val }) => [
      'served.domain',
      'served.tenant_id',
      fn.coalesce('tried_at', val('')).as('tried_at'),
      fn.coalesce('failures', sql<number>`0`).as('failures'),
    ])
    .where((where) =>
      where.or([
        where('state', 'is', null),
        where('state', '<>', 'told'),
        where('told.tenant_id', '<>', where.ref('served.tenant_id')),
      ]),
    )
  const removed = db
    .selectFrom('tincture_host_domains as told')
    .leftJoin('tincture_domains as served', 'told.domain', 'served.domain')
    .select(['told.domain', 'told.tenant_id', 'tried_at', 'failures'])
    .where('served.domain', 'is', null)
  return db
    .selectFrom(added.unionAll(removed).as('due'))
    .select(['domain', 'tenant_id as tenant', 'tried_at as triedAt', 'failures'])
    .$if(id !== undefined, (query) => query.where('tenant_id', '=', id!))
    .orderBy('tried_at')
    .orderBy('domain')
    .$if(!!ifCheap, (query) => query.limit(200))
    .execute()
}

export function createStoreRepository(store: Store): Repository {
  return {
    storage: storageOn(store.tables, store.writeDomains),
    requireTenant: async (id) => requireTenant(await store.tables(), id),
    write: ({ author }, work) =>
      store.writeDomains((transaction) =>
        work(
          storageOn(
            async () => transaction.db,
            (write) => write(transaction),
            author,
          ),
        ),
      ),
    countCheck: async (id) => countCheck(await store.tables(), id),
    listDue: async (filter) => listDue(await store.tables(), filter),
  }
}
