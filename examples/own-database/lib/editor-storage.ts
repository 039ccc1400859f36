import { and, desc, eq } from 'drizzle-orm'
import type { EditorStorage } from 'next-tincture/editor/server'
import { db } from '@/db'
import { brands, uploads } from '@/db/branding'

const history: NonNullable<EditorStorage['history']> = {
  list: (tenant, { limit, offset }) =>
    db
      .select()
      .from(brands)
      .where(eq(brands.tenant, tenant))
      .orderBy(desc(brands.revision))
      .limit(limit)
      .offset(offset),
  get: (tenant, revision) =>
    db
      .select()
      .from(brands)
      .where(and(eq(brands.tenant, tenant), eq(brands.revision, revision)))
      .get(),
}

export const editorStorage: EditorStorage = {
  load: async (tenant) => (await history.list(tenant, { limit: 1, offset: 0 }))[0],
  // Two publishes at once have the same revision, and the primary key lets only one in.
  save: async (tenant, next) =>
    (
      await db
        .insert(brands)
        .values({ tenant, ...next })
        .onConflictDoNothing()
    ).rowsAffected === 1,
  history,
  async putAsset(_tenant, { name, type, bytes }) {
    await db
      .insert(uploads)
      .values({ name, type, bytes: Buffer.from(bytes) })
      .onConflictDoNothing()
  },
  getAsset: (name) => db.select().from(uploads).where(eq(uploads.name, name)).get(),
}
