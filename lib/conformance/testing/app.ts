import { join } from 'node:path'
import { vi } from 'vitest'
import { recipe } from '../../../e2e/package/project'
import { folderWith } from '../../testing/folder'

export const TABLES = `
  create table companies (slug text primary key, name text, design jsonb);
  insert into companies values ('acme', 'Acme'), ('globex', 'Globex');
  create table revisions (tenant text, revision integer, design jsonb);
  create table assets (name text primary key, type text, bytes bytea);
  ${recipe('pg/previews.sql')}
  ${recipe('pg/domains.sql')}`

/** The storages and loader of an app on PostgreSQL. All but the editor's are the recipes. */
export async function appOn(db) {
  const names = ['domain-storage.ts', 'load-tenant.ts', 'previews.ts']
  const files = Object.fromEntries(names.map((name) => [`lib/${name}`, recipe(`pg/${name}`)]))
  const folder = folderWith({ ...files, 'lib/db.ts': 'export const db = globalThis.db' })
  vi.stubGlobal('db', db)
  const { storage: domains } = await import(join(folder, 'lib/domain-storage.ts'))
  const { previews } = await import(join(folder, 'lib/previews.ts'))
  const { loadTenant } = await import(join(folder, 'lib/load-tenant.ts'))

  const rows = async (sql, ...values) => (await db.query(sql, values)).rows
  const designs = async (...query) => (await rows(...query)).map(({ design }) => design)
  const editor = {
    load: async (id) => (await designs('select design from companies where slug = $1', id))[0],
    async save(id, next) {
      const sql = `with saved as (
        update companies set design = $2 where slug = $1 and coalesce((design->>'revision')::int, 0) = $3 - 1 returning slug
      ) insert into revisions select slug, $3, $2 from saved returning 1`
      return (await rows(sql, id, next, next.revision)).length > 0
    },
    history: {
      list: (id, { limit, offset }) =>
        designs(
          'select design from revisions where tenant = $1 order by revision desc limit $2 offset $3',
          id,
          limit,
          offset,
        ),
      get: async (id, revision) =>
        (await designs('select design from revisions where revision = $2 and tenant = $1', id, revision))[0],
    },
    async putAsset(_id, { name, type, bytes }) {
      await rows('insert into assets values ($1, $2, $3) on conflict do nothing', name, type, bytes)
    },
    getAsset: async (name) => (await rows('select type, bytes from assets where name = $1', name))[0],
  }
  return { loadTenant, editor, domains, previews }
}
