// How soon a parent's publish shows on 10,000 children, on an instance other than the one that wrote it.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { defineTheming, resolveBrand } from '../lib'
import { importBackup } from '../lib/store/backup/import'
import { openStore } from '../lib/store/store'
import { describe, millisecondsOf, spreadOf } from './statistics'
import { colorOf, idOf } from './tenants'

const CHILDREN = 10_000
const PUBLISHES = 9
const AGENCY = { name: 'Agency', locked: ['fonts'] }

function* backup(): Generator<string> {
  const stamp = { revision: 1, author: 'bench', savedAt: new Date().toISOString() }
  const resolved = resolveBrand({})
  function* linesOf(id: string, tenant: { name: string; parent?: string }): Generator<string> {
    const { name, parent } = tenant
    yield JSON.stringify({ type: 'tenant', id, name, parent, domains: [], revision: 1 })
    yield JSON.stringify({ type: 'revision', id, ...stamp, tenant, resolved })
  }
  yield JSON.stringify({ format: 'tincture-backup', version: 3 })
  yield* linesOf('agency', AGENCY)
  for (let index = 0; index < CHILDREN; index++) {
    const child = { name: `Client ${index}`, parent: 'agency', brand: { color: colorOf(index) } }
    yield* linesOf(idOf(index), child)
  }
  yield JSON.stringify({ type: 'end', tenants: CHILDREN + 1, revisions: CHILDREN + 1, assets: 0, deleted: 0 })
}

/** Rows for the benchmark to print. Throws if any child misses the last publish. */
export async function measureChildren(folder: string): Promise<Record<string, string>> {
  const url = `file:${join(folder, 'children.db')}`
  await importBackup(url, backup())
  const [writer, reader] = [openStore(url), openStore(url)]
  // Room for them all, so that each publish has 10,000 cached children to expire.
  const { getTenant } = defineTheming({ tenants: reader, cache: { maxBytes: 1e9 } })
  const radiusOf = async (id: string): Promise<string | undefined> =>
    (await getTenant(id))?.brand.themes.light.tokens.radius

  async function visitAll(): Promise<{ radii: Set<string | undefined>; times: number[] }> {
    const radii = new Set<string | undefined>()
    const times: number[] = []
    for (let index = 0; index < CHILDREN; index++)
      times.push(await millisecondsOf(async () => radii.add(await radiusOf(idOf(index)))))
    return { radii, times }
  }

  async function untilShown(id: string, radius: string, since: number): Promise<number> {
    while ((await radiusOf(id)) !== radius) await sleep(1)
    return performance.now() - since
  }

  await Promise.all([visitAll(), radiusOf('agency')])
  const times = { write: [] as number[], parent: [] as number[], child: [] as number[] }
  for (let round = 1; round <= PUBLISHES; round++) {
    // The last round expired this child, which would then show the publish without having heard of it.
    await radiusOf(idOf(round))
    // The reader polls, so each round starts at another point between two polls.
    await sleep(round * 47)
    const radius = `${round}px`
    const start = performance.now()
    await writer.put('agency', { ...AGENCY, brand: { tokens: { radius } } })
    times.write.push(performance.now() - start)
    const [parent, child] = await Promise.all(
      ['agency', idOf(round)].map((id) => untilShown(id, radius, start)),
    )
    times.parent.push(parent!)
    times.child.push(child!)
  }

  const [first, second] = [await visitAll(), await visitAll()]
  if ([...first.radii].join() !== `${PUBLISHES}px`) throw new Error('A child missed the last publish.')
  const db = await writer.tables()
  const { rows } = await db
    .selectFrom('tincture_revisions')
    .select(db.fn.countAll().as('rows'))
    .where('tenant_id', '!=', 'agency')
    .executeTakeFirstOrThrow()
  await Promise.all([writer.close(), reader.close()])
  return {
    'The write, ms': describe(spreadOf(times.write), 1),
    'Until the parent shows it, ms': describe(spreadOf(times.parent), 0),
    'Until a child shows it, ms': describe(spreadOf(times.child), 0),
    "A child's next lookup, ms": describe(spreadOf(first.times), 2),
    'Its later lookups, ms': describe(spreadOf(second.times), 3),
    'Revisions added to children': String(Number(rows) - CHILDREN),
  }
}

if (process.argv[1] === import.meta.filename) {
  const folder = mkdtempSync(join(tmpdir(), 'tincture-bench-'))
  console.table(await measureChildren(folder).finally(() => rmSync(folder, { recursive: true })))
}
