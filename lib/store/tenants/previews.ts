import type { SelectQueryBuilder } from 'kysely'
import { isLabel } from '../../tenant/host'
import type { PreviewStorage } from '../../tenant/preview-storage'
import { inWriteTransaction } from '../changes'
import type { Connection } from '../drivers/driver'
import { notFound } from '../errors'
import type { Db, Tables } from '../tables'
import { copyReferencedAssets } from './assets'

const SUMMARY = ['id', 'author', 'created_at as createdAt', 'expires_at as expiresAt'] as const

export function unexpiredPreviews(
  db: Db,
): SelectQueryBuilder<Tables, 'tincture_previews', Tables['tincture_previews']> {
  return db.selectFrom('tincture_previews').selectAll().where('expires_at', '>', new Date().toISOString())
}

export function createPreviewStorage(open: () => Promise<Connection>): PreviewStorage {
  return {
    add: async (tenant_id, { id, draft, author, createdAt, expiresAt }) =>
      inWriteTransaction(await open(), async ({ db }) => {
        const owner = db.selectFrom('tincture_tenants').select('id').where('id', '=', tenant_id)
        if (!isLabel(tenant_id) || !(await owner.executeTakeFirst())) throw notFound(tenant_id)
        await db
          .insertInto('tincture_previews')
          .values({ tenant_id, id, draft, author, created_at: createdAt, expires_at: expiresAt })
          .execute()
        await copyReferencedAssets(db, tenant_id, draft)
      }),
    get: async (tenant, id) =>
      (await open()).db
        .selectFrom('tincture_previews')
        .select([...SUMMARY, 'draft'])
        .where('tenant_id', '=', tenant)
        .where('id', '=', id)
        .executeTakeFirst(),
    list: async (tenant) =>
      (await open()).db
        .selectFrom('tincture_previews')
        .select(SUMMARY)
        .where('tenant_id', '=', tenant)
        .execute(),
    remove: async (tenant, id) =>
      inWriteTransaction(await open(), ({ db }) =>
        db.deleteFrom('tincture_previews').where('tenant_id', '=', tenant).where('id', '=', id).execute(),
      ),
  }
}
