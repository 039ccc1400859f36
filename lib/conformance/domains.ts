import { randomBytes } from 'node:crypto'
import type { DomainRow, DomainStorage } from '../domains/storage/app-storage'
import { type Claim, type Entry, readEntry, toRow } from '../domains/storage/entry'
import { claimExpiry, timeIn } from '../store/tenants/domains'
import { expectOneWinner, expectSame, repeated, RIVALS, type Rules, type Subject } from './rules'

type Names = [string, string, string]

function claimBy(tenant: string): Claim {
  return { tenant, token: randomBytes(16).toString('hex'), expiresAt: claimExpiry() }
}

function rowOf(domain: string, fields: Partial<Entry>): DomainRow {
  return toRow({ domain, isPrimary: false, claims: [], ...fields })!
}

/** What a row means, however its columns are spelt. */
function meaningOf(row?: DomainRow | null): unknown {
  return row ? JSON.parse(JSON.stringify(readEntry(row.domain, row))) : null
}

async function insert(storage: DomainStorage, row: DomainRow): Promise<DomainRow> {
  expectSame('The result of insert', await storage.insert(row), true)
  return expectStored(storage, row)
}

async function expectStored(storage: DomainStorage, row: DomainRow): Promise<DomainRow> {
  const loaded = await storage.load(row.domain)
  expectSame('The row that load gives', meaningOf(loaded), meaningOf(row))
  return { ...loaded! }
}

/** Gives a rule three unused domains, and deletes their rows afterwards. */
function withNames(
  check: (subject: Subject<DomainStorage>, names: Names) => Promise<void>,
): Rules<DomainStorage>[string] {
  return async (subject) => {
    const { storage } = subject
    const names = ['a', 'b', 'c'].map(
      (name) => `${name}.check-${randomBytes(4).toString('hex')}.test`,
    ) as Names
    async function remove(name: string): Promise<void> {
      const row = await storage.load(name)
      if (row?.domain === name) await storage.delete(name, row.version)
    }
    // A fault in `delete` is for its own rule to report.
    await check(subject, names).finally(async () => {
      for (const name of names) await remove(name).catch(() => {})
    })
  }
}

export const DOMAIN_RULES: Rules<DomainStorage> = {
  'load gives the row that was written, or nothing': withNames(
    async ({ storage, tenants: [id, other] }, names) => {
      const [served, claimed, unknown] = names
      // Longer than a varchar(255), or any other small column.
      const lastCheck = {
        pointing: { state: 'elsewhere' as const, found: Array(40).fill(`${'é'.repeat(250)}.test`) },
      }
      await insert(
        storage,
        rowOf(served, { owner: id, isPrimary: true, claims: [{ ...claimBy(id), lastCheck }] }),
      )
      await insert(storage, rowOf(claimed, { claims: [claimBy(other)] }))
      expectSame('An unknown domain', meaningOf(await storage.load(unknown)), null)
    },
  ),

  'Of several inserts of a domain, one wins and the rest return false': repeated(
    withNames(async ({ storage, tenants }, [name]) => {
      const rivals = RIVALS.map((n) => rowOf(name, { claims: [claimBy(tenants[n % 2]!)] }))
      await expectStored(
        storage,
        rivals[await expectOneWinner(rivals.map(async (row) => storage.insert(row)))]!,
      )
    }),
  ),

  'update replaces the whole of one row': withNames(
    async ({ storage, tenants: [id, other] }, [name, beside]) => {
      const untouched = await insert(storage, rowOf(beside, { owner: id }))
      let { version } = await insert(storage, rowOf(name, { claims: [claimBy(id)] }))
      for (const fields of [{ owner: id, isPrimary: true }, { owner: other }, { claims: [claimBy(id)] }]) {
        const next = rowOf(name, fields)
        expectSame('The result of update', await storage.update(next, version), true)
        version = (await expectStored(storage, next)).version
      }
      await expectStored(storage, untouched)
    },
  ),

  'An update or delete of an older version is refused': withNames(
    async ({ storage, tenants: [id, other] }, [name]) => {
      const { version } = await insert(storage, rowOf(name, { claims: [claimBy(id)] }))
      const next = rowOf(name, { owner: id })
      await storage.update(next, version)
      expectSame('The result of update', await storage.update(rowOf(name, { owner: other }), version), false)
      expectSame('The result of delete', await storage.delete(name, version), false)
      await expectStored(storage, next)
    },
  ),

  'Of several updates at once, one wins': repeated(
    withNames(async ({ storage, tenants }, [name]) => {
      const { version } = await insert(storage, rowOf(name, { claims: [claimBy(tenants[0])] }))
      const rivals = RIVALS.map((n) =>
        rowOf(name, { owner: tenants[n % 2], claims: [claimBy(tenants[n % 2]!)] }),
      )
      const winner = await expectOneWinner(rivals.map(async (row) => storage.update(row, version)))
      await expectStored(storage, rivals[winner]!)
    }),
  ),

  'delete removes one row, and no update brings it back': withNames(
    async ({ storage, tenants: [id] }, [name, beside]) => {
      const untouched = await insert(storage, rowOf(beside, { owner: id }))
      const { version } = await insert(storage, rowOf(name, { owner: id }))
      expectSame('The result of delete', await storage.delete(name, version), true)
      expectSame('The result of update', await storage.update(rowOf(name, { owner: id }), version), false)
      expectSame('The deleted row', meaningOf(await storage.load(name)), null)
      await expectStored(storage, untouched)
    },
  ),

  "list gives a tenant's domains and claims, or every row": withNames(
    async ({ storage, tenants: [id, other] }, names) => {
      const [served, contested, removed] = names
      const rows = [
        await insert(storage, rowOf(served, { owner: id })),
        await insert(storage, rowOf(contested, { claims: [claimBy(other)] })),
        await insert(
          storage,
          rowOf(removed, { host: { tenant: other, state: 'failed', triedAt: timeIn(0) } }),
        ),
      ]
      rows[1] = rowOf(contested, { owner: other, claims: [claimBy(id)] })
      await storage.update(rows[1], (await storage.load(contested))!.version)
      async function expectListed(tenant: string | undefined, expected: DomainRow[]): Promise<void> {
        const listed = (await storage.list(tenant)).filter(({ domain }) => names.includes(domain))
        listed.sort((a, b) => a.domain.localeCompare(b.domain))
        const what = tenant ? `list("${tenant}")` : 'list()'
        expectSame(
          what,
          ...([listed, expected].map((some) => some.map(({ domain }) => domain)) as [unknown, unknown]),
        )
        expectSame(what, listed.map(meaningOf), expected.map(meaningOf))
      }
      await expectListed(id, rows.slice(0, 2))
      await expectListed(other, rows.slice(1))
      await expectListed(undefined, rows)
    },
  ),

  'The loader serves a domain as its tenant, and never a claim': withNames(
    async ({ storage, tenants: [id], loader }, names) => {
      if (!loader) return
      const [plain, primary, claimed] = names
      await insert(storage, rowOf(plain, { owner: id }))
      await insert(storage, rowOf(primary, { owner: id, isPrimary: true }))
      await insert(storage, rowOf(claimed, { claims: [claimBy(id)] }))
      expectSame('The id that it gives for a domain', (await loader({ domain: plain }))?.id, id)
      expectSame('The name that it gives for a claim', (await loader({ domain: claimed }))?.name, undefined)
      for (const tenant of [await loader({ id }), await loader({ domain: plain })]) {
        expectSame('Its domains', tenant?.domains?.filter((name) => names.includes(name)).sort(), [
          plain,
          primary,
        ])
        expectSame('Whether it has a primaryDomain', !!tenant?.primaryDomain, true)
        expectSame('Whether that is a domain without isPrimary', tenant?.primaryDomain === plain, false)
      }
    },
  ),
}
