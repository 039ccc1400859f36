import { domainToASCII, domainToUnicode } from 'node:url'
import { type SelectQueryBuilder, sql } from 'kysely'
import { mapInTurns } from '../../shared/in-turns'
import type { TenantQuery } from '../../tenant/cache'
import { isLabel } from '../../tenant/host'
import type { Db, Tables } from '../tables'
import type { RevisionRow } from './revision'

const MAX_PAGE = 200
const DEFAULT_PAGE = 50
export const MAX_INTEGER = 2 ** 31 - 1

export interface Page {
  /** 50 by default, and at most 200. */
  limit?: number
  offset?: number
}

export interface ListOptions extends Page {
  /** Part of an id, a name, a subdomain or a domain, in any case. */
  search?: string
  /** @internal Lists only these ids. */
  among?: readonly string[]
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(Math.trunc(value) || 0, least), most)

function paged<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit = DEFAULT_PAGE, offset = 0 }: Page,
): SelectQueryBuilder<Tables, Table, Row> {
  return query.limit(clamp(limit, 1, MAX_PAGE)).offset(clamp(offset, 0, MAX_INTEGER))
}

export function currentRevisions(
  db: Db,
): SelectQueryBuilder<Tables, 'tincture_tenants' | 'tincture_revisions', RevisionRow> {
  return db
    .selectFrom('tincture_tenants')
    .innerJoin('tincture_revisions', (join) =>
      join
        .onRef('tenant_id', '=', 'id')
        .onRef('tincture_revisions.revision', '=', 'tincture_tenants.revision'),
    )
    .selectAll('tincture_revisions')
}

export async function findCurrent(db: Db, { id, domain }: TenantQuery): Promise<RevisionRow | undefined> {
  if (domain === undefined)
    return isLabel(id) ? currentRevisions(db).where('id', '=', id).executeTakeFirst() : undefined
  const owner = db
    .selectFrom('tincture_domains')
    .select('tincture_domains.tenant_id')
    .where('domain', '=', domain)
  return currentRevisions(db).where('id', '=', owner).executeTakeFirst()
}

/** Lower-cased here, since the two databases disagree on the case of letters outside ASCII. */
const fold = (text: string): string => text.normalize().toLowerCase()

/** A line for each part. An international domain's has it as people write it too. */
export function searchText(id: string, name: string, ...domains: string[]): string {
  const spellings = domains.map((domain) => [...new Set([domain, domainToUnicode(domain)])].join(' '))
  return fold([id, name, ...spellings].join('\n'))
}

/** What to look for: the text, and what it stands for if it is a pasted address, a subdomain or an international name. */
export function searchTerms(search: string, rootDomains: string[] = []): string[] {
  const text = fold(search.trim())
    .replace(/\p{Cc}/gu, '\ufffd')
    .slice(0, 300)
  const host = text.replace(/^https?:\/\/|(:\d*)?(\/.*)?$/g, '')
  const [label, ...rest] = host.split('.')
  const isSubdomain = rest.length > 0 && rootDomains.some((root) => root.startsWith(rest.join('.')))
  const others = host.includes('.') || text.includes('//') ? [host, isSubdomain ? label! : ''] : []
  const ascii = /[^ -~]/.test(host) ? domainToASCII(host) : ''
  return [...new Set([text, ...others, ascii])].filter(Boolean)
}

export function tenantsMatching(
  db: Db,
  search = '',
  rootDomains?: string[],
): SelectQueryBuilder<Tables, 'tincture_tenants', object> {
  const tests = searchTerms(search, rootDomains).map(
    (term) => sql<boolean>`search like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`,
  )
  return db
    .selectFrom('tincture_tenants')
    .$if(tests.length > 0, (query) => query.where(({ or }) => or(tests)))
}

export async function listCurrent(
  db: Db,
  options: ListOptions,
  rootDomains: string[],
): Promise<{ rows: RevisionRow[]; total: number }> {
  const matching = tenantsMatching(db, options.search, rootDomains).$if(!!options.among, (query) =>
    query.where('id', 'in', ['', ...options.among!]),
  )
  const { total } = await matching.select(db.fn.countAll().as('total')).executeTakeFirstOrThrow()
  const rows = await currentRevisions(db)
    .where('id', 'in', paged(matching.select('id').orderBy('id'), options))
    .orderBy('id')
    .execute()
  return { rows, total: Number(total) }
}

export async function findRevision(db: Db, id: string, revision: number): Promise<RevisionRow | undefined> {
  if (!isLabel(id) || revision !== clamp(revision, 1, MAX_INTEGER)) return
  return db
    .selectFrom('tincture_revisions')
    .selectAll()
    .where('tenant_id', '=', id)
    .where('revision', '=', revision)
    .executeTakeFirst()
}

/** Rows in one query. A page of the largest would hold up the process, and outlast the query's time limit. */
const BATCH = 5

/** Reads a page of a tenant's revisions, newest first, a few at a time. `resolved` is read only if it is asked for. */
export async function listRevisions<Item>(
  db: Db,
  id: string,
  { withResolved, ...page }: Page & { withResolved?: boolean },
  read: (rows: RevisionRow[]) => Item[] | Promise<Item[]>,
): Promise<{ revisions: Item[]; total: number }> {
  if (!isLabel(id)) return { revisions: [], total: 0 }
  const all = db.selectFrom('tincture_revisions').where('tenant_id', '=', id).orderBy('revision', 'desc')
  const count = all.clearOrderBy().select(db.fn.countAll().as('total'))
  const { total } = await count.executeTakeFirstOrThrow()
  const numbers = (await paged(all.select('revision'), page).execute()).map(({ revision }) => revision)
  const batches: number[][] = []
  while (numbers.length) batches.push(numbers.splice(0, BATCH))
  const pages = await mapInTurns(batches, async (batch) => {
    const rows = await all
      .select(['tenant_id', 'revision', 'tenant', 'author', 'saved_at', 'moved'])
      .select(withResolved ? 'resolved' : sql<string>`''`.as('resolved'))
      .where('revision', 'in', batch)
      .execute()
    return read(rows)
  })
  return { revisions: pages.flat(), total: Number(total) }
}
