import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'
import { quote } from '../../shared/text'
import { withSnapshot } from '../open'
import { type Db, hasTable, type Tables } from '../tables'
import { unexpiredClaims } from '../tenants/domains'
import { unexpiredPreviews } from '../tenants/previews'
import { readMove, type RevisionRow } from '../tenants/revision'
import { readInPages, scanTenants, type TenantSummary } from '../tenants/scan'
import { appLines } from './app-rows'
import {
  checkAsset,
  checkRevision,
  countLine,
  type Counts,
  FORMAT,
  LATEST_VERSION,
  type Line,
  type LineOf,
  MAX_LINE_BYTES,
  noCounts,
  readLine,
} from './format'

// Sized so that a page of the largest rows arrives well within the query timeout.
const REVISIONS_PER_PAGE = 50
const ASSETS_PER_PAGE = 4
const CHUNK_LENGTH = 64 * 1024

/** Hands out rows that are sorted by tenant, one tenant's at a time. An older database may have no such table. */
function byTenant<Row extends { tenant_id: string }>(
  pages?: AsyncGenerator<readonly Row[]>,
): (id: string) => AsyncGenerator<Row> {
  let rows: Row[] = []
  return async function* (id) {
    for (;;) {
      if (!rows.length) rows = [...((await pages?.next())?.value ?? [])]
      if (!rows[0] || rows[0].tenant_id > id) return
      const row = rows.shift()!
      // A tool that ignores foreign keys can leave a deleted tenant's rows behind.
      if (row.tenant_id === id) yield row
    }
  }
}

function revisionLine(row: RevisionRow, owner: TenantSummary): Line {
  const { id } = owner
  const stamp = {
    type: 'revision',
    id,
    revision: row.revision,
    author: String(row.author),
    savedAt: String(row.saved_at),
    ...readMove(row),
  } as const
  try {
    const line = readLine({ ...stamp, tenant: JSON.parse(row.tenant), resolved: JSON.parse(row.resolved) })
    checkRevision(line as LineOf<'revision'>, owner)
    return line
  } catch (error) {
    warn(
      `Revision ${row.revision} of tenant ${quote(id)} is corrupt, and is kept as it is. ${messageOf(error)}`,
    )
    return { ...stamp, corrupt: true, tenant: String(row.tenant), resolved: String(row.resolved) }
  }
}

function assetLine({ tenant_id: id, name, saved_at, bytes }: Tables['tincture_assets']): Line {
  const content = Buffer.from(bytes)
  const line = {
    type: 'asset',
    id,
    name,
    savedAt: String(saved_at),
    base64: content.toString('base64'),
  } as const
  try {
    checkAsset(name, content)
    return line
  } catch (error) {
    warn(`An asset of tenant ${quote(id)} is corrupt, and is kept as it is. ${messageOf(error)}`)
    return { ...line, corrupt: true }
  }
}

async function* tenantLines(db: Db, version: number): AsyncGenerator<Line> {
  const revisionsOf = byTenant(
    readInPages(
      db.selectFrom('tincture_revisions').selectAll(),
      ['tenant_id', 'revision'],
      REVISIONS_PER_PAGE,
    ),
  )
  const assetsOf = byTenant(
    readInPages(db.selectFrom('tincture_assets').selectAll(), ['tenant_id', 'name'], ASSETS_PER_PAGE),
  )
  const claimsOf = byTenant(
    hasTable(version, 'tincture_domain_claims')
      ? readInPages(unexpiredClaims(db), ['tenant_id', 'domain'])
      : undefined,
  )
  const previewsOf = byTenant(
    hasTable(version, 'tincture_previews')
      ? readInPages(unexpiredPreviews(db), ['tenant_id', 'id'], REVISIONS_PER_PAGE)
      : undefined,
  )
  for await (const tenant of scanTenants(db)) {
    const { id, revision } = tenant
    const claims: LineOf<'tenant'>['claims'] = []
    const checks: LineOf<'tenant'>['checks'] = []
    for await (const { domain, token, by_operator, expires_at, verified_at, last_check } of claimsOf(id)) {
      if (last_check) checks.push({ domain, result: last_check })
      if (token)
        claims.push({
          domain,
          token,
          byOperator: !!by_operator,
          expiresAt: expires_at,
          verifiedAt: verified_at,
        })
    }
    yield { type: 'tenant', ...tenant, ...(claims.length && { claims }), ...(checks.length && { checks }) }
    let hasCurrent = false
    for await (const row of revisionsOf(id)) {
      hasCurrent ||= row.revision === revision
      yield revisionLine(row, tenant)
    }
    // An empty stand-in for a lost row keeps the rest of the backup importable.
    if (!hasCurrent)
      yield revisionLine(
        { tenant_id: id, revision, author: '', saved_at: '', tenant: '', resolved: '' },
        tenant,
      )
    for await (const row of assetsOf(id)) yield assetLine(row)
    for await (const { id: hash, author, created_at, expires_at, draft } of previewsOf(id))
      yield { type: 'preview', id, hash, author, createdAt: created_at, expiresAt: expires_at, draft }
  }
  for await (const rows of readInPages(db.selectFrom('tincture_deleted').select(['id', 'revision']), ['id']))
    for (const row of rows) yield { type: 'deleted', ...row }
}

/** How each field that came with version 3 starts in a tenant's JSON. */
const NEWER_FIELDS = ['"allow":[', '"locked":[', '"parent":"', '"css":"']

async function versionFor(db: Db, version: number, withAppTables: boolean): Promise<number> {
  if (hasTable(version, 'tincture_previews') && (await unexpiredPreviews(db).limit(1).executeTakeFirst()))
    return LATEST_VERSION
  const pages = readInPages(
    db
      .selectFrom('tincture_revisions')
      .select(['tenant_id', 'revision'])
      .select((row) =>
        row.or(NEWER_FIELDS.map((field) => row('tenant', 'like', `%${field}%`))).as('isNewer'),
      ),
    ['tenant_id', 'revision'],
  )
  for await (const rows of pages) if (rows.some(({ isNewer }) => isNewer)) return LATEST_VERSION
  return withAppTables ? 2 : 1
}

/** A line that could not be read back must fail the backup, and not the restore. */
function serialize(line: Line): string {
  const text = JSON.stringify(line)
  if (line.type === 'row' && Buffer.byteLength(text) > MAX_LINE_BYTES)
    throw new Error(
      `A row of ${quote(line.table)} is over ${MAX_LINE_BYTES / 1024 / 1024} MB, which a backup cannot hold.`,
    )
  return `${text}\n`
}

/** Writes the tenants, some lines at a time. Nothing more is read until `write` settles. */
export function exportBackup(
  url: string,
  write: (text: string, soFar: Counts) => Promise<unknown> | void,
  { withAppTables = false } = {},
): Promise<Counts> {
  return withSnapshot(url, async (db, kind, version) => {
    async function* lines(): AsyncGenerator<Line> {
      yield* tenantLines(db, version)
      if (withAppTables) yield* appLines(db, kind)
    }
    const counts = noCounts()
    let chunk = `${JSON.stringify({ format: FORMAT, version: await versionFor(db, version, withAppTables) })}\n`
    for await (const line of lines()) {
      countLine(counts, line)
      chunk += serialize(line)
      if (chunk.length < CHUNK_LENGTH) continue
      await write(chunk, counts)
      chunk = ''
    }
    await write(`${chunk}${JSON.stringify({ type: 'end', ...counts })}\n`, counts)
    return counts
  })
}
