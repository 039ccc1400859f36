import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { ValidationError } from '../../shared/errors'
import { quote } from '../../shared/text'
import { isLabel } from '../../tenant/host'
import { notFound, StoreError } from '../errors'
import type { Db } from '../tables'

const MAX_ASSET_BYTES = 2 * 1024 * 1024
/** Uploads that no revision or preview uses yet may belong to a draft, so the newest stay. */
const MAX_UNUSED = 50
const TYPES = new Map([
  ['svg', 'image/svg+xml'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['webp', 'image/webp'],
  ['woff2', 'font/woff2'],
])
const ASSET_PATH = /\/assets\/([\da-f]{64}\.\w+)/g

export interface Asset {
  /** SVG, PNG, JPEG, WebP or WOFF2, as a media type. The store does not look inside. */
  type: string
  bytes: Uint8Array
}

/** An asset's name is the hash of its content, so what a name stands for never changes. */
export function nameAsset({ type, bytes }: Asset): string {
  const extension = [...TYPES].find(([, known]) => known === type)?.[0]
  if (!extension) {
    const message = `${quote(type)} is not one of ${[...TYPES.values()].join(', ')}.`
    throw new ValidationError('asset', [{ path: 'type', message }])
  }
  if (bytes.length > MAX_ASSET_BYTES)
    throw new StoreError('too-large', `An asset may be at most ${MAX_ASSET_BYTES / 1024 / 1024} MB.`)
  return `${createHash('sha256').update(bytes).digest('hex')}.${extension}`
}

export function typeOfAsset(name: string): string | undefined {
  return TYPES.get(name.slice(name.indexOf('.') + 1))
}

export async function findAsset(db: Db, path: string): Promise<Asset | undefined> {
  const [whole, name = ''] = [...path.matchAll(ASSET_PATH)][0] ?? []
  const type = typeOfAsset(name)
  // The editor's handler serves files under its own path.
  if (!type || !path.endsWith(whole!)) return
  const row = await db
    .selectFrom('tincture_assets')
    .select('bytes')
    .where('name', '=', name)
    .limit(1)
    .executeTakeFirst()
  return row && { type, bytes: new Uint8Array(row.bytes) }
}

async function pruneUnused(db: Db, id: string): Promise<void> {
  const uses = db
    .selectFrom('tincture_revisions')
    .select('revision')
    .where('tincture_revisions.tenant_id', '=', id)
    .where(sql<boolean>`tenant like '%' || tincture_assets.name || '%'`)
  const previews = db
    .selectFrom('tincture_previews')
    .select('id')
    .where('tincture_previews.tenant_id', '=', id)
    .where('expires_at', '>', new Date().toISOString())
    .where(sql<boolean>`draft like '%' || tincture_assets.name || '%'`)
  const unused = await db
    .selectFrom('tincture_assets')
    .select('name')
    .where('tenant_id', '=', id)
    .where(({ not, exists }) => not(exists(uses)))
    .where(({ not, exists }) => not(exists(previews)))
    .orderBy('saved_at', 'desc')
    .execute()
  for (const { name } of unused.slice(MAX_UNUSED))
    await db.deleteFrom('tincture_assets').where('tenant_id', '=', id).where('name', '=', name).execute()
}

export async function saveAsset(db: Db, id: string, name: string, bytes: Uint8Array): Promise<string> {
  const owner =
    isLabel(id) &&
    (await db.selectFrom('tincture_tenants').select('id').where('id', '=', id).executeTakeFirst())
  if (!owner) throw notFound(id)
  const saved_at = new Date().toISOString()
  await db
    .insertInto('tincture_assets')
    .values({ tenant_id: id, name, bytes, saved_at })
    .onConflict((conflict) => conflict.columns(['tenant_id', 'name']).doUpdateSet({ saved_at }))
    .execute()
  await pruneUnused(db, id)
  return `/assets/${name}`
}

/** Gives a tenant its own copy of each asset that its JSON names, so that deleting another tenant breaks nothing. */
export async function copyReferencedAssets(db: Db, id: string, json: string): Promise<void> {
  for (const name of new Set([...json.matchAll(ASSET_PATH)].map((match) => match[1]!))) {
    const original = db
      .selectFrom('tincture_assets')
      .select([sql<string>`cast(${id} as text)`.as('tenant_id'), 'name', 'bytes', 'saved_at'])
      .where('name', '=', name)
      .limit(1)
    await db
      .insertInto('tincture_assets')
      .columns(['tenant_id', 'name', 'bytes', 'saved_at'])
      .expression(original)
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }
}
