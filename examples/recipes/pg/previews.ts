import type { PreviewStorage } from 'next-tincture'
import { db } from './db'

export const previews: PreviewStorage = {
  add: (tenant, { id, draft, author, createdAt, expiresAt }) =>
    db.query('insert into previews values ($1, $2, $3, $4, $5, $6)', [
      tenant,
      id,
      draft,
      author,
      createdAt,
      expiresAt,
    ]),
  get: async (tenant, id) =>
    (await db.query('select * from previews where id = $2 and tenant = $1', [tenant, id])).rows[0],
  list: async (tenant) =>
    (await db.query('select id, author, "createdAt", "expiresAt" from previews where tenant = $1', [tenant]))
      .rows,
  remove: (tenant, id) => db.query('delete from previews where tenant = $1 and id = $2', [tenant, id]),
}
