import { sql } from 'kysely'
import type { TenantQuery } from '../../tenant/cache'
import { isLabel } from '../../tenant/host'
import { MAX_ANCESTORS } from '../../tenant/parents'
import { CHANGE_COUNTER, type Db, MIGRATIONS } from '../tables'
import { parseOrUndefined } from './parents'
import type { RevisionRow } from './revision'

export interface Lookup {
  /** False for tables that are another release's, of which the rest says nothing. */
  isMigrated: boolean
  /** The change counter, as of the same moment as the rows. */
  changes: number
  row?: RevisionRow
  readAncestor(id: string): Promise<unknown>
}

type Row = Partial<RevisionRow> & { version: number | null; changes: number | null; depth: number | null }

/** All that a visitor's request needs, in one query, since on a serverless host each may be a cold start. */
export async function lookUp(db: Db, { id = '', domain }: TenantQuery): Promise<Lookup> {
  const wanted =
    domain === undefined
      ? sql`${isLabel(id) ? id : ''}`
      : sql`(select tenant_id from tincture_domains where domain = ${domain})`
  const meta = (name: string): unknown => sql`(select value from tincture_meta where name = ${name})`
  const rows = await db
    .withRecursive(
      'chain',
      () => sql<{ id: string }>`(
      select id, parent, revision, 0 as depth from tincture_tenants where id = ${wanted}
      union all select above.id, above.parent, above.revision, depth + 1
      from chain join tincture_tenants above on above.id = chain.parent where depth <= ${sql.lit(MAX_ANCESTORS)})`,
    )
    .selectFrom(
      sql`(select ${meta('version:tenant')} as version, ${meta(CHANGE_COUNTER)} as changes)`.as('meta'),
    )
    .leftJoin(
      sql`(select depth, found.* from chain
        join tincture_revisions found on found.tenant_id = chain.id and found.revision = chain.revision)`.as(
        'found',
      ),
      (join) => join.onTrue(),
    )
    .selectAll()
    .$castTo<Row>()
    .execute()
  return {
    isMigrated: rows[0]!.version === MIGRATIONS.length,
    changes: rows[0]!.changes ?? 0,
    row: rows.find(({ depth }) => depth === 0) as RevisionRow | undefined,
    readAncestor: async (parent) => parseOrUndefined(rows.find((row) => row.tenant_id === parent)?.tenant),
  }
}
