import { afterAll, describe, expect, test } from 'vitest'
import { createStoreRepository } from '../domains/storage/store-repository'
import { defineTheming } from '../tenant/theming'
import { bothDatabases, instanceOf } from '../testing/databases'
import { openPool } from '../testing/postgres'
import { checkStorage, findFaults } from './check-storage'
import { DOMAIN_RULES } from './domains'
import { appOn, TABLES } from './testing/app'

const databases = bothDatabases()
const tenants = ['acme', 'globex']
const ANY = 'is not null'

test.each(databases)("the store's domains keep the same rules, in $kind", async ({ newUrl }) => {
  const store = instanceOf(await newUrl(), { acme: { name: 'Acme' }, globex: { name: 'Globex' } })
  const { storage } = createStoreRepository(store)
  expect(await findFaults(DOMAIN_RULES, { storage, tenants })).toEqual([])
  await store.verify()
})

describe('an app on PostgreSQL', () => {
  let pool
  afterAll(() => pool?.close())

  /** A new app, with `right` replaced by `wrong` in its tables and queries. */
  async function appWith(right = '', wrong = '') {
    pool ??= openPool(await databases[1].newUrl())
    const query = (sql, values) =>
      pool.query(
        sql.replace(right, () => wrong),
        values,
      )
    await query(`drop schema public cascade; create schema public; ${TABLES}`)
    return appOn({ query })
  }

  function check(part, { loadTenant, ...app }) {
    const theming = defineTheming({ tenants: loadTenant, previews: part === 'previews' && app.previews })
    return checkStorage(theming, { tenants, [part]: app[part] })
  }

  test('passes when it is right, twice over, and is left with no domain or preview', async () => {
    const { loadTenant, previews, editor, domains } = await appWith()
    const theming = defineTheming({ tenants: loadTenant, previews })
    for (let run = 0; run < 2; run++) await checkStorage(theming, { tenants, editor, domains })
    expect([await domains.list(), await previews.list('acme')]).toEqual([[], []])
  })

  // prettier-ignore
  test.each([
    ['editor', 'A save over an older row', "and coalesce((design->>'revision')::int, 0) = $3 - 1", `and $3::int ${ANY}`],
    ['editor', "A save leaves other tenants' brands", '$2 where slug = $1', `$2 where $1::text ${ANY}`],
    ['editor', 'load gives the brand', 'set design = $2', "set design = $2::jsonb #- '{brand,tokens}'"],
    ['editor', 'The loader gives what was published', 'name, design,', 'name,'],
    ['editor', 'The history', 'revision desc', 'revision'],
    ['editor', 'The history', 'offset $3', 'offset $3 * 2'],
    ['editor', 'The history', 'revision = $2 and tenant = $1', `revision = $2 and $1::text ${ANY}`],
    ['editor', 'An upload', '$3) on conflict do nothing', '$3)'],
    ['editor', 'An upload', 'type, bytes from', 'type, substring(bytes for 65535) as bytes from'],
    ['domains', 'load gives the row', 'state text', 'state varchar(2000)'],
    ['domains', 'Of several inserts', 'domain text primary key', 'domain text'],
    ['domains', 'Of several inserts', '$6) on conflict do nothing', '$6)'],
    ['domains', 'update replaces', 'tenant = $2,', 'tenant = coalesce($2, tenant),'],
    ['domains', 'An update or delete of an older', 'and version = $7', `and $7::text ${ANY}`],
    ['domains', 'An update or delete of an older', 'and version = $2', `and $2::text ${ANY}`],
    ['domains', 'delete removes one row', 'delete from domains', 'update domains set tenant = null'],
    ['domains', 'list gives', ' or claimants @> array[$1]', ''],
    ['domains', 'list gives', 'claimants = $4', 'claimants = coalesce(claimants, $4)'],
    ['domains', 'The loader serves', 'select tenant from', 'select coalesce(tenant, claimants[1]) from'],
    ['domains', 'The loader serves', ' and "isPrimary"', ''],
    ['previews', 'get gives the preview', 'previews values ($1, $2, $3', 'previews values ($1, $2, $3::jsonb::text'],
    ['previews', 'list gives all', '" from previews where tenant = $1', '" from previews where tenant = $1 and "expiresAt" > now()'],
    ['previews', 'Another tenant', 'id = $2 and tenant = $1', `id = $2 and $1::text ${ANY}`],
    ['previews', 'Another tenant', 'tenant = $1 and id = $2', `$1::text ${ANY} and id = $2`],
    ['previews', 'remove ends one', 'tenant = $1 and id = $2', `tenant = $1 and $2::text ${ANY}`],
  ])('fails "%s: %s" without %j', async (part, rule, right, wrong) => {
    await expect(check(part, await appWith(right, wrong))).rejects.toThrow(`  ${part}: ${rule}`)
  })

  test('fails a storage that compares first and writes afterwards, for that alone', async () => {
    const app = await appWith()
    const { editor, domains } = app
    const save = async (id, next) => {
      if (((await editor.load(id))?.revision ?? 0) !== next.revision - 1) return false
      await pool.query('update companies set design = $2 where slug = $1', [id, next])
      return true
    }
    await expect(check('editor', { ...app, editor: { load: editor.load, save } })).rejects.toThrow(
      /rules:\n {2}editor: Of several saves at once, one wins\. The number that returned true was \d, and should be 1\.$/,
    )
    const update = async (row, version) => {
      if ((await domains.load(row.domain))?.version !== version) return false
      const sql =
        'update domains set (tenant, "isPrimary", claimants, state, version) = ($2, $3, $4, $5, $6) where domain = $1'
      return !!(await pool.query(sql, Object.values(row)))
    }
    await expect(check('domains', { ...app, domains: { ...domains, update } })).rejects.toThrow(
      /rules:\n {2}domains: Of several updates at once[^\n]+$/,
    )
  })

  test('says what it lacks, and never passes for want of something to check', async () => {
    const { loadTenant, editor } = await appWith()
    const theming = defineTheming({ tenants: loadTenant })
    await expect(checkStorage(theming, { tenants })).rejects.toThrow('nothing to check')
    await expect(checkStorage(theming, { editor })).rejects.toThrow('needs "tenants"')
    await expect(checkStorage(theming, { tenants: ['acme', 'nobody'], editor })).rejects.toThrow(
      'no tenant "nobody"',
    )
    await expect(checkStorage(defineTheming({}), { tenants, editor })).rejects.toThrow('is a function')
  })
})
