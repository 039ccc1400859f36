import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { ValidationError } from '../../shared/errors'
import { quote } from '../../shared/text'
import { isLabel } from '../../tenant/host'
import { notFound, StoreError } from '../errors'
import type { Db } from '../tables'
import { findCurrent } from './read'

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
const ASSET_NAME = /(?<![\da-f])[\da-f]{64}\.(?:svg|png|jpg|webp|woff2)/g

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

/** The names of the assets that a tenant's JSON names, under whatever path. */
export const assetsNamedIn = (json: string): string[] => [...new Set(json.match(ASSET_NAME))]

export async function markAssetsUsed(db: Db, id: string, json: string): Promise<void> {
  const names = assetsNamedIn(json)
  if (!names.length) return
  await db
    .updateTable('tincture_assets')
    .set({ is_used: 1 })
    .where('tenant_id', '=', id)
    .where('is_used', '=', 0)
    .where('name', 'in', names)
    .execute()
}

/** It reads no history, so an upload costs the same however much of that there is. */
async function pruneUnused(db: Db, id: string): Promise<void> {
  const assets = db.selectFrom('tincture_assets').select('name').where('tenant_id', '=', id)
  const unused = await assets.where('is_used', '=', 0).orderBy('saved_at', 'desc').execute()
  if (unused.length <= MAX_UNUSED) return
  const previews = await db
    .selectFrom('tincture_previews')
    .select('draft')
    .where('tenant_id', '=', id)
    .where('expires_at', '>', new Date().toISOString())
    .execute()
  // During an upgrade, an instance of the earlier release may publish without marking what it uses.
  const live = (await findCurrent(db, { id }))?.tenant ?? ''
  const wanted = [live, ...previews.map(({ draft }) => draft)].flatMap(assetsNamedIn)
  for (const { name } of unused.filter((one) => !wanted.includes(one.name)).slice(MAX_UNUSED))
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
