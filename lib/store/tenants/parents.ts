import { type Issue, ValidationError } from '../../shared/errors'
import { quote } from '../../shared/text'
import { type Chain, loadChain, MAX_ANCESTORS, TOO_DEEP, traceChain } from '../../tenant/parents'
import { StoreError } from '../errors'
import type { Db } from '../tables'
import { currentRevisions } from './read'

const MAX_NAMED = 3

export function parseOrUndefined(json: string | undefined): unknown {
  try {
    return JSON.parse(json!)
  } catch {
    return undefined
  }
}

/** Reads each tenant as it is now written, once. */
export function tenantReader(db: Db): (id: string) => Promise<unknown> {
  const read = new Map<string, Promise<unknown>>()
  return (id) => {
    const row = currentRevisions(db).clearSelect().select('tenant').where('id', '=', id)
    if (!read.has(id))
      read.set(
        id,
        row.executeTakeFirst().then((found) => parseOrUndefined(found?.tenant)),
      )
    return read.get(id)!
  }
}

export const chainIssues = ({ fault }: Pick<Chain, 'fault'>): Issue[] =>
  fault ? [{ path: 'parent', message: fault }] : []

async function hasDescendantsAt(db: Db, id: string, generations: number): Promise<boolean> {
  let level = db.selectFrom('tincture_tenants').select('id').where('parent', '=', id)
  for (let depth = 1; depth < generations; depth++)
    level = db.selectFrom('tincture_tenants').select('id').where('parent', 'in', level)
  return !!(await level.limit(1).executeTakeFirst())
}

/** Call within the write, so that no other can delete the parent or close a circle in between. */
export async function checkParent(db: Db, id: string, tenant: { parent?: string }): Promise<void> {
  if (!tenant.parent) return
  const chain = await loadChain(id, tenant, tenantReader(db))
  if (!chain.fault && (await hasDescendantsAt(db, id, MAX_ANCESTORS + 1 - chain.ancestors.length)))
    chain.fault = `${TOO_DEEP} One below this tenant would have more.`
  if (chain.fault) throw new ValidationError(`tenant ${quote(id)}`, chainIssues(chain))
}

export async function refuseIfParent(db: Db, id: string): Promise<void> {
  const children = await db
    .selectFrom('tincture_tenants')
    .select('id')
    .where('parent', '=', id)
    .orderBy('id')
    .limit(MAX_NAMED + 1)
    .execute()
  if (!children.length) return
  const named = children.slice(0, MAX_NAMED).map((child) => quote(child.id))
  throw new StoreError(
    'has-children',
    `Tenant ${quote(id)} is the parent of ${named.join(', ')}${children.length > MAX_NAMED ? ' and more' : ''}. ` +
      'Delete its children, or give them another parent, first.',
  )
}

/** The first fault among all the tenants' parents, for a write of many at once. */
export async function findBrokenChain(db: Db): Promise<string | undefined> {
  const hasChild = db
    .selectFrom('tincture_tenants')
    .select('parent')
    .where('parent', 'is not', null)
    .$castTo<{ parent: string }>()
  const rows = await db
    .selectFrom('tincture_tenants')
    .select(['id', 'parent'])
    .where((where) => where.or([where('parent', 'is not', null), where('id', 'in', hasChild)]))
    .execute()
  const byId = new Map(rows.map((row) => [row.id, row]))
  for (const row of rows) {
    const { fault } = traceChain(row.id, row, (id) => byId.get(id))
    if (fault) return `Tenant ${quote(row.id)} cannot have its parent. ${fault}`
  }
}
